/** Maps values to positions along one axis of a figure. */
export interface Scale {
  ticks: number[];
  position(value: number): number;
}

/** Returns round values that cover `min` to `max` in about `count` steps. */
export function niceTicks(min: number, max: number, count = 5): number[] {
  if (max <= min) {
    const margin = Math.abs(min) / 10 || 1;
    return niceTicks(min === 0 ? 0 : min - margin, min + margin, count);
  }
  const rough = (max - min) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = ([1, 2, 2.5, 5].find((factor) => factor * power >= rough) ?? 10) * power;
  const first = Math.floor(min / step + 1e-9);
  const last = Math.max(first + 1, Math.ceil(max / step - 1e-9));
  return Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

/** Returns the least and the greatest value, or 0 and 1 where there is none. */
export function extent(values: Iterable<number>): [number, number] {
  let min = Number.POSITIVE_INFINITY;
  let max = Number.NEGATIVE_INFINITY;
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? [min, max] : [0, 1];
}

function spanning(ticks: number[], from: number, to: number, warp: (value: number) => number) {
  const low = warp(ticks[0] ?? 0);
  const span = warp(ticks.at(-1) ?? 1) - low;
  return {
    ticks,
    position: (value: number) => from + ((warp(value) - low) / span) * (to - from),
  };
}

export function linearScale(min: number, max: number, from: number, to: number): Scale {
  return spanning(niceTicks(min, max), from, to, (value) => value);
}

/** A logarithmic scale over whole powers of ten. `min` must be above zero. */
export function logScale(min: number, max: number, from: number, to: number): Scale {
  const first = Math.floor(Math.log10(min));
  const last = Math.max(first + 1, Math.ceil(Math.log10(max)));
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => Number(`1e${first + index}`));
  return spanning(ticks, from, to, Math.log10);
}

/** Spreads the categories 0 to `count - 1` evenly, with half a step of margin at each end. */
export function categoryScale(count: number, from: number, to: number): Scale {
  return {
    ticks: Array.from({ length: count }, (_, index) => index),
    position: (value) => from + ((value + 0.5) / count) * (to - from),
  };
}
