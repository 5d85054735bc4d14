import { describe, expect, it } from "vitest";
import { categoryScale, extent, linearScale, logScale, niceTicks } from "./scale";

describe("niceTicks", () => {
  it("covers the range with round values", () => {
    expect(niceTicks(0, 99.2)).toEqual([0, 20, 40, 60, 80, 100]);
    expect(niceTicks(0.1, 0.33)).toEqual([0.1, 0.15, 0.2, 0.25, 0.3, 0.35]);
  });

  it("opens a range of one value", () => {
    expect(niceTicks(0, 0)).toEqual([0, 0.2, 0.4, 0.6, 0.8, 1]);
    expect(niceTicks(100, 100)).toEqual([90, 95, 100, 105, 110]);
  });
});

describe("scales", () => {
  it("places values between the outer ticks", () => {
    expect(linearScale(0, 97, 200, 0).position(25)).toBe(150);
    expect(logScale(2, 900, 0, 300).position(10)).toBeCloseTo(100);
    expect(categoryScale(4, 0, 400).position(0)).toBe(50);
  });

  it("finds the extent of more values than a call takes as arguments", () => {
    expect(extent(Array.from({ length: 500_000 }, (_, index) => index))).toEqual([0, 499_999]);
  });
});
