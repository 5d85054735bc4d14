import { ActionIcon, Tooltip } from "@mantine/core";
import type { TablerIcon } from "@tabler/icons-react";

interface Props {
  label: string;
  keys?: string;
  Icon: TablerIcon;
  disabled?: boolean;
  onClick: () => void;
}

/** A quiet icon button whose name shows as a tooltip. */
export function ToolButton({ label, keys, Icon, disabled, onClick }: Props) {
  return (
    <Tooltip label={keys ? `${label} (${keys})` : label}>
      <ActionIcon
        variant="subtle"
        color="gray"
        bg={disabled ? "none" : undefined}
        aria-label={label}
        disabled={disabled}
        onClick={onClick}
      >
        <Icon size={18} />
      </ActionIcon>
    </Tooltip>
  );
}
