import { Navigate, useParams } from "react-router";
import { useLab } from "../../lab/LabContext";
import { Loaded } from "../../ui/States";
import { SweepView } from "../experiments/SweepView";
import { type Run, useRun, useRunDocument } from "./runs";
import { SimulationView } from "./SimulationView";

export default function RunPage() {
  const { id } = useLab();
  const { run: runId = "" } = useParams();
  return (
    <Loaded query={useRun(runId)}>
      {(run) => {
        if (run.labId !== id) return <Navigate replace to={`/labs/${run.labId}/runs/${run.id}`} />;
        if (run.kind === "verify") return <Navigate replace to={`/labs/${id}/resilience?run=${run.id}`} />;
        return run.kind === "sweep" ? (
          <SweepView key={run.id} run={run} />
        ) : (
          <Simulation key={run.id} run={run} />
        );
      }}
    </Loaded>
  );
}

function Simulation({ run }: { run: Run }) {
  return (
    <Loaded query={useRunDocument(run)}>
      {(document) => <SimulationView run={run} document={document} />}
    </Loaded>
  );
}
