import { Alert, Badge, Button, Group, SegmentedControl, Text } from "@mantine/core";
import { Link, useSearchParams } from "react-router";
import type { LabDocument } from "../../lab/document";
import { useLab } from "../../lab/LabContext";
import { detailsOf } from "./describeRun";
import { LiveControls } from "./live/LiveControls";
import classes from "./live/live.module.css";
import { WatchView } from "./live/WatchView";
import { usePlayed, usePlayer } from "./playback/Player";
import { CancelButton, NoResult, StatusBadge } from "./RunStatus";
import { Results } from "./results/Results";
import { isActive, type Run, useReplay } from "./runs";

/** A simulation, to watch as it goes or afterwards, and its results. */
export function SimulationView({ run, document }: { run: Run; document: LabDocument }) {
  const lab = useLab();
  const [query, setQuery] = useSearchParams();
  const view = query.get("view") === "results" ? "results" : "watch";
  const player = usePlayer([run.id], isActive(run) && (run.paused || run.usPerSecond != null));
  const [recording] = player.playback.recordings;
  const start = usePlayed(player, () => recording?.start);
  const reconnecting = usePlayed(player, () => recording?.connection === "reconnecting");
  const truncated = usePlayed(player, () => recording?.truncated);
  const replay = useReplay(run);

  return (
    <div className={classes.run}>
      <div>
        <Group gap="sm" className={classes.bar}>
          <SegmentedControl
            size="xs"
            aria-label="View of the run"
            data={[
              { value: "watch", label: "Watch" },
              { value: "results", label: "Results" },
            ]}
            value={view}
            onChange={(value) => setQuery(value === "results" ? { view: value } : {})}
          />
          <StatusBadge run={run} />
          {reconnecting && (
            <Badge color="orange" role="status">
              Reconnecting…
            </Badge>
          )}
          <Text size="xs" c="dimmed" flex={1} truncate>
            Revision {run.revision}
            {run.revision !== lab.revision && ` of ${lab.revision}`}, {detailsOf(run)}, by {run.createdBy}
          </Text>
          {lab.canEdit && isActive(run) && start && (
            <LiveControls run={run} player={player} expectedUs={start.expectedUs} />
          )}
          <CancelButton run={run} />
          {run.status === "succeeded" && (
            <Button component={Link} to={`/labs/${lab.id}/compare?b=${run.id}`} size="xs" variant="default">
              Compare
            </Button>
          )}
          {lab.canEdit && !isActive(run) && (
            <Button
              size="xs"
              variant="default"
              title="Simulates again with the same revision, seed and failures"
              loading={replay.isPending}
              onClick={() => replay.mutate()}
            >
              Replay
            </Button>
          )}
        </Group>
        {view === "watch" && start && (run.error || truncated) && (
          <Alert color={run.error ? "red" : "yellow"} radius={0} py={6}>
            {run.error ?? truncated}
          </Alert>
        )}
      </div>
      <div className={classes.body}>
        {view === "results" && run.result?.kind === "simulate" ? (
          <Results run={run} result={run.result} document={document} />
        ) : view === "watch" && recording && (start || run.status === "succeeded") ? (
          <WatchView run={run} document={document} player={player} recording={recording} />
        ) : (
          <NoResult run={run} />
        )}
      </div>
    </div>
  );
}
