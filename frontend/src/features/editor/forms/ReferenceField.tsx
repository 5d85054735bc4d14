import { ActionIcon, Button, Group, MultiSelect, Select, Text, Tooltip } from "@mantine/core";
import { IconClick } from "@tabler/icons-react";
import { useState } from "react";
import { toggled } from "../../../canvas/elements";
import type { Element } from "../../../canvas/types";
import type { Path } from "../../../lab/merge";
import { namesOf } from "../../../lab/options";
import { plural } from "../../../ui/format";
import { usePicker } from "../picking";
import { Row } from "./Row";
import { useField } from "./useField";

interface Props {
  path: Path;
  kind: Element["kind"];
  label?: string;
  help?: string;
}

/** Longer lists show as a count until they are asked for. */
const LISTED = 24;

/** One or several nodes or links, chosen from a list or by clicking them on the canvas. */
export function ReferenceField({ path, kind, ...own }: Props) {
  const { document, schema, value, required, readOnly, error, set, ...field } = useField<string | string[]>(
    path,
  );
  const [expanded, setExpanded] = useState(false);
  const label = own.label ?? field.label;
  const many = schema.type === "array" || schema.anyOf !== undefined;
  const ids = [value ?? []].flat();
  const setAll = (next: string[]) => set(next.length > 0 || required ? next : undefined);
  const picker = usePicker(
    many ? `${label}: click ${kind}s, or Shift-drag a box` : `${label}: click a ${kind}`,
    (elements) => {
      const [first, ...others] = elements[`${kind}s`] ?? [];
      if (first === undefined) return;
      if (many)
        return setAll(others.length > 0 ? [...new Set([...ids, first, ...others])] : toggled(ids, first));
      set(first);
      picker.toggle();
    },
  );

  const options = namesOf(document.topology)[kind === "node" ? "nodes" : "links"];
  const shared = {
    data: options,
    readOnly,
    searchable: true,
    limit: 50,
    flex: 1,
    miw: 0,
    nothingFoundMessage: `No such ${kind}`,
  };
  const pickLabel = `Pick ${label.toLowerCase()} on the canvas`;
  return (
    <Row label={label} help={own.help ?? schema.description} error={error} stacked>
      {(input) => (
        <Group gap={6} wrap="nowrap" align="flex-start">
          {!many ? (
            <Select
              {...input}
              {...shared}
              allowDeselect={!required}
              selectFirstOptionOnChange
              value={ids[0] ?? null}
              onChange={(id) => set(id ?? undefined)}
            />
          ) : ids.length <= LISTED || expanded ? (
            <MultiSelect
              {...input}
              {...shared}
              clearable
              hidePickedOptions
              styles={{ inputField: { minWidth: 24 } }}
              selectFirstOptionOnChange
              clearButtonProps={{ "aria-label": `Clear ${label.toLowerCase()}` }}
              value={ids}
              onChange={setAll}
            />
          ) : (
            <Group flex={1} justify="space-between">
              <Text size="sm">{plural(ids.length, kind)}</Text>
              <Button size="xs" variant="default" onClick={() => setExpanded(true)}>
                List them
              </Button>
            </Group>
          )}
          {!readOnly && (
            <Tooltip label={pickLabel}>
              <ActionIcon
                size={30}
                variant={picker.active ? "filled" : "default"}
                aria-label={pickLabel}
                aria-pressed={picker.active}
                onClick={picker.toggle}
              >
                <IconClick size={16} />
              </ActionIcon>
            </Tooltip>
          )}
        </Group>
      )}
    </Row>
  );
}
