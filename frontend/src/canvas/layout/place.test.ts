import { expect, test } from "vitest";
import type { LabLink, LabNode, Point } from "../../lab/document";
import { distance, LINK_LENGTH, project } from "./geometry";
import { place } from "./place";

function grid(side: number) {
  const nodes: LabNode[] = [];
  const links: LabLink[] = [];
  for (let n = 0; n < side * side; n++) {
    nodes.push({ id: `${n}` });
    if (n % side > 0) links.push({ a: `${n - 1}`, b: `${n}` });
    if (n >= side) links.push({ a: `${n - side}`, b: `${n}` });
  }
  return { nodes, links };
}

function closestPair(points: Point[]): number {
  return points.reduce(
    (least, a, i) => Math.min(least, ...points.slice(0, i).map((b) => distance(a, b))),
    Infinity,
  );
}

test.each([5, 20])("a grid of side %i unfolds, the same each time", (side) => {
  const { positions } = place({ topology: grid(side) });
  expect(closestPair([...positions.values()])).toBeGreaterThan(LINK_LENGTH * 0.4);
  expect(place({ topology: grid(side) }).positions).toEqual(positions);
});

test("nodes without coordinates go among their neighbours, and none hides another", () => {
  const nodes = [
    { id: "west", lat: 50, lon: 0 },
    { id: "twin", lat: 50, lon: 0 },
    { id: "east", lat: 50, lon: 10 },
    { id: "between" },
    { id: "leaf" },
    { id: "island" },
  ];
  const links = [
    { a: "west", b: "between" },
    { a: "between", b: "east" },
    { a: "east", b: "leaf" },
  ];
  const { positions, geographic } = place({ topology: { nodes, links } });
  expect(geographic).toBe(true);
  expect(positions.get("east")).toEqual(project(10, 50));
  expect(positions.get("between")?.x).toBeCloseTo(project(5, 50).x);
  expect(closestPair([...positions.values()])).toBeGreaterThan(10);
});

test("saved positions win, and hide the map if they ignore it", () => {
  const nodes = [
    { id: "A", lat: 50, lon: 5 },
    { id: "B", lat: 51, lon: 6 },
  ];
  const layout = { A: { x: 0, y: 0 }, B: { x: 100, y: 0 } };
  expect(place({ topology: { nodes }, layout })).toEqual({
    positions: new Map(Object.entries(layout)),
    geographic: false,
  });
});
