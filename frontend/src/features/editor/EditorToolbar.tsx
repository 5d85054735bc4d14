import { ActionIcon, Button, Group, Menu, SegmentedControl, Tooltip } from "@mantine/core";
import {
  IconArrowBackUp,
  IconArrowForwardUp,
  IconChevronDown,
  IconCirclePlus,
  IconDownload,
  IconLine,
  IconPointer,
  IconWand,
} from "@tabler/icons-react";
import { send } from "../../api/client";
import { useLab } from "../../lab/LabContext";
import { setIn } from "../../lab/paths";
import { useDraft } from "../../lab/useDraft";
import { download } from "../../ui/download";
import { notifyError } from "../../ui/notify";

export type Tool = "select" | "node" | "link";

export const TOOLS = [
  { value: "select", label: "Select", key: "V", Icon: IconPointer },
  { value: "node", label: "Add node", key: "N", Icon: IconCirclePlus },
  { value: "link", label: "Connect", key: "C", Icon: IconLine },
] as const;

const DOWNLOADS = [
  { label: "Lab as YAML", route: "file?format=yaml", ending: "lab.yaml" },
  { label: "Lab as JSON", route: "file?format=json", ending: "lab.json" },
  { label: "Topology as GraphML", route: "topology?format=graphml", ending: "graphml" },
  { label: "Topology as node-link JSON", route: "topology?format=json", ending: "json" },
  { label: "Topology as CSV", route: "topology?format=csv", ending: "csv" },
];

interface Props {
  tool: Tool;
  onTool: (tool: Tool) => void;
  onArranged: () => void;
}

export function EditorToolbar({ tool, onTool, onArranged }: Props) {
  const { canEdit } = useLab();
  const [{ document, canUndo, canRedo }, draft] = useDraft();
  const arrange = () => {
    draft.edit((lab) => setIn(lab, ["layout"], undefined));
    onArranged();
  };
  const actions = [
    { label: "Undo", hint: "Undo (Ctrl+Z)", Icon: IconArrowBackUp, enabled: canUndo, act: draft.undo },
    {
      label: "Redo",
      hint: "Redo (Ctrl+Shift+Z)",
      Icon: IconArrowForwardUp,
      enabled: canRedo,
      act: draft.redo,
    },
    {
      label: "Arrange",
      hint: "Forget the saved positions and arrange anew",
      Icon: IconWand,
      enabled: !!document.layout,
      act: arrange,
    },
  ];
  const tools = TOOLS.map(({ value, label, key, Icon }) => ({
    value,
    label: (
      <Group component="span" gap={5} wrap="nowrap" title={`${label} (${key})`}>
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
          <Group gap={2}>
            {actions.map(({ label, hint, Icon, enabled, act }) => (
              <Tooltip key={label} label={hint}>
                <ActionIcon
                  variant="subtle"
                  color="gray"
                  bg={enabled ? undefined : "none"}
                  aria-label={label}
                  disabled={!enabled}
                  onClick={act}
                >
                  <Icon size={18} />
                </ActionIcon>
              </Tooltip>
            ))}
          </Group>
        </>
      )}
      <DownloadMenu />
    </>
  );
}

function DownloadMenu() {
  const { id, document, save } = useLab();
  const fetchFile = async (route: string, ending: string) => {
    const response = await send(new Request(`/api/v1/labs/${id}/${route}&revision=${await save()}`));
    download(`${document.name}.${ending}`, await response.blob());
  };
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <Button
          ml="auto"
          size="xs"
          variant="default"
          leftSection={<IconDownload size={14} />}
          rightSection={<IconChevronDown size={14} />}
        >
          Download
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {DOWNLOADS.map(({ label, route, ending }) => (
          <Menu.Item
            key={label}
            onClick={() =>
              fetchFile(route, ending).catch((error) => notifyError("Nothing was downloaded", error))
            }
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
