import { Group, NativeSelect, Select, Text } from "@mantine/core";
import { useId } from "react";

interface Props {
  label: string;
  options: readonly { value: string; label: string }[];
  value: string;
  onChange: (value: string) => void;
  /** Makes it searchable, at this width. */
  searchWidth?: number;
  disabled?: boolean;
}

/** A labelled choice for a toolbar. */
export function Choice({ label, options, value, onChange, searchWidth, disabled }: Props) {
  const shared = { id: useId(), size: "xs", data: options, value, disabled };
  return (
    <Group gap={6} wrap="nowrap">
      <Text component="label" htmlFor={shared.id} size="xs" c="dimmed" flex="none">
        {label}
      </Text>
      {searchWidth ? (
        <Select
          {...shared}
          w={searchWidth}
          searchable
          selectFirstOptionOnChange
          limit={50}
          allowDeselect={false}
          nothingFoundMessage="Nothing matches"
          comboboxProps={{ width: 260, position: "bottom-start" }}
          onFocus={({ target }) => target.select()}
          onChange={(chosen) => chosen !== null && onChange(chosen)}
        />
      ) : (
        <NativeSelect {...shared} maw={180} onChange={({ target }) => onChange(target.value)} />
      )}
    </Group>
  );
}
