import { expect, it } from "vitest";
import { readParameter, SUGGESTIONS } from "./parameters";

const read = (values: string) => readParameter({ path: "p", values });

it("reads numbers, words and lists", () => {
  expect(read("64, mpls, [a, b], true,")).toEqual({
    parameter: { path: "p", values: [64, "mpls", ["a", "b"], true] },
    count: 4,
  });
});

it("counts a range with its ends", () => {
  expect(read("0.1 to 0.3 step 0.1")).toEqual({
    parameter: { path: "p", range: { from: 0.1, to: 0.3, step: 0.1 } },
    count: 3,
  });
  expect(read("1 to 1000 times 10")).toEqual({
    parameter: { path: "p", range: { from: 1, to: 1000, factor: 10 } },
    count: 4,
  });
  expect(read("1 to 4")).toMatchObject({ count: 4 });
});

it.each(["", "1, [2", "5 to 1", "1 to 5 step 0", "0 to 8 times 2", "1 to 8 times 1", "a to b"])(
  "refuses %j",
  (values) => {
    expect(read(values)).toHaveProperty("error");
  },
);

it("can read all that it suggests", () => {
  for (const { values } of Object.values(SUGGESTIONS)) expect(read(values)).toHaveProperty("count");
});
