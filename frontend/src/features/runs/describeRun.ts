import { plural } from "../../ui/format";
import type { Run } from "./runs";

/** What kind of run it is, in a word or two. */
export function titleOf({ kind, request, replayOf }: Run): string {
  if (kind === "simulate") return replayOf ? "Replay" : "Simulation";
  if (kind === "verify") return "Verification";
  return request.job === "no-loss-rate" ? "No-loss rate search" : "Sweep";
}

/** What was asked for. */
export function detailsOf({ kind, request, seed, jobs }: Run): string {
  const varied = request.parameters
    ?.map(({ label, name, path }) => label ?? name ?? path ?? "cases")
    .join(", ");
  return [
    kind === "simulate" && seed != null && `seed ${seed}`,
    kind === "verify" && "single failures",
    request.pairs && "pairs",
    request.riskGroups && "risk groups",
    request.everySource && "every source",
    jobs && plural(jobs, "job") + (varied ? ` over ${varied}` : ""),
  ]
    .filter(Boolean)
    .join(", ");
}

/** Tells a run from the others of its lab. */
export function nameOf(run: Run): string {
  const time = new Date(run.createdAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "medium" });
  return `Revision ${run.revision}, ${detailsOf(run)}, ${time}`;
}

/** All that is needed to make a run's figures again. */
export function originOf(lab: string, run: Run): string {
  return `Modelled by Bierlab ${run.engineVersion}: ${lab}, revision ${run.revision}, ${detailsOf(run)}, run ${run.id}.`;
}
