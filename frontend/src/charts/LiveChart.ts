import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import type { Palette } from "../ui/palette";
import { FONT } from "../ui/theme";
import { formatTime } from "./time";

export interface Line {
  label: string;
  color: string;
  width?: number;
  dashed?: boolean;
}

/** A moment at which something failed or came back. */
export interface Marker {
  atUs: number;
  failure: boolean;
}

export interface ChartFrame {
  /** The times in microseconds, then a column for each line. */
  columns: uPlot.AlignedData;
  untilUs: number;
  markers: readonly Marker[];
}

interface ChartOptions {
  lines: readonly Line[];
  palette: Palette;
  /** Writes a value with its unit. */
  format: (value: number) => string;
  /** Writes a value on the axis. */
  formatTick: (value: number) => string;
  /** Hears what the pointer is on, or "" for nothing. */
  onPoint: (text: string) => void;
}

/** Lines over simulated time, redrawn without React. It fills its host. */
export class LiveChart {
  private readonly chart: uPlot;
  private readonly observer: ResizeObserver;
  private frame: ChartFrame;
  private focused: number | null = null;

  constructor(
    host: HTMLElement,
    private readonly options: ChartOptions,
  ) {
    const { lines, palette, formatTick } = options;
    this.frame = { columns: [[], ...lines.map(() => [])], untilUs: 1, markers: [] };
    const axis = { stroke: palette.dimmed, font: `11px ${FONT}`, ticks: { show: false }, gap: 4 };
    const size = () => ({ width: host.clientWidth, height: host.clientHeight });
    this.chart = new uPlot(
      {
        ...size(),
        padding: [8, 22, 0, 0],
        legend: { show: false },
        focus: { alpha: 0.35 },
        cursor: { y: false, drag: { x: false }, focus: { prox: 1e3 }, points: { one: true } },
        scales: {
          x: { time: false, range: () => [0, this.frame.untilUs] },
          y: { range: (_, min, max) => [Math.min(0, min ?? 0), max > 0 ? max * 1.1 : 1] },
        },
        axes: [
          {
            ...axis,
            size: 20,
            space: 70,
            grid: { show: false },
            values: (_, ticks) => ticks.map((us) => (us ? formatTime(us) : "0")),
          },
          {
            ...axis,
            size: 50,
            space: 22,
            grid: { stroke: palette.border, width: 1 },
            values: (_, ticks) => ticks.map(formatTick),
          },
        ],
        series: [
          {},
          ...lines.map(({ color, width = 1.5, dashed }) => ({
            stroke: color,
            width,
            dash: dashed ? [5, 3] : undefined,
            points: { show: false, size: 4, width: 0, fill: color, filter: lonelyPoints },
          })),
        ],
        hooks: {
          draw: [(chart) => this.drawMarkers(chart)],
          setCursor: [(chart) => this.tell(chart)],
          setSeries: [
            (chart, index) => {
              this.focused = index;
              this.tell(chart);
            },
          ],
        },
      },
      this.frame.columns,
      host,
    );
    this.observer = new ResizeObserver(() => this.chart.setSize(size()));
    this.observer.observe(host);
  }

  show(frame: ChartFrame): void {
    this.frame = frame;
    this.chart.setData(frame.columns);
  }

  destroy(): void {
    this.observer.disconnect();
    this.chart.destroy();
  }

  private tell({ cursor: { idx }, data }: uPlot): void {
    const { lines, format, onPoint } = this.options;
    const line = lines[(this.focused ?? 0) - 1];
    const [at, value] = idx == null ? [] : [data[0][idx], data[this.focused ?? 0]?.[idx]];
    onPoint(
      line && at != null && value != null ? `${line.label}: ${format(value)} at ${formatTime(at)}` : "",
    );
  }

  private drawMarkers(chart: uPlot): void {
    const { ctx, bbox } = chart;
    const { palette } = this.options;
    ctx.save();
    ctx.lineWidth = devicePixelRatio;
    ctx.font = `${10 * devicePixelRatio}px ${FONT}`;
    ctx.textAlign = "center";
    ctx.textBaseline = "bottom";
    ctx.setLineDash([3 * devicePixelRatio, 2 * devicePixelRatio]);
    for (const { atUs, failure } of this.frame.markers) {
      const x = chart.valToPos(atUs, "x", true);
      ctx.strokeStyle = ctx.fillStyle = failure ? palette.failure : palette.dimmed;
      ctx.beginPath();
      ctx.moveTo(x, bbox.top);
      ctx.lineTo(x, bbox.top + bbox.height);
      ctx.stroke();
      ctx.fillText(failure ? "×" : "○", x, bbox.top + 2 * devicePixelRatio);
    }
    ctx.restore();
  }
}

/** A value between two gaps has no line through it, so it gets a dot. */
function lonelyPoints(chart: uPlot, series: number): number[] | null {
  const values: ArrayLike<number | null | undefined> = chart.data[series] ?? [];
  const lonely = Array.from(values).flatMap((value, index) =>
    value != null && values[index - 1] == null && values[index + 1] == null ? [index] : [],
  );
  return lonely.length > 0 ? lonely : null;
}
