import { seriesColor, usePalette } from "../ui/palette";
import { type Figure, hasBars, type Series } from "./figure";
import type { PlotLayout } from "./plotLayout";

/** Shapes tell series apart in print without colour. */
const SYMBOLS = [
  "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0",
  "m-3.2-3.2h6.4v6.4h-6.4z",
  "m0-4.4l4.4 7.6h-8.8z",
  "m0-4.5l4.5 4.5-4.5 4.5-4.5-4.5z",
  "m0 4.4l4.4-7.6h-8.8z",
];

const symbolAt = ({ colour }: Series, x: number, y: number) =>
  `M${x} ${y}${SYMBOLS[colour % SYMBOLS.length]}`;

/** A measurement that has a reference gets no line, which would hide the reference where the two agree. */
function useLook(figure: Figure, series: Series) {
  const color = seriesColor(usePalette(), series.colour);
  const bars = hasBars(figure);
  const compared = figure.series.some(({ dashed, colour }) => dashed && colour === series.colour);
  return {
    color,
    bars,
    symbols: !bars && !series.dashed && !figure.changes,
    line: (series.dashed || !(bars || compared)) && {
      fill: "none",
      stroke: bars ? "currentColor" : color,
      strokeWidth: bars ? 1.3 : 1.6,
      strokeLinejoin: "round" as const,
      strokeDasharray: series.dashed ? (bars ? "3 2" : "5 3") : undefined,
    },
  };
}

interface SeriesProps {
  figure: Figure;
  series: Series;
}

/** The line, symbols or bars of one series, with its confidence intervals. */
export function SeriesMarks({
  figure,
  series,
  shift,
  layout,
}: SeriesProps & { shift: number; layout: PlotLayout }) {
  const { color, bars, symbols, line } = useLook(figure, series);
  const { x, y, barWidth } = layout;
  const points = series.points.map((point) => ({
    ...point,
    px: x.position(point.x) + shift,
    py: y.position(point.y),
  }));
  const path = points.map(({ px, py }, index) => {
    if (Number.isNaN(py)) return "";
    if (bars) return `M${px - barWidth / 2} ${py}h${barWidth}`;
    return `${Number.isFinite(points[index - 1]?.py) ? "L" : "M"}${px.toFixed(2)} ${py.toFixed(2)}`;
  });
  const gap = figure.bin ? 0 : barWidth * 0.04;
  const barAt = (px: number, py: number) =>
    `M${px - barWidth / 2 + gap} ${y.position(0)}V${py}h${barWidth - 2 * gap}V${y.position(0)}z`;
  return (
    <g>
      {line && <path d={path.join("")} {...line} />}
      {(symbols || !line) &&
        points.map(({ px, py, low, high, y: value }) => (
          <g key={px}>
            <title>{`${series.label}: ${Number(value.toPrecision(7))} ${figure.y.unit}`}</title>
            <path d={bars ? barAt(px, py) : symbolAt(series, px, py)} fill={color} />
            {value === 0 && gap > 0.3 && (
              <text x={px} y={py - 4} textAnchor="middle" fontSize={11} fill={color}>
                0
              </text>
            )}
            {low != null && high != null && (
              <path
                d={`M${px - 3} ${y.position(low)}h6m-3 0V${y.position(high)}m-3 0h6`}
                fill="none"
                stroke={bars ? "currentColor" : color}
              />
            )}
          </g>
        ))}
    </g>
  );
}

/** A series' entry in the legend. */
export function SeriesKey({ figure, series, x, y }: SeriesProps & { x: number; y: number }) {
  const { color, bars, symbols, line } = useLook(figure, series);
  return (
    <>
      {line && <path d={`M${x} ${y}h22`} {...line} />}
      {bars && !line && <rect x={x + 5} y={y - 5} width={14} height={10} fill={color} />}
      {symbols && <path d={symbolAt(series, x + 11, y)} fill={color} />}
      <text x={x + 27} y={y + 4} fontSize={11.5}>
        {series.label}
      </text>
    </>
  );
}
