import { Tabs } from "@mantine/core";
import { lazy, Suspense } from "react";
import type { Plan } from "../../api/types";
import type { Elements } from "../../lab/document";
import { useSchema } from "../../lab/useSchema";
import { ErrorAlert, Loaded, Loading } from "../../ui/States";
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
  selected: Required<Elements>;
  onSelect: (elements: Elements) => void;
  /** Why the lab, though saved, cannot be planned. */
  planError: Error | null;
  plan: Plan | undefined;
  onDelete: () => void;
}

export function EditorPanel({
  panel,
  onPanel,
  selected,
  onSelect,
  onDelete,
  planError,
  plan,
  ...opening
}: Props) {
  const content = {
    flows: <FlowsPanel {...opening} selectedNode={selected.nodes[0]} />,
    network: <NetworkPanel selected={selected} onSelect={onSelect} onDelete={onDelete} />,
    failures: <FailuresPanel {...opening} selected={selected} />,
    subsets: <SubsetsPanel {...opening} selectedNodes={selected.nodes} plan={plan} onSelect={onSelect} />,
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
      {planError && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll the list
        <div className={classes.problems} tabIndex={0}>
          <ErrorAlert title="The lab is saved, but cannot run yet" error={planError} />
        </div>
      )}
    </Tabs>
  );
}
