import { formatTime } from "../../../charts/time";
import { formatNumber } from "../../../ui/format";
import type { Stats } from "../stream/messages";

type Value = number | null;

/** Something that is charted over time. */
export interface Measure {
  title: string;
  unit: string;
  /** What stands beside the title of a live chart. */
  note: string;
  /** A value for each of a flow's receivers, or for each switch; null where there is none. */
  values(window: Stats, flow: number): Value[];
  format(value: number): string;
  formatTick(value: number): string;
}

const tick = (value: number) =>
  value.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 3 });

export const THROUGHPUT: Measure = {
  title: "Throughput",
  unit: "Gbit/s",
  note: "Gbit/s",
  values: ({ flows }, flow) => flows[flow]?.gbps ?? [],
  format: (value) => `${formatNumber(value, 3)} Gbit/s`,
  formatTick: tick,
};

export const LOSS: Measure = {
  title: "Loss",
  unit: "packets in a window",
  note: "packets in a window, when they are missed",
  values: ({ flows }, flow) => flows[flow]?.lost ?? [],
  format: (value) => `${formatNumber(value)} lost`,
  formatTick: tick,
};

/** Loss in a unit that holds for runs with windows of different lengths. */
export const LOSS_RATE: Measure = {
  ...LOSS,
  unit: "packets/ms",
  note: "packets a millisecond, when they are missed",
  values: (window, flow) =>
    window.flows[flow]?.lost.map((lost) => (lost * 1000) / (window.toUs - window.fromUs || Infinity)) ?? [],
  format: (value) => `${formatNumber(value)} lost a ms`,
};

export const LATENCY: Measure = {
  title: "Latency",
  unit: "µs",
  note: "mean in a window",
  values: ({ flows }, flow) =>
    flows[flow]?.latencyUs.map((us, index) => (flows[flow]?.received[index] ? us : null)) ?? [],
  format: formatTime,
  formatTick: (value) => (value ? formatTime(value) : "0"),
};

export const RECIRCULATION: Measure = {
  title: "Recirculation",
  unit: "% of the modelled rate",
  note: "% of the modelled ports' rate",
  values: ({ recirculationLoad }) => recirculationLoad.map((load) => load * 100),
  format: (value) => `${formatNumber(value)}%`,
  formatTick: tick,
};

/** Reduces the values of one window to the point of one line. */
export type Pick = (values: Value[]) => Value;

const over =
  (reduce: (known: number[]) => number): Pick =>
  (values) => {
    const known = values.filter((value) => value !== null);
    return known.length > 0 ? reduce(known) : null;
  };

export const highest = over((known) => known.reduce((a, b) => Math.max(a, b)));
export const lowest = over((known) => known.reduce((a, b) => Math.min(a, b)));
export const mean = over((known) => known.reduce((a, b) => a + b) / known.length);
export const one =
  (index: number): Pick =>
  (values) =>
    values[index] ?? null;
