import { memo } from "react";
import { boxOf } from "../../canvas/layout/geometry";
import { place } from "../../canvas/layout/place";
import type { LabDocument } from "../../lab/document";
import { seriesColor, usePalette } from "../../ui/palette";

const [WIDTH, HEIGHT, MARGIN] = [300, 132, 18];

/** A small drawing of a lab, with the subsets that it names in colour and its sources as diamonds. */
export const Picture = memo(function Picture({ document }: { document: LabDocument }) {
  const palette = usePalette();
  const { positions } = place(document);
  const { left, right, top, bottom } = boxOf(positions.values());
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / (right - left || 1),
    (HEIGHT - 2 * MARGIN) / (bottom - top || 1),
  );
  const at = (id: string) => {
    const { x = 0, y = 0 } = positions.get(id) ?? {};
    return `${WIDTH / 2 + (x - (left + right) / 2) * scale} ${HEIGHT / 2 + (y - (top + bottom) / 2) * scale}`;
  };
  const size = Math.max(3, Math.min(9, 36 / Math.sqrt(positions.size)));
  const dots = (ids: Iterable<string>) => [...ids].map((id) => `M${at(id)}h0`).join("");
  const subsets = (document.subsets ?? []).filter(({ nodes }) => nodes);
  const diamond = (id: string) => `M${at(id)}m0-7l7 7-7 7-7-7z`;

  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      aria-hidden="true"
      fill="none"
      strokeLinecap="round"
      style={{ display: "block", width: "100%", background: palette.background }}
    >
      <path
        d={(document.topology.links ?? []).map(({ a, b }) => `M${at(a)}L${at(b)}`).join("")}
        stroke={palette.link}
        strokeWidth={size / 6}
      />
      <path
        d={dots(positions.keys())}
        stroke={subsets.length > 0 ? palette.node : palette.accent}
        strokeWidth={size}
      />
      {subsets.map(({ nodes = [] }, index) => (
        <path
          key={nodes.join()}
          d={dots(nodes)}
          stroke={seriesColor(palette, index)}
          strokeWidth={size + 0.5}
        />
      ))}
      <path d={(document.flows ?? []).map(({ source }) => diamond(source)).join("")} fill={palette.source} />
    </svg>
  );
});
