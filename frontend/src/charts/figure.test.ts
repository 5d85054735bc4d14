import { describe, expect, it } from "vitest";
import { aligned, axisOf, type Figure } from "./figure";
import { figureToCsv } from "./figureToCsv";
import { layOutPlot, usualAxes, WIDTH } from "./plotLayout";

const series = (label: string, heights: number[], colour = 0, dashed = false) => ({
  label,
  colour,
  dashed,
  points: heights.map((y, x) => ({ x, y })),
});
const figureOf = (lines: Figure["series"], categories: string[] = []): Figure => ({
  title: "T",
  x: { ...axisOf("Size", "bytes"), categories },
  y: axisOf("Rate"),
  series: lines,
});
const layOut = (figure: Figure, axes = {}) => layOutPlot(figure, { ...usualAxes(figure), ...axes });

describe("the y axis", () => {
  it("leaves out zero for high lines, but neither for bars nor for a flat line", () => {
    expect(layOut(figureOf([series("a", [70, 99])])).y.ticks[0]).toBe(70);
    expect(layOut(figureOf([series("a", [70, 99])], ["p", "q"])).y.ticks[0]).toBe(0);
    expect(layOut(figureOf([series("a", [99.1, 99.2])])).y.ticks[0]).toBe(0);
  });

  it("is the same in figures of the same quantity", () => {
    const [a, b] = [figureOf([series("a", [70, 99])]), figureOf([series("a", [62, 88])])];
    const other = { ...figureOf([series("a", [1, 2])]), y: axisOf("Loss") };
    expect(aligned([a, b, other]).map((figure) => layOut(figure).y.ticks[0])).toEqual([60, 60, 0]);
  });

  it("puts zero on a logarithmic axis's floor, and keeps a gap a gap", () => {
    const { y, box } = layOut(figureOf([series("a", [0, 2, Number.NaN, 900])]), { logY: true });
    expect([y.ticks, y.position(0), y.position(Number.NaN)]).toEqual([
      [1, 10, 100, 1000],
      box.bottom,
      Number.NaN,
    ]);
  });
});

it("wraps the names of categories, and slants those that cannot be wrapped", () => {
  const named = (name: string) => layOut(figureOf([series("a", [1])], [name, "b", "c", "d", "e"]));
  expect(named("Backup ingress, rewrite").xLabels[0]?.lines).toEqual(["Backup ingress,", "rewrite"]);
  const { slanted, xLabels } = named("x".repeat(200));
  expect([slanted, xLabels[0]?.lines[0]?.length]).toEqual([true, 23]);
});

it("names a reference once for all bars, and keeps a long name inside the figure", () => {
  const bars = ["a", "b".repeat(300)].flatMap((label, colour) => [
    series(label, [1], colour),
    series(`${label}, formula`, [1], colour, true),
  ]);
  const labels = layOut(figureOf(bars, ["p"])).legend.map((entry) => entry.series.label);
  expect(labels).toEqual(["a", expect.stringMatching(/^b+…$/), "formula"]);
  expect(labels[1]?.length).toBeLessThan(WIDTH / 6.4);
});

it("writes points unrounded, and names as text that no spreadsheet runs", () => {
  expect(figureToCsv(figureOf([series('=A1,"x"', [-1 / 3, Number.NaN])], ["p", "@q"])).split("\r\n")).toEqual(
    ["Series,Size (bytes),Rate", `"'=A1,""x""",p,-0.3333333333333333`, `"'=A1,""x""",'@q,`, ""],
  );
});
