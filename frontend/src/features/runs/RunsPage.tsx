import { useLab } from "../../lab/LabContext";
import { Page } from "../../ui/Page";
import { RunList } from "./RunList";

export default function RunsPage() {
  const { canEdit } = useLab();
  return (
    <Page inLab title="Runs" about="Each run keeps the revision, seed and engine version that made it.">
      <RunList
        empty={
          canEdit
            ? "Press Run to simulate the lab's flows packet by packet."
            : "Runs appear here as editors start them."
        }
      />
    </Page>
  );
}
