import { Button, Text } from "@mantine/core";
import { type HotkeyItem, useHotkeys } from "@mantine/hooks";
import { notifications } from "@mantine/notifications";
import { useMemo, useRef, useState } from "react";
import { only } from "../../canvas/elements";
import { Legend } from "../../canvas/Legend";
import { TopologyCanvas } from "../../canvas/TopologyCanvas";
import type { CanvasHandle, Element } from "../../canvas/types";
import { linksOf, type Point } from "../../lab/document";
import { useLab } from "../../lab/LabContext";
import { useDraft } from "../../lab/useDraft";
import { usePlan } from "../../lab/usePlan";
import { usePalette } from "../../ui/palette";
import { useQueryState } from "../../ui/useQueryState";
import { Workspace } from "../../ui/Workspace";
import { EditorPanel, PANELS, type Panel } from "./EditorPanel";
import { EditorToolbar, TOOLS, type Tool } from "./EditorToolbar";
import classes from "./editor.module.css";
import { addLink, addNode, casualties, moveNode, nextLinkId, nextNodeId, renameElement } from "./edits";
import { emphasise } from "./emphasis";
import type { Opened } from "./forms/ItemList";
import { type Picker, PickingContext } from "./picking";

/** Larger networks are not replanned after each edit just to preview a tree. */
const PREVIEW_NODES = 1000;

const HINTS = {
  select: undefined,
  node: "Click where a node should go",
  link: "Drag from one node to another, or click the two in turn",
};

export default function EditorPage() {
  const { id, canEdit } = useLab();
  const [{ document }, draft] = useDraft();
  const palette = usePalette();
  const canvas = useRef<CanvasHandle>(null);
  const [query, setQuery] = useQueryState();
  const nodeCount = document.topology.nodes?.length ?? 0;
  const [chosenTool, setTool] = useState<Tool>(nodeCount === 0 ? "node" : "select");
  const [chosen, setSelected] = useState<Element>();
  const [opened, setOpened] = useState<Opened | undefined>({ list: "flows", index: 0 });
  const [picker, setPicker] = useState<Picker>();
  const picking = useMemo(() => ({ picker, setPicker }), [picker]);
  const tool = canEdit && !picker ? chosenTool : "select";
  const panel = (Object.keys(PANELS) as Panel[]).find((name) => name === query.get("panel")) ?? "flows";

  // An undo or someone else's edit may have removed the selection.
  const selected = useMemo(() => {
    const candidates = chosen?.kind === "link" ? linksOf(document.topology) : document.topology.nodes;
    return candidates?.some((candidate) => candidate.id === chosen?.id) ? chosen : undefined;
  }, [chosen, document.topology]);
  const highlight = useMemo(() => only(selected), [selected]);
  const previewed = opened?.list === "flows" && !!document.flows?.length && nodeCount <= PREVIEW_NODES;
  const plan = usePlan(undefined, previewed).data;
  const drawing = useMemo(
    () => emphasise(document, opened, previewed ? plan : undefined, palette),
    [document, opened, previewed, plan, palette],
  );

  const showPanel = (next: Panel) => {
    setQuery({ panel: next === "flows" ? undefined : next });
    if (next === "flows") setOpened({ list: "flows", index: 0 });
    else if (next === "failures" || next === "subsets") setOpened(undefined);
  };
  const chooseTool = (next: Tool) => {
    setTool(next);
    setPicker(undefined);
    setSelected(undefined);
  };
  const connect = (a: string, b: string) => {
    setSelected({ kind: "link", id: nextLinkId(document, a, b) });
    draft.edit((lab) => addLink(lab, a, b));
  };
  const remove = () => {
    if (!selected) return;
    const next = renameElement(document, selected, undefined);
    const lost = casualties(document, next);
    draft.edit(() => next);
    if (lost.length > 0)
      notifications.show({ message: `This also removed ${lost.join(" and ")}. Undo brings all back.` });
  };
  const onPick = (element: Element | null, at: Point) => {
    if (picker) {
      if (element) picker.take(element);
    } else if (tool === "node" && !element) {
      const node = nextNodeId(document);
      draft.edit((lab) => addNode(lab, node, at));
      setSelected({ kind: "node", id: node });
    } else if (
      tool === "link" &&
      element?.kind === "node" &&
      selected?.kind === "node" &&
      selected.id !== element.id
    ) {
      connect(selected.id, element.id);
    } else {
      setSelected(element ?? undefined);
      if (element && tool === "select" && panel !== "yaml") showPanel("network");
    }
  };

  const keys: HotkeyItem[] = [
    ["mod+Z", draft.undo],
    ["mod+shift+Z", draft.redo],
    ["mod+Y", draft.redo],
    ["Delete", remove],
    ["Backspace", remove],
    ["Escape", () => chooseTool("select")],
    ...TOOLS.map(({ key, value }): HotkeyItem => [key, () => chooseTool(value)]),
  ];
  useHotkeys(canEdit ? keys : []);

  const hint = picker?.hint ?? HINTS[tool];
  return (
    <PickingContext value={picking}>
      <Workspace
        wide={panel === "yaml"}
        toolbar={<EditorToolbar tool={tool} onTool={chooseTool} onArranged={() => canvas.current?.fit()} />}
        panelLabel="Forms"
        panel={
          <EditorPanel
            panel={panel}
            onPanel={showPanel}
            selected={selected}
            onSelect={setSelected}
            onDelete={remove}
            opened={opened}
            onOpen={setOpened}
          />
        }
      >
        <TopologyCanvas
          {...drawing.props}
          ref={canvas}
          document={document}
          label="Network"
          viewKey={id}
          highlight={highlight}
          cursor={tool === "node" ? "copy" : undefined}
          onPick={onPick}
          onMove={
            canEdit ? (node, to) => draft.edit((lab) => moveNode(lab, node, to), `move ${node}`) : undefined
          }
          onConnect={tool === "link" ? connect : undefined}
        >
          {drawing.legend.length > 0 && <Legend items={drawing.legend} />}
          {hint && (
            <div className={classes.hint} role="status">
              <Text size="sm">{hint}</Text>
              <Button size="compact-xs" flex="none" onClick={() => chooseTool("select")}>
                Done
              </Button>
            </div>
          )}
        </TopologyCanvas>
      </Workspace>
    </PickingContext>
  );
}
