import { expect, it } from "vitest";
import { formatEstimate, plotOf, withNamedSeries } from "./sweepResult";

const quantity = (name: string, unit = "") => ({ name, label: name, unit });
const point = (size: number, tunnel: string, mean?: number) => ({
  values: { size, tunnel },
  metrics: Object.fromEntries(mean === undefined ? [] : [["rate", { samples: 1, mean }]]),
});
const RESULT = {
  parameters: [quantity("size", "bytes"), quantity("tunnel")],
  points: [point(128, "mpls", 2), point(128, "ip"), point(64, "mpls", 1), point(64, "ip", 3)],
};

it("draws a line for each value of the other parameters, without the points that failed", () => {
  const { series } = plotOf(RESULT, quantity("size"), quantity("rate"));
  expect(series).toMatchObject([
    {
      label: "tunnel: mpls",
      points: [
        { x: 64, y: 1 },
        { x: 128, y: 2 },
      ],
    },
    { label: "tunnel: ip", points: [{ x: 64, y: 3 }] },
  ]);
});

it("makes categories of words", () => {
  const { x, series } = plotOf(RESULT, quantity("tunnel"), quantity("rate"));
  expect(x.categories).toEqual(["mpls", "ip"]);
  expect(series[1]).toMatchObject({
    label: "64 bytes",
    points: [
      { x: 0, y: 1 },
      { x: 1, y: 3 },
    ],
  });
});

it("names the parameter in a legend of bare values only", () => {
  const figure = plotOf(RESULT, quantity("size"), quantity("rate"));
  const bare = { ...figure, series: figure.series.map((one) => ({ ...one, label: one.label.slice(8) })) };
  expect([withNamedSeries(bare, RESULT), withNamedSeries(figure, RESULT)]).toEqual([figure, figure]);
});

it("rounds neither a large count nor a tiny loss away", () => {
  expect(formatEstimate({ samples: 1, mean: 1234567 })).toBe("1,234,567");
  expect(formatEstimate({ samples: 3, mean: 0.00012, low: 0.0001, high: 0.00014 })).toBe("0.00012 ± 0.00002");
});
