import { useLab } from "../../lab/LabContext";
import { Page, Panel } from "../../ui/Page";
import { RunList } from "../runs/RunList";
import { SweepBuilder } from "./SweepBuilder";

export default function SweepsPage() {
  return (
    <Page
      inLab
      title="Sweeps"
      about="A sweep runs the lab for every combination of some settings, and plots the results."
      width={1000}
    >
      {useLab().canEdit && (
        <Panel title="New sweep">
          <SweepBuilder />
        </Panel>
      )}
      <RunList kind="sweep" empty="This lab's sweeps will be listed here." />
    </Page>
  );
}
