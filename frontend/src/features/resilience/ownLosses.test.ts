import { expect, test } from "vitest";
import { ownLosses } from "./ownLosses";

const topology = {
  nodes: [{ id: "A" }, { id: "B" }, { id: "C", bfer: false }, { id: "apart" }],
  links: [
    { a: "A", b: "B" },
    { a: "B", b: "C" },
  ],
};
const flows = [{ id: "tv", source: "A", receivers: "all" as const }];
const NODES = ["A", "B", "C", "apart"];

test("a node takes only itself along, if the flow reached it", () => {
  expect(NODES.map(ownLosses({ topology, flows }, false))).toEqual([0, 1, 0, 0]);
});

test("with every source, a node stops hearing the others and stops sending", () => {
  expect(NODES.map(ownLosses({ topology, flows }, true))).toEqual([2 + 1, 2 + 1, 0 + 2, 0]);
});
