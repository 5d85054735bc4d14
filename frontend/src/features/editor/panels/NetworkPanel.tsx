import { Button, Stack, Text } from "@mantine/core";
import { IconTrash } from "@tabler/icons-react";
import { membersOf, only } from "../../../canvas/elements";
import { place } from "../../../canvas/layout/place";
import type { Element } from "../../../canvas/types";
import { type Elements, linksOf } from "../../../lab/document";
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
import { SeveralContext } from "../forms/useField";
import { NetworkSummary } from "./NetworkSummary";

interface Props {
  selected: Required<Elements>;
  onSelect: (elements: Elements) => void;
  onDelete: () => void;
}

/** The form of the selected nodes and links. */
export function NetworkPanel({ selected, onSelect, onDelete }: Props) {
  const { canEdit } = useLab();
  const [{ document }] = useDraft();
  const [first, ...others] = membersOf(selected);
  if (!first) return <NetworkSummary onSelect={onSelect} />;
  const remove = canEdit && (
    <Button
      size="xs"
      variant="light"
      color="red"
      flex="none"
      leftSection={<IconTrash size={14} />}
      onClick={onDelete}
    >
      Delete
    </Button>
  );
  if (others.length === 0) {
    return (
      <Section title={namesOf(document.topology)[first.kind](first.id)} action={remove}>
        <ElementForm element={first} onSelect={onSelect} />
      </Section>
    );
  }
  const placesOf = (all: readonly { id: string }[], ids: string[]) => {
    const wanted = new Set(ids);
    return all.flatMap(({ id }, index) => (wanted.has(id) ? index : []));
  };
  const nodes = placesOf(document.topology.nodes ?? [], selected.nodes);
  const links = placesOf(linksOf(document.topology), selected.links);
  return (
    <>
      <Section title="Selection" action={remove}>
        <Text size="sm" c="dimmed">
          A change here applies to all of them. A new subset, event or risk group starts with them.
        </Text>
      </Section>
      {links[0] !== undefined && (
        <Section title={plural(links.length, "link")} key={`links ${links}`}>
          <SeveralContext value={links}>
            <Fields path={["topology", "links", links[0]]} except={["id", "a", "b"]} />
          </SeveralContext>
        </Section>
      )}
      {nodes[0] !== undefined && (
        <Section title={plural(nodes.length, "node")} key={`nodes ${nodes}`}>
          <SeveralContext value={nodes}>
            <Fields path={["topology", "nodes", nodes[0]]} only={["bfer"]} />
            <More label="Their switches">
              <Fields path={["topology", "nodes", nodes[0], "switch"]} />
            </More>
          </SeveralContext>
        </Section>
      )}
    </>
  );
}

function ElementForm({ element, onSelect }: { element: Element } & Pick<Props, "onSelect">) {
  const { canEdit } = useLab();
  const [{ document }, draft] = useDraft();
  const { kind, id } = element;
  const nodes = document.topology.nodes ?? [];
  const siblings = kind === "node" ? nodes : linksOf(document.topology);
  const index = siblings.findIndex((other) => other.id === id);
  const path = ["topology", `${kind}s`, index];
  const rename = (to: string) => {
    if (to === id) return undefined;
    if (siblings.some((other) => other.id === to)) return `Another ${kind} has this id.`;
    draft.edit((lab) => renameElement(lab, element, to));
    onSelect(only({ kind, id: to }) ?? {});
    return undefined;
  };
  const moved =
    canEdit && kind === "node" && own(document.layout, id) !== undefined && nodes[index]?.lat !== undefined;
  return (
    <Stack gap="sm" key={kind + index}>
      <TextField path={[...path, "id"]} fallback={id} rename={rename} />
      <Fields path={path} except={["id", "a", "b", "switch"]} />
      {moved && place(document).geographic && (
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
  );
}
