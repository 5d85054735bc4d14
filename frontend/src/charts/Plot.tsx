import type { Ref } from "react";
import type { Schemas } from "../api/client";
import { seriesColor, usePalette } from "../ui/palette";
import { layOutPlot, type PlotLayout, titleOf, WIDTH } from "./plotLayout";

type Figure = Schemas["Figure"];
type Series = Schemas["FigureSeries"];

/** Shapes tell series apart in print without colour. */
const MARKERS = [
  "m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0",
  "m-3-3h6v6h-6z",
  "m0-4l4 7h-8z",
  "m0-4.2l4.2 4.2-4.2 4.2-4.2-4.2z",
  "m0 4l4-7h-8z",
];
const DASH = "5 3";

const markerAt = (series: Series, x: number, y: number) =>
  `M${x} ${y}${MARKERS[series.colour % MARKERS.length]}`;

interface PlotProps {
  figure: Figure;
  /** Makes it a histogram, with bins of this width round its points. */
  bin?: number;
  ref?: Ref<SVGSVGElement>;
}

/** A figure as SVG that needs no style sheet, so that it can be saved as it is. */
export function Plot({ figure, bin, ref }: PlotProps) {
  const palette = usePalette();
  const layout = layOutPlot(figure, bin);
  const { box, x, y, height } = layout;
  return (
    <svg
      ref={ref}
      role="img"
      aria-label={`${figure.title}: ${titleOf(figure.y)} over ${titleOf(figure.x)}`}
      viewBox={`0 0 ${WIDTH} ${height}`}
      fontFamily="Helvetica, Arial, sans-serif"
      fontSize={12}
      fill="currentColor"
      style={{ display: "block", width: "100%" }}
    >
      <rect data-paper width={WIDTH} height={height} fill="none" />
      <g stroke="currentColor" fill="none">
        <path
          d={y.ticks.map((tick) => `M${box.left} ${y.position(tick)}H${box.right}`).join("")}
          opacity={0.13}
        />
        <path d={`M${box.left} ${box.top}V${box.bottom}H${box.right}`} opacity={0.7} />
        <path d={layout.xLabels.map(({ at }) => `M${at} ${box.bottom}v4`).join("")} opacity={0.7} />
      </g>
      {layout.yLabels.map(({ at, text }) => (
        <text key={at} x={box.left - 7} y={at + 4} textAnchor="end">
          {text}
        </text>
      ))}
      {layout.xLabels.map(({ at, text }) => (
        <text
          key={at}
          transform={`translate(${at} ${box.bottom + 18})${layout.slanted ? " rotate(-30)" : ""}`}
          textAnchor={layout.slanted ? "end" : "middle"}
        >
          {text}
        </text>
      ))}
      <text x={(box.left + box.right) / 2} y={layout.xTitleAt} textAnchor="middle" fontSize={13}>
        {titleOf(figure.x)}
      </text>
      <text
        transform={`translate(15 ${(box.top + box.bottom) / 2}) rotate(-90)`}
        textAnchor="middle"
        fontSize={13}
      >
        {titleOf(figure.y)}
      </text>
      {layout.series.map(({ series, shift, legend }) => {
        const color = seriesColor(palette, series.colour);
        const line = series.points.map((point) => `${x.position(point.x)} ${y.position(point.y)}`).join("L");
        return (
          <g key={`${legend.x} ${legend.y}`}>
            {layout.barWidth === 0 && line && (
              <path
                d={`M${line}`}
                fill="none"
                stroke={color}
                strokeWidth={1.6}
                strokeDasharray={series.dashed ? DASH : undefined}
              />
            )}
            <Points series={series} shift={shift} color={color} layout={layout} unit={figure.y.unit} />
            {layout.keyed && <Key series={series} color={color} bars={layout.barWidth > 0} {...legend} />}
          </g>
        );
      })}
    </svg>
  );
}

interface PointsProps {
  series: Series;
  shift: number;
  color: string;
  layout: PlotLayout;
  unit: string;
}

function Points({ series, shift, color, layout: { x, y, barWidth }, unit }: PointsProps) {
  return series.points.map((point) => {
    const [px, py] = [x.position(point.x) + shift, y.position(point.y)];
    const left = px - barWidth / 2;
    const { low, high } = point;
    return (
      <g key={point.x}>
        <title>{`${series.label}: ${Number(point.y.toPrecision(5))} ${unit}`}</title>
        {series.dashed ? (
          barWidth > 0 && (
            <path
              d={`M${left - 2} ${py}h${barWidth + 4}`}
              stroke="currentColor"
              strokeWidth={1.4}
              strokeDasharray="3 2"
            />
          )
        ) : (
          <path
            d={
              barWidth > 0
                ? `M${left} ${y.position(0)}V${py}h${barWidth}V${y.position(0)}z`
                : markerAt(series, px, py)
            }
            fill={color}
          />
        )}
        {low != null && high != null && (
          <path
            d={`M${px - 3} ${y.position(low)}h6m-3 0V${y.position(high)}m-3 0h6`}
            fill="none"
            stroke={barWidth > 0 ? "currentColor" : color}
          />
        )}
      </g>
    );
  });
}

function Key({
  series,
  color,
  bars,
  x,
  y,
}: {
  series: Series;
  color: string;
  bars: boolean;
  x: number;
  y: number;
}) {
  return (
    <>
      {bars && !series.dashed ? (
        <rect x={x + 5} y={y - 5} width={14} height={10} fill={color} />
      ) : (
        <path
          d={`M${x} ${y}h22`}
          stroke={bars ? "currentColor" : color}
          strokeWidth={1.6}
          strokeDasharray={series.dashed ? DASH : undefined}
        />
      )}
      {!bars && !series.dashed && <path d={markerAt(series, x + 11, y)} fill={color} />}
      <text x={x + 27} y={y + 4} fontSize={11.5}>
        {series.label}
      </text>
    </>
  );
}
