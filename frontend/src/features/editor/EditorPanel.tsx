import { Tabs } from "@mantine/core";
import { lazy, Suspense } from "react";
import type { Element } from "../../canvas/types";
import { useSchema } from "../../lab/useSchema";
import { Loaded, Loading } from "../../ui/States";
import classes from "./editor.module.css";
import type { OpenedProps } from "./forms/ItemList";
import { FailuresPanel } from "./panels/FailuresPanel";
import { FlowsPanel } from "./panels/FlowsPanel";
import { NetworkPanel } from "./panels/NetworkPanel";
import { SettingsPanel } from "./panels/SettingsPanel";
import { SubsetsPanel } from "./panels/SubsetsPanel";

const YamlPanel = lazy(() => import("./panels/YamlPanel"));

export const PANELS = {
  flows: "Flows",
  network: "Network",
  failures: "Failures",
  subsets: "Subsets",
  settings: "Settings",
  yaml: "YAML",
};

export type Panel = keyof typeof PANELS;

interface Props extends OpenedProps {
  panel: Panel;
  onPanel: (panel: Panel) => void;
  selected: Element | undefined;
  onSelect: (element: Element) => void;
  onDelete: () => void;
}

export function EditorPanel({ panel, onPanel, selected, onSelect, onDelete, ...opening }: Props) {
  const selectedNode = selected?.kind === "node" ? selected.id : undefined;
  const content = {
    flows: <FlowsPanel {...opening} selectedNode={selectedNode} />,
    network: <NetworkPanel selected={selected} onSelect={onSelect} onDelete={onDelete} />,
    failures: <FailuresPanel {...opening} />,
    subsets: <SubsetsPanel {...opening} selectedNode={selectedNode} />,
    settings: <SettingsPanel />,
    yaml: (
      <Suspense fallback={<Loading />}>
        <YamlPanel />
      </Suspense>
    ),
  };
  return (
    <Tabs
      value={panel}
      onChange={(value) => onPanel(value as Panel)}
      classNames={{ root: classes.tabs, tab: classes.tab, panel: classes.tabPanel }}
    >
      <Tabs.List grow>
        {Object.entries(PANELS).map(([value, label]) => (
          <Tabs.Tab key={value} value={value}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel key={panel} value={panel} tabIndex={0}>
        <Loaded query={useSchema()}>{() => content[panel]}</Loaded>
      </Tabs.Panel>
    </Tabs>
  );
}
