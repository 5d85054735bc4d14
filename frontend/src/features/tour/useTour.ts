import { useSessionStorage } from "@mantine/hooks";
import { useNavigate } from "react-router";
import { api, body } from "../../api/client";
import { queryClient } from "../../api/queryClient";
import { useChange } from "../../api/useChange";
import { startRun } from "../runs/runs";
import { createLab, examplesQuery, LABS_KEY } from "../start/labs";
import { TOUR } from "./steps";

/** Finds the user's unchanged copy of an example, or makes one, so that each tour leaves no new labs. */
async function labOf(name: string): Promise<string> {
  const example = (await queryClient.ensureQueryData(examplesQuery)).find((found) => found.name === name);
  if (!example) throw new Error(`This server has no example "${name}".`);
  const { items } = await body(api.GET("/api/v1/labs", { params: { query: { search: example.title } } }));
  const untouched = items.find(
    (lab) => lab.name === example.title && lab.revision === 1 && lab.role === "owner" && !lab.forkedFrom,
  );
  return (untouched ?? (await createLab(example.yaml))).id;
}

/** The guided tour. Its place is kept for the browser tab, so a reload stays on the step. */
export function useTour() {
  const navigate = useNavigate();
  const [place, setPlace] = useSessionStorage<{ step: number; labId: string } | null>({
    key: "bierlab-tour",
    defaultValue: null,
    getInitialValueInEffect: false,
  });
  const move = useChange(LABS_KEY, "The tour cannot go on", async (step: number) => {
    const next = TOUR[step];
    if (!next) return setPlace(null);
    const labId = await labOf(next.example);
    const page = next.page ?? `runs/${(await startRun(labId, { kind: "simulate" })).id}`;
    setPlace({ step, labId });
    await navigate(`/labs/${labId}/${page}`);
  });
  return { place, go: move.mutate, moving: move.isPending, end: () => setPlace(null) };
}
