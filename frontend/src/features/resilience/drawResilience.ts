import { Drawing } from "../../canvas/Drawing";
import { plural } from "../../ui/format";
import type { Palette } from "../../ui/palette";
import type { Verification } from "./useVerifyRun";
import type { Judged } from "./verdicts";

export function drawImpacts(judged: readonly Judged[], palette: Palette): Drawing {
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
      link: { width: 2.6, dashed: true },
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
  for (const { element, verdict } of judged) {
    const { color, node, link } = looks[verdict];
    counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
    if (element.kind === "node") drawing.nodes([element.id], { color, ...node });
    else drawing.links([element.id], { color, ...link });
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
