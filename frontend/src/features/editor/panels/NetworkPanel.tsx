import { Button, Stack, Text } from "@mantine/core";
import { IconTrash } from "@tabler/icons-react";
import type { Element } from "../../../canvas/types";
import { linksOf } from "../../../lab/document";
import { useLab } from "../../../lab/LabContext";
import { own } from "../../../lab/merge";
import { namesOf } from "../../../lab/options";
import { setIn } from "../../../lab/paths";
import { useDraft } from "../../../lab/useDraft";
import { plural } from "../../../ui/format";
import { Section } from "../../../ui/Workspace";
import { renameElement } from "../edits";
import { Fields, More } from "../forms/Fields";
import { TextField } from "../forms/TextField";

interface Props {
  selected: Element | undefined;
  onSelect: (element: Element) => void;
  onDelete: () => void;
}

/** The form of the selected node or link. */
export function NetworkPanel({ selected, onSelect, onDelete }: Props) {
  const { canEdit } = useLab();
  const [{ document }, draft] = useDraft();
  const { topology } = document;
  const [nodes, links] = [topology.nodes ?? [], linksOf(topology)];
  const siblings = selected?.kind === "node" ? nodes : links;
  const index = siblings.findIndex(({ id }) => id === selected?.id);
  if (!selected || index < 0) {
    return (
      <Section title={`${plural(nodes.length, "node")}, ${plural(links.length, "link")}`}>
        <Text size="sm" c="dimmed">
          Click a node or a link to see its settings.
          {canEdit && " Drag a node to move it. The tools above the canvas add nodes and connect them."}
        </Text>
      </Section>
    );
  }

  const { kind, id } = selected;
  const path = ["topology", `${kind}s`, index];
  const rename = (to: string) => {
    if (to === id) return undefined;
    if (siblings.some((other) => other.id === to)) return `Another ${kind} has this id.`;
    draft.edit((lab) => renameElement(lab, selected, to));
    onSelect({ kind, id: to });
    return undefined;
  };
  const action = canEdit && (
    <Button
      size="compact-sm"
      variant="light"
      color="red"
      flex="none"
      leftSection={<IconTrash size={14} />}
      onClick={onDelete}
    >
      Delete
    </Button>
  );
  const moved =
    canEdit && kind === "node" && own(document.layout, id) !== undefined && nodes[index]?.lat !== undefined;
  return (
    <Section title={namesOf(topology)[kind](id)} action={action}>
      <Stack gap="sm" key={kind + index}>
        <TextField path={[...path, "id"]} fallback={id} rename={rename} />
        <Fields path={path} except={["id", "a", "b", "switch"]} />
        {moved && (
          <Button
            size="xs"
            variant="default"
            onClick={() => draft.edit((lab) => setIn(lab, ["layout", id], undefined))}
          >
            Move to its coordinates
          </Button>
        )}
        {kind === "node" && (
          <More label="This node's switch">
            <Fields path={[...path, "switch"]} />
          </More>
        )}
      </Stack>
    </Section>
  );
}
