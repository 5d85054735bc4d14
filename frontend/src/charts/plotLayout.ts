import type { Schemas } from "../api/client";
import { categoryScale, extent, linearScale, logScale, type Scale } from "./scale";

type Figure = Schemas["Figure"];
type Axis = Schemas["FigureAxis"];

export const WIDTH = 560;
const PLOT_HEIGHT = 250;
/** Text is not measured, so that the layout is the same on every machine. This errs on the wide side. */
const LETTER = 6.4;
const LEGEND_ROW = 17;

export type PlotLayout = ReturnType<typeof layOutPlot>;

export function titleOf({ label, unit }: { label: string; unit: string }): string {
  return unit ? `${label} (${unit})` : label;
}

const tickText = (value: number) =>
  value.toLocaleString("en-US", { maximumSignificantDigits: 10, useGrouping: "min2" });

function xScale(axis: Axis, values: number[], left: number, right: number): Scale {
  if (axis.categories.length > 0) return categoryScale(axis.categories.length, left, right);
  const [min, max] = extent(values);
  const logarithmic = axis.logarithmic && min > 0;
  const round = (logarithmic ? logScale : linearScale)(min, max, left, right);
  // A few swept values, such as 64, 128 and 256, make better ticks than round numbers do.
  const own = [...new Set(values)].sort((a, b) => a - b);
  const warp = logarithmic ? Math.log : (value: number) => value;
  const position = (value: number) =>
    left + 16 + ((warp(value) - warp(min)) / (warp(max) - warp(min))) * (right - left - 32);
  const roomy = own.every(
    (value, index) =>
      index === 0 || position(value) - position(own[index - 1] ?? 0) > tickText(value).length * LETTER + 3,
  );
  return own.length > 1 && own.length <= 12 && roomy ? { ticks: own, position } : round;
}

/** Finds the place of everything in a figure. */
export function layOutPlot(figure: Figure, bin?: number) {
  const points = figure.series.flatMap((series) => series.points);
  const [min, max] = extent(points.flatMap(({ y, low, high }) => [y, low ?? y, high ?? y]));
  const [top, bottom] = [12, 12 + PLOT_HEIGHT];
  const { categories } = figure.x;
  const y =
    figure.y.logarithmic && min > 0 && categories.length === 0
      ? logScale(min, max, bottom, top)
      : // A hair over a round value, such as 100.02, is not worth another step of the axis.
        linearScale(Math.min(0, min), Math.max(0, max) * 0.98, bottom, top);
  const yLabels = y.ticks.map((tick) => ({ at: y.position(tick), text: tickText(tick) }));
  const left = 34 + Math.max(...yLabels.map(({ text }) => text.length)) * LETTER;
  const right = WIDTH - 20;
  const xs = points.map((point) => point.x);
  const [first, last] = extent(xs);
  // A histogram of one bin still needs an axis round it.
  const margin = (bin ?? 0) * (xs.length < 8 ? 4 : 0.5);
  const x = bin
    ? linearScale(Math.max(0, first - margin), last + margin, left, right)
    : xScale(figure.x, xs, left, right);

  const slot = (right - left) / Math.max(1, categories.length);
  const longest = extent(categories.map(({ length }) => length))[1] * LETTER;
  const slanted = categories.length > 0 && longest > slot;
  const xLabels = x.ticks
    .filter((_, index) => categories.length === 0 || index % Math.ceil(24 / slot) === 0)
    .map((tick) => ({ at: x.position(tick), text: categories[tick] ?? tickText(tick) }));
  const xTitleAt = bottom + 38 + (slanted ? longest / 2 : 0);

  const bars = figure.series.filter(({ dashed }) => !dashed);
  const barWidth =
    categories.length > 0
      ? Math.min(56, (slot * 0.8) / Math.max(1, bars.length))
      : bin
        ? (x.position(bin) - x.position(0)) * 0.9
        : 0;
  const keyWidth = extent(figure.series.map(({ label }) => label.length))[1] * (LETTER - 0.5) + 38;
  const columns = Math.max(1, Math.min(figure.series.length, Math.floor((WIDTH - 16) / keyWidth)));
  const rows = Math.ceil(figure.series.length / columns);
  const series = figure.series.map((one, index) => {
    const bar = one.dashed ? bars.findIndex(({ colour }) => colour === one.colour) : bars.indexOf(one);
    return {
      series: one,
      shift: bar < 0 ? 0 : (bar - (bars.length - 1) / 2) * barWidth,
      legend: {
        x:
          Math.max(8, (WIDTH - Math.ceil(figure.series.length / rows) * keyWidth) / 2) +
          Math.floor(index / rows) * keyWidth,
        y: xTitleAt + 22 + (index % rows) * LEGEND_ROW,
      },
    };
  });
  const keyed = figure.series.some(({ label }) => label !== figure.y.label) && !bin;
  const height = Math.ceil(xTitleAt + (keyed ? 18 + rows * LEGEND_ROW : 8));
  return {
    box: { left, right, top, bottom },
    x,
    y,
    xLabels,
    yLabels,
    xTitleAt,
    slanted,
    barWidth,
    series,
    keyed,
    height,
  };
}
