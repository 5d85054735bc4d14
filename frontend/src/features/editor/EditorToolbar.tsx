import { ActionIcon, Group, Menu, SegmentedControl, Tooltip } from "@mantine/core";
import { IconAffiliate, IconWand, IconWorld } from "@tabler/icons-react";
import { place } from "../../canvas/layout/place";
import type { LabDocument } from "../../lab/document";
import { useLab } from "../../lab/LabContext";
import { setIn } from "../../lab/paths";
import { UndoButtons } from "../../lab/UndoButtons";
import { useDraft } from "../../lab/useDraft";
import { DownloadMenu } from "./DownloadMenu";
import { arrangeByLinks } from "./edits";
import { TOOLS, type Tool } from "./tools";

interface Props {
  tool: Tool;
  onTool: (tool: Tool) => void;
  onArranged: () => void;
}

export function EditorToolbar({ tool, onTool, onArranged }: Props) {
  const { canEdit } = useLab();
  const tools = TOOLS.map(({ value, label, key, Icon }) => ({
    value,
    label: (
      <Group component="span" gap={5} px={2} wrap="nowrap" title={`${label} (${key})`}>
        <Icon size={15} />
        {label}
      </Group>
    ),
  }));
  return (
    <>
      {canEdit && (
        <>
          <SegmentedControl size="xs" aria-label="Tool" data={tools} value={tool} onChange={onTool} />
          <UndoButtons />
          <Menu position="bottom-start" shadow="md">
            <Menu.Target>
              <Tooltip label="Arrange the nodes">
                <ActionIcon variant="subtle" color="gray" aria-label="Arrange">
                  <IconWand size={18} />
                </ActionIcon>
              </Tooltip>
            </Menu.Target>
            <Menu.Dropdown>
              <Arrangements onArranged={onArranged} />
            </Menu.Dropdown>
          </Menu>
        </>
      )}
      <DownloadMenu />
    </>
  );
}

function Arrangements({ onArranged }: Pick<Props, "onArranged">) {
  const [{ document }, draft] = useDraft();
  const located = place({ topology: document.topology }).geographic;
  const forget = (lab: LabDocument) => setIn(lab, ["layout"], undefined);
  const arrange = (change: (lab: LabDocument) => LabDocument) => () => {
    draft.edit(change);
    onArranged();
  };
  return (
    <>
      <Menu.Item leftSection={<IconWorld size={16} />} disabled={!located} onClick={arrange(forget)}>
        On the map, by coordinates
      </Menu.Item>
      <Menu.Item
        leftSection={<IconAffiliate size={16} />}
        onClick={arrange(located ? arrangeByLinks : forget)}
      >
        Automatically, by links
      </Menu.Item>
    </>
  );
}
