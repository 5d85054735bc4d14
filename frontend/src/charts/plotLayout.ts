import { type Axes, type Figure, hasBars, heightsOf } from "./figure";
import { layOutLegend } from "./legend";
import { categoryScale, extent, linearScale, logScale, type Scale } from "./scale";
import { LETTER, shorten, wrap } from "./text";

export const WIDTH = 560;
export const LINE = 14;
const [TOP, BOTTOM, RIGHT] = [16, 266, WIDTH - 20];
const LONGEST_SLANTED = 150;

export type PlotLayout = ReturnType<typeof layOutPlot>;

const tickText = (value: number) =>
  value.toLocaleString("en-US", { maximumSignificantDigits: 10, useGrouping: "min2" });

/** The axes that a figure starts with. Lines that all lie in the upper half are given the whole height. */
export function usualAxes(figure: Figure): Axes {
  const [min, max] = extent(heightsOf(figure));
  const high = !hasBars(figure) && !figure.changes && min > max / 2 && min < max * 0.95;
  return { logX: figure.x.logarithmic, logY: figure.y.logarithmic, fromZero: !high };
}

function yScale(figure: Figure, { logY, fromZero }: Axes): Scale {
  const heights = heightsOf(figure);
  const positive = heights.filter((value) => value > 0);
  if (logY && positive.length > 0) {
    const [min, max] = extent(positive);
    // The lowest bar needs some height, and what is not above zero lies on the axis.
    const { ticks, position } = logScale(hasBars(figure) ? min / 2 : min, max, BOTTOM, TOP);
    return { ticks, position: (value) => (value <= 0 ? BOTTOM : position(value)) };
  }
  const [min, max] = extent(heights);
  if (!fromZero && !hasBars(figure)) return linearScale(min, max, BOTTOM, TOP);
  // A hair over a round value, such as 100.02, is not worth another step of the axis.
  const scale = linearScale(Math.min(0, min), Math.max(0, max) * 0.98, BOTTOM, TOP);
  // There are no halves of what is counted.
  return heights.every(Number.isInteger) ? { ...scale, ticks: scale.ticks.filter(Number.isInteger) } : scale;
}

function xScale({ x, series, bin, changes }: Figure, { logX }: Axes, left: number): Scale {
  if (x.categories.length > 0) return categoryScale(x.categories.length, left, RIGHT);
  const own = [...new Set(series.flatMap(({ points }) => points.map((point) => point.x)))];
  const [min, max] = extent(own);
  if (bin !== undefined) {
    // A histogram of one bin still needs an axis round it.
    const margin = bin * (own.length < 8 ? 4 : 0.5);
    return linearScale(Math.max(0, min - margin), max + margin, left, RIGHT);
  }
  if (changes) return linearScale(0, max, left, RIGHT);
  const logarithmic = logX && min > 0;
  // A few swept values, such as 64, 128 and 256, make better ticks than round numbers do.
  const ticks = own.sort((a, b) => a - b);
  const warp = logarithmic ? Math.log : (value: number) => value;
  const position = (value: number) =>
    left + 16 + ((warp(value) - warp(min)) / (warp(max) - warp(min))) * (RIGHT - left - 32);
  const roomy = ticks.every(
    (value, index) =>
      index === 0 || position(value) - position(ticks[index - 1] ?? 0) > tickText(value).length * LETTER + 3,
  );
  if (ticks.length > 1 && ticks.length <= 12 && roomy) return { ticks, position };
  return (logarithmic ? logScale : linearScale)(min, max, left, RIGHT);
}

/** The lines of each category's name: upright where three lines hold it, and otherwise slanted. */
function breakNames(categories: readonly string[], slot: number) {
  const upright = categories.map((name) => wrap(name, slot));
  const fits = (lines: string[]) => lines.length <= 3 && lines.every(({ length }) => length * LETTER <= slot);
  if (upright.every(fits)) {
    return {
      names: upright,
      slanted: false,
      depth: Math.max(0, ...upright.map(({ length }) => length - 1)) * LINE,
    };
  }
  const names = categories.map((name) => shorten(name, LONGEST_SLANTED));
  const longest = extent(names.map(({ length }) => length))[1] * LETTER;
  return { names: names.map((name) => [name]), slanted: true, depth: longest * Math.SQRT1_2 };
}

/** Finds the place of everything in a figure. */
export function layOutPlot(figure: Figure, axes: Axes) {
  const { categories } = figure.x;
  const y = yScale(figure, axes);
  const yLabels = y.ticks.map((tick) => ({ at: y.position(tick), text: tickText(tick) }));
  const beside = 34 + Math.max(...yLabels.map(({ text }) => text.length)) * LETTER;
  const slotFrom = (left: number) => (RIGHT - left) / Math.max(1, categories.length);
  const { names, slanted, depth } = breakNames(categories, slotFrom(beside));
  const left = slanted ? Math.max(beside, depth) : beside;
  const slot = slotFrom(left);
  const x = xScale(figure, axes, left);
  const xLabels = x.ticks
    .filter((_, index) => !slanted || index % Math.ceil(18 / slot) === 0)
    .map((tick) => ({ at: x.position(tick), lines: names[tick] ?? [tickText(tick)] }));
  const xTitleAt = BOTTOM + 38 + depth;

  const measured = figure.series.filter(({ dashed }) => !dashed);
  const barWidth =
    categories.length > 0
      ? Math.min(56, (slot * 0.8) / Math.max(1, measured.length))
      : (x.position(figure.bin ?? 0) - x.position(0)) * 0.9;
  const series = figure.series.map((one) => {
    const bar = one.dashed
      ? measured.findIndex(({ colour }) => colour === one.colour)
      : measured.indexOf(one);
    return { series: one, shift: bar < 0 || !barWidth ? 0 : (bar - (measured.length - 1) / 2) * barWidth };
  });
  const legend = layOutLegend(figure, WIDTH, xTitleAt + 22);
  return {
    box: { left, right: RIGHT, top: TOP, bottom: BOTTOM },
    x,
    y,
    xLabels,
    yLabels,
    xTitleAt,
    slanted,
    barWidth,
    series,
    legend: legend.entries,
    height: Math.ceil(xTitleAt + (legend.height > 0 ? 18 + legend.height : 8)),
  };
}
