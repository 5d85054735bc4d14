const UNITS = [
  { name: "s", us: 1e6 },
  { name: "ms", us: 1e3 },
  { name: "µs", us: 1 },
];
const NANOSECONDS = { name: "ns", us: 1e-3 };

/** The unit in which a time of this size reads best. */
export function unitFor(us: number): { name: string; us: number } {
  return UNITS.find((unit) => Math.abs(us) >= unit.us || (us === 0 && unit.us === 1)) ?? NANOSECONDS;
}

/** A simulated time with four significant digits and its unit. */
export function formatTime(us: number): string {
  const unit = unitFor(us);
  return `${(us / unit.us).toLocaleString("en-US", { maximumSignificantDigits: 4 })} ${unit.name}`;
}
