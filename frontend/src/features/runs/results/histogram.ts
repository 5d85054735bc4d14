import type { Schemas } from "../../../api/client";
import { unitFor } from "../../../charts/time";

/** A histogram as a figure with a bar at the middle of each bin. */
export function histogramFigure(
  label: string,
  whose: string,
  { startUs, binUs, counts }: Schemas["TimeHistogram"],
) {
  const unit = unitFor(startUs + binUs * counts.length);
  const points = counts.map((y, bin) => ({ x: (startUs + (bin + 0.5) * binUs) / unit.us, y }));
  const figure: Schemas["Figure"] = {
    title: `${label} at ${whose}`,
    x: { label, unit: unit.name, logarithmic: false, categories: [] },
    y: { label: "Packets", unit: "", logarithmic: false, categories: [] },
    series: [{ label: whose, colour: 0, dashed: false, points }],
  };
  return { figure, bin: binUs / unit.us };
}
