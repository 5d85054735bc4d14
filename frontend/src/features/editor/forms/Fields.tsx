import { Button, NativeSelect, Stack, Switch } from "@mantine/core";
import { IconChevronDown, IconChevronRight } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import { type Path, pathText } from "../../../lab/merge";
import { wordFor } from "../../../lab/words";
import { referenceKind } from "../references";
import { ReferenceField } from "./ReferenceField";
import { Row } from "./Row";
import { TextField } from "./TextField";
import { useField } from "./useField";

interface Props {
  path: Path;
  /** The keys to show, in this order; by default all that are not `except`. */
  only?: readonly string[];
  except?: readonly string[];
}

const MIXED = "mixed";

/** A control for each key of a section of the lab file, as its schema describes them. */
export function Fields({ path, only, except = [] }: Props) {
  const { schema } = useField(path);
  const keys = only ?? Object.keys(schema.properties ?? {}).filter((key) => !except.includes(key));
  return keys.map((key) => <Field key={pathText([...path, key])} path={[...path, key]} />);
}

function Field({ path }: { path: Path }) {
  const { key, schema, label, value, mixed, required, readOnly, error, set } = useField<
    string | number | boolean
  >(path);
  const kind = referenceKind(key);
  if (kind) return <ReferenceField path={path} kind={kind} />;
  const choices = schema.enum;
  if (!choices && schema.type !== "boolean") return <TextField path={path} />;
  const shown = mixed ? MIXED : (value ?? schema.default);
  const inherited = schema.default === undefined && !required ? [{ value: "", label: "As the lab" }] : [];
  return (
    <Row label={mixed && !choices ? `${label}: mixed` : label} help={schema.description} error={error}>
      {({ error: invalid, ...input }) =>
        choices ? (
          <NativeSelect
            {...input}
            error={invalid}
            disabled={readOnly}
            data={[
              ...(mixed ? [{ value: MIXED, label: "Mixed", disabled: true }] : []),
              ...inherited,
              ...choices.map((choice) => ({ value: String(choice), label: wordFor(choice) })),
            ]}
            value={String(shown ?? "")}
            onChange={({ target }) => set(choices.find((choice) => String(choice) === target.value))}
          />
        ) : (
          <Switch
            {...input}
            size="sm"
            ml="auto"
            disabled={readOnly}
            checked={shown === true}
            onChange={({ target }) => set(target.checked === schema.default ? undefined : target.checked)}
          />
        )
      }
    </Row>
  );
}

/** Fields that few people need, behind a button. */
export function More({ label, children }: { label: string; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  const Icon = open ? IconChevronDown : IconChevronRight;
  return (
    <Stack gap="sm">
      <Button
        variant="transparent"
        size="compact-xs"
        px={0}
        w="fit-content"
        aria-expanded={open}
        leftSection={<Icon size={14} />}
        onClick={() => setOpen(!open)}
      >
        {label}
      </Button>
      {open && children}
    </Stack>
  );
}
