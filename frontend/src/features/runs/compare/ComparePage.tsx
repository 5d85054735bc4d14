import { Group, NativeSelect } from "@mantine/core";
import { useSearchParams } from "react-router";
import { Empty, Loaded } from "../../../ui/States";
import { nameOf } from "../describeRun";
import classes from "../live/live.module.css";
import { type Run, useRuns } from "../runs";
import { Comparison } from "./Comparison";

export default function ComparePage() {
  return (
    <Loaded query={useRuns({ kind: "simulate", size: 1000 })}>
      {({ items }) => <Chooser runs={items.filter(({ status }) => status === "succeeded")} />}
    </Loaded>
  );
}

/** By default B is the newest run, and A the one before it. */
function Chooser({ runs }: { runs: Run[] }) {
  const [query, setQuery] = useSearchParams();
  const b = runs.find(({ id }) => id === query.get("b")) ?? runs[0];
  const a =
    runs.find(({ id }) => id === query.get("a")) ??
    (b && runs[runs.indexOf(b) + 1]) ??
    runs.find((run) => run !== b);
  if (!a || !b) {
    return (
      <Empty title="Comparing takes two finished simulations">
        Run the lab, change a setting such as the repair or the BitString length, and run it again.
      </Empty>
    );
  }
  const chosen = { a: a.id, b: b.id };
  return (
    <div className={classes.run}>
      <Group gap="sm" className={classes.bar}>
        {(["a", "b"] as const).map((side) => (
          <NativeSelect
            key={side}
            size="xs"
            aria-label={`Run ${side.toUpperCase()}`}
            leftSection={<b>{side.toUpperCase()}</b>}
            data={runs.map((run) => ({ value: run.id, label: nameOf(run) }))}
            value={chosen[side]}
            onChange={(event) => setQuery({ ...chosen, [side]: event.currentTarget.value })}
          />
        ))}
      </Group>
      <div className={classes.body}>
        <Comparison key={a.id + b.id} a={a} b={b} />
      </div>
    </div>
  );
}
