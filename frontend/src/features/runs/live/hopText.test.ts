import { expect, it } from "vitest";
import { bitRanges } from "./hopText";

it("joins three or more bits in a row", () => {
  expect(bitRanges([2, 3, 6, 7, 8, 9, 64])).toBe("2, 3, 6–9, 64");
  expect(bitRanges([])).toBe("");
});
