import type { Point } from "../../lab/document";
import { boxOf, LINK_LENGTH } from "./geometry";

/** A node with its neighbours, and the position that a layout gives it. */
export interface Vertex extends Point {
  neighbours: Vertex[];
}

/** Two vertices that should lie `hops` apart. Only `a` moves if `b` is a pivot that stands for many. */
interface Term {
  a: Vertex;
  b: Vertex;
  hops: number;
  weight: number;
  both: boolean;
}

const ALL_PAIRS_UP_TO = 200;
const PIVOTS = 30;
const SIBLINGS = 6;
const ROUNDS = 30;

/** The hop counts from a vertex to all that it reaches, nearest first. */
export function hopsFrom(start: Vertex): Map<Vertex, number> {
  const hops = new Map([[start, 0]]);
  for (const [vertex, count] of hops) {
    for (const next of vertex.neighbours) if (!hops.has(next)) hops.set(next, count + 1);
  }
  return hops;
}

/**
 * Places a connected graph so that distances on the page match hop counts, by stochastic gradient descent
 * on the stress. Large graphs keep only the distances to near vertices and a few pivots, so the cost is
 * linear. The same graph always gets the same layout.
 */
export function layOutByStress(vertices: readonly Vertex[]): void {
  const random = seededRandom();
  const terms = vertices.length <= ALL_PAIRS_UP_TO ? allPairs(vertices) : sparse(vertices);
  shuffle(terms, random);
  for (const vertex of vertices) Object.assign(vertex, { x: random(), y: random() });
  const firstStep = 1 / terms.reduce((least, term) => Math.min(least, term.weight), 1);
  const rounds = terms.length < 5000 ? 10 * ROUNDS : ROUNDS;
  for (let round = 0; round < rounds; round++) {
    const step = firstStep * (0.01 / firstStep) ** (round / (rounds - 1));
    for (const term of terms) relax(term, step);
  }
  level(vertices);
}

function relax({ a, b, hops, weight, both }: Term, step: number): void {
  const dx = a.x - b.x || 1e-6;
  const dy = a.y - b.y;
  const length = Math.sqrt(dx * dx + dy * dy);
  const pull = (Math.min(1, weight * step) * (length - hops)) / (2 * length);
  a.x -= pull * dx;
  a.y -= pull * dy;
  if (both) {
    b.x += pull * dx;
    b.y += pull * dy;
  }
}

function pair(a: Vertex, b: Vertex, hops: number): Term {
  return { a, b, hops, weight: 1 / hops ** 2, both: true };
}

function allPairs(vertices: readonly Vertex[]): Term[] {
  return vertices.flatMap((a, index) => {
    const hops = hopsFrom(a);
    return vertices.slice(0, index).map((b) => pair(a, b, hops.get(b) ?? 1));
  });
}

function sparse(vertices: readonly Vertex[]): Term[] {
  const terms: Term[] = [];
  for (const vertex of vertices) {
    vertex.neighbours.forEach((a, index) => {
      terms.push(pair(vertex, a, 1));
      for (const b of vertex.neighbours.slice(index + 1, index + 1 + SIBLINGS)) terms.push(pair(a, b, 2));
    });
  }
  const share = vertices.length / PIVOTS;
  const nearestPivot = new Map<Vertex, number>();
  let pivot = vertices[0];
  for (let count = 0; pivot && count < PIVOTS; count++) {
    const b: Vertex = pivot;
    let farthest = 0;
    for (const [a, hops] of hopsFrom(b)) {
      if (hops > 1) terms.push({ a, b, hops, weight: Math.min(share, hops) / hops ** 2, both: false });
      const nearest = Math.min(hops, nearestPivot.get(a) ?? hops);
      nearestPivot.set(a, nearest);
      if (nearest > farthest) [farthest, pivot] = [nearest, a];
    }
  }
  return terms;
}

/** Scales to layout units, and turns the drawing to where it is lowest, which suits a wide window. */
function level(vertices: readonly Vertex[]): void {
  const turned = ({ x, y }: Point, angle: number) => ({
    x: (x * Math.cos(angle) - y * Math.sin(angle)) * LINK_LENGTH,
    y: (x * Math.sin(angle) + y * Math.cos(angle)) * LINK_LENGTH,
  });
  let best = { angle: 0, height: Infinity };
  for (let angle = 0; angle < Math.PI; angle += Math.PI / 180) {
    const { top, bottom } = boxOf(vertices.map((vertex) => turned(vertex, angle)));
    if (bottom - top < best.height) best = { angle, height: bottom - top };
  }
  // The first node, often the source, goes on the left.
  const { left, right } = boxOf(vertices.map((vertex) => turned(vertex, best.angle)));
  const flip = vertices[0] && turned(vertices[0], best.angle).x > (left + right) / 2 ? Math.PI : 0;
  for (const vertex of vertices) Object.assign(vertex, turned(vertex, best.angle + flip));
}

function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

function shuffle<T>(items: T[], random: () => number): void {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [items[i], items[j]] = [items[j] as T, items[i] as T];
  }
}
