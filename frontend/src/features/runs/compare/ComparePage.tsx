import { NativeSelect, Text } from "@mantine/core";
import { Empty, Loaded } from "../../../ui/States";
import { useQueryState } from "../../../ui/useQueryState";
import { nameOf } from "../describeRun";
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
  const [query, setQuery] = useQueryState();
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
    <Comparison key={a.id + b.id} a={a} b={b}>
      {(["a", "b"] as const).map((side) => (
        <NativeSelect
          key={side}
          size="xs"
          aria-label={`Run ${side.toUpperCase()}`}
          leftSection={
            <Text size="xs" fw={700}>
              {side.toUpperCase()}
            </Text>
          }
          data={runs.map((run) => ({ value: run.id, label: nameOf(run) }))}
          value={chosen[side]}
          onChange={(event) => setQuery({ ...chosen, [side]: event.currentTarget.value })}
        />
      ))}
    </Comparison>
  );
}
