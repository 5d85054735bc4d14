import type { Schemas } from "../../api/client";
import { Drawing } from "../../canvas/Drawing";
import type { Element } from "../../canvas/types";
import { plural } from "../../ui/format";
import type { Palette } from "../../ui/palette";
import type { Verification } from "./useVerifyRun";

type Impact = Schemas["Impact"];

export type Verdict = "repaired" | "cut-off" | "duplicated" | "lost";

/**
 * The worst that a failure does. `unavoidable` is how many receivers the element takes with it by being
 * one, or by being cut off already, which says nothing about the network.
 */
export function verdictOf({ cutOff, lost, duplicated, looped }: Impact, unavoidable: number): Verdict {
  if (lost > 0) return "lost";
  if (duplicated > 0 || looped) return "duplicated";
  return cutOff > unavoidable ? "cut-off" : "repaired";
}

export function impactText({ cutOff, lost, duplicated, looped }: Impact): string {
  const parts = [
    lost && `${lost} lost`,
    duplicated && `${duplicated} duplicated`,
    looped && "a loop",
    cutOff && `${cutOff} cut off`,
  ];
  return parts.filter(Boolean).join(", ") || "Every receiver gets one copy";
}

export function impactOf({ impacts }: Verification, { kind, id }: Element): Impact | undefined {
  return impacts.find((impact) => impact[kind] === id);
}

/** `own` counts the receivers that a node's failure cuts off by being one itself. */
export function drawImpacts(result: Verification, own: (node: string) => number, palette: Palette): Drawing {
  const drawing = new Drawing();
  const looks = {
    repaired: { label: "Repaired", color: palette.accent, node: {}, link: {}, mark: "dot" },
    "cut-off": {
      label: "Cuts receivers off",
      color: palette.warning,
      node: { hollow: true, scale: 1.1 },
      link: { dashed: true, width: 1.8 },
      mark: "hollow",
    },
    duplicated: {
      label: "Duplicates or loops",
      color: palette.repair,
      node: { shape: "diamond", scale: 1.2 },
      link: { width: 3.2, dashed: true },
      mark: "diamond",
    },
    lost: {
      label: "Avoidable loss",
      color: palette.failure,
      node: { shape: "square", scale: 1.25 },
      link: { width: 3.2 },
      mark: "square",
    },
  } as const;
  const counts = new Map<string, number>();
  for (const impact of result.impacts) {
    const verdict = verdictOf(
      impact,
      result.intact.cutOff + (impact.node === undefined ? 0 : own(impact.node)),
    );
    const { color, node, link } = looks[verdict];
    counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
    if (impact.node !== undefined) drawing.nodes([impact.node], { color, ...node });
    if (impact.link !== undefined) drawing.links([impact.link], { color, ...link });
  }
  for (const [verdict, { label, color, mark }] of Object.entries(looks)) {
    drawing.explain(
      counts.has(verdict),
      `${label} (${plural(counts.get(verdict) ?? 0, "failure")})`,
      color,
      mark,
    );
  }
  return drawing;
}

export function drawLoads({ linkLoads }: Verification, palette: Palette): Drawing {
  const drawing = new Drawing();
  const most = linkLoads.reduce((peak, { worstGbps }) => Math.max(peak, worstGbps), 0) || 1;
  const classes = [
    { label: "Never used", color: palette.faint, holds: (share: number) => share === 0 },
    { label: "Up to half its rate", color: palette.accent, holds: (share: number) => share <= 0.5 },
    { label: "Up to its rate", color: palette.warning, holds: (share: number) => share <= 1 },
    { label: "Overloaded", color: palette.failure, holds: () => true },
  ];
  const used = new Set();
  for (const { link, worstGbps, capacityGbps } of linkLoads) {
    const share = worstGbps / capacityGbps;
    const kind = classes.find(({ holds }) => holds(share));
    used.add(kind);
    drawing.links([link], { color: kind?.color, width: 1 + (3 * worstGbps) / most, dashed: share > 1 });
  }
  for (const kind of classes)
    drawing.explain(used.has(kind), kind.label, kind.color, kind === classes.at(-1) ? "dashed" : "line");
  return drawing;
}
