import { expect, test } from "vitest";
import { buildScene } from "./scene";
import { Viewport } from "./Viewport";

const scene = buildScene({
  topology: {
    nodes: [{ id: "A" }, { id: "B" }],
    links: [
      { a: "A", b: "B" },
      { a: "B", b: "A" },
      { a: "A", b: "B" },
    ],
  },
  layout: { A: { x: 0, y: 0 }, B: { x: 100, y: 0 } },
});
const view = Viewport.framing(scene, 800, 600, { left: 0, top: -10, right: 100, bottom: 10 });

test.each(["A-B", "B-A", "A-B-2"])("the parallel link %s can be clicked on its own", (id) => {
  expect(view.elementAt(view.along(id, "A", 0.5) ?? { x: 0, y: 0 })).toEqual({ kind: "link", id });
});

test("a packet starts at the end that sends it, whichever way the link is written", () => {
  expect(view.along("B-A", "A", 0)).toEqual(view.node("A"));
});

test("framing what a viewport frames gives that viewport", () => {
  const again = Viewport.framing(scene, 800, 600, view.moved(3, 40, -70).frame());
  expect([again.k, again.x, again.y].map(Math.round)).toEqual([3, 40, -70]);
});
