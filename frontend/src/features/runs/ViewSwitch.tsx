import { SegmentedControl } from "@mantine/core";
import { useSearchParams } from "react-router";
import { useQueryState } from "../../ui/useQueryState";

const VIEWS = [
  { value: "watch", label: "Watch" },
  { value: "results", label: "Results" },
];

export function useView(): "watch" | "results" {
  return useSearchParams()[0].get("view") === "results" ? "results" : "watch";
}

/** Chooses between watching runs and reading their results. */
export function ViewSwitch() {
  const [, setQuery] = useQueryState();
  return (
    <SegmentedControl
      size="xs"
      aria-label="View"
      data={VIEWS}
      value={useView()}
      onChange={(view) => setQuery({ view: view === "results" ? view : undefined }, { push: true })}
    />
  );
}
