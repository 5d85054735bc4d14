import { Alert, Button, CopyButton, Group, Textarea, TextInput } from "@mantine/core";
import type { FocusEvent } from "react";

/** Secrets that the server tells only once, one on each line. */
export function Secret({ label, secrets }: { label: string; secrets: readonly string[] }) {
  const value = secrets.join("\n");
  const field = {
    label,
    value,
    description: "Copy it now. It is not shown again.",
    flex: 1,
    readOnly: true,
    onFocus: (event: FocusEvent<HTMLInputElement | HTMLTextAreaElement>) => event.currentTarget.select(),
  };
  return (
    <Alert role="status" p="sm">
      <Group align="flex-end" gap="xs" wrap="nowrap">
        {secrets.length > 1 ? (
          <Textarea {...field} rows={Math.min(8, secrets.length)} wrap="off" />
        ) : (
          <TextInput {...field} />
        )}
        {/* A page served over plain HTTP to another machine has no clipboard. */}
        {navigator.clipboard && (
          <CopyButton value={value}>
            {({ copied, copy }) => (
              <Button variant="default" w={90} onClick={copy}>
                {copied ? "Copied" : "Copy"}
              </Button>
            )}
          </CopyButton>
        )}
      </Group>
    </Alert>
  );
}
