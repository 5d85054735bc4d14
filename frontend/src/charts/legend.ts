import { type Figure, hasBars, type Series } from "./figure";
import { extent } from "./scale";
import { LETTER, shorten } from "./text";

const ROW = 17;
/** The room for an entry's sample, and between entries. */
const SAMPLE = 38;

/** The series that a figure's legend names. */
function entriesOf(figure: Figure): Series[] {
  const { series, y, bin } = figure;
  if (bin !== undefined || series.every(({ label }) => label === y.label)) return [];
  if (!hasBars(figure)) return series;
  // References look alike on all bars, so "A, formula" and "B, formula" make one entry.
  const bars = series.filter(({ dashed }) => !dashed);
  const references = series
    .filter(({ dashed }) => dashed)
    .map((reference) => {
      const own = `${bars.find(({ colour }) => colour === reference.colour)?.label}, `;
      const label = reference.label.startsWith(own) ? reference.label.slice(own.length) : reference.label;
      return [label, { ...reference, label }] as const;
    });
  return [...bars, ...new Map(references).values()];
}

/** Places a legend's entries in centred columns under `top`. */
export function layOutLegend(figure: Figure, width: number, top: number) {
  const room = width - 16;
  const series = entriesOf(figure).map((one) => ({ ...one, label: shorten(one.label, room - SAMPLE) }));
  const widths = series.map(({ label }) => label.length * (LETTER - 0.5) + SAMPLE);
  const rows = Math.ceil(series.length / Math.max(1, Math.floor(room / extent(widths)[1])));
  const columns = Array.from({ length: Math.ceil(series.length / rows) }, (_, column) =>
    Math.max(...widths.slice(column * rows, (column + 1) * rows)),
  );
  const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
  const left = Math.max(8, (width - sum(columns)) / 2);
  return {
    height: rows * ROW,
    entries: series.map((one, index) => ({
      series: one,
      x: left + sum(columns.slice(0, Math.floor(index / rows))),
      y: top + (index % rows) * ROW,
    })),
  };
}
