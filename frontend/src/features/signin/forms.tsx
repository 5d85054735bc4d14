import { Anchor, Button, PasswordInput, Stack, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useState } from "react";
import type { Schemas } from "../../api/client";
import { Form } from "../../ui/Form";

interface FormProps<Values> {
  busy: boolean;
  onSubmit: (values: Values) => void;
}

export function CredentialsForm({ busy, onSubmit }: FormProps<Schemas["SignIn"]>) {
  const [byToken, setByToken] = useState(false);
  const [username, setUsername] = useInputState("");
  const [secret, setSecret] = useInputState("");
  return (
    <Form onSubmit={() => onSubmit(byToken ? { token: secret } : { username, password: secret })}>
      <Stack gap="sm">
        {!byToken && <UsernameInput value={username} onChange={setUsername} />}
        <PasswordInput
          label={byToken ? "Token" : "Password"}
          description={byToken && "The administrator's token, or one of your API tokens"}
          autoComplete={byToken ? "off" : "current-password"}
          required
          withAsterisk={false}
          value={secret}
          onChange={setSecret}
        />
        <Button type="submit" loading={busy} mt={4}>
          Sign in
        </Button>
        <Anchor component="button" type="button" size="sm" onClick={() => setByToken(!byToken)}>
          {byToken ? "Use a password" : "Use a token"}
        </Anchor>
      </Stack>
    </Form>
  );
}

export function NewPasswordForm(
  props: FormProps<{ username: string; password: string }> & { withUsername?: boolean },
) {
  const [username, setUsername] = useInputState("");
  const [password, setPassword] = useInputState("");
  return (
    <Form onSubmit={() => props.onSubmit({ username, password })}>
      <Stack gap="sm">
        {props.withUsername && <UsernameInput value={username} onChange={setUsername} />}
        <NewPasswordInput value={password} onChange={setPassword} />
        <Button type="submit" loading={props.busy} mt={4}>
          {props.withUsername ? "Create account" : "Set password"}
        </Button>
      </Stack>
    </Form>
  );
}

interface InputProps {
  value: string;
  onChange: (value: string) => void;
}

function UsernameInput({ value, onChange }: InputProps) {
  return (
    <TextInput
      label="Username"
      autoComplete="username"
      autoCapitalize="none"
      autoFocus
      required
      withAsterisk={false}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

export function NewPasswordInput({ value, onChange }: InputProps) {
  return (
    <PasswordInput
      label="New password"
      description="At least 10 characters"
      autoComplete="new-password"
      minLength={10}
      required
      withAsterisk={false}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
