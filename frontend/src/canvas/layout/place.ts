import type { LabDocument, LabNode, Point, Topology } from "../../lab/document";
import { boxOf, distance, LINK_LENGTH, median, overlap, project, seat } from "./geometry";
import { hopsFrom, layOutByStress, type Vertex } from "./stress";

export interface Placement {
  positions: ReadonlyMap<string, Point>;
  /** Whether the positions belong on the map. */
  geographic: boolean;
}

const UNCROWDED_UP_TO = 200;

const cache = new WeakMap<Topology, { layout: LabDocument["layout"]; placement: Placement }>();

/**
 * Gives every node a position: its saved one, else that of its coordinates, else one among its neighbours.
 * Parts of the network with nothing to go by are laid out automatically.
 */
export function place({ topology, layout }: Pick<LabDocument, "topology" | "layout">): Placement {
  const cached = cache.get(topology);
  if (cached && cached.layout === layout) return cached.placement;
  const placement = compute(topology, new Map(Object.entries(layout ?? {})));
  cache.set(topology, { layout, placement });
  return placement;
}

function compute(topology: Topology, saved: ReadonlyMap<string, Point>): Placement {
  const nodes = topology.nodes ?? [];
  const vertices = new Map(nodes.map(({ id }): [string, Vertex] => [id, { x: 0, y: 0, neighbours: [] }]));
  const edges: [Vertex, Vertex][] = [];
  for (const link of topology.links ?? []) {
    const [a, b] = [vertices.get(link.a), vertices.get(link.b)];
    if (!a || !b || a === b || a.neighbours.includes(b)) continue;
    a.neighbours.push(b);
    b.neighbours.push(a);
    edges.push([a, b]);
  }

  const located = coordinatesOf(nodes, saved);
  const fixed = new Set<Vertex>();
  for (const [id, vertex] of vertices) {
    const point = saved.get(id) ?? located.get(id);
    if (point) fixed.add(Object.assign(vertex, { x: point.x, y: point.y }));
  }
  const lengths = edges.filter((ends) => ends.every((end) => fixed.has(end))).map(([a, b]) => distance(a, b));
  const { left, right, top, bottom } = boxOf(fixed);
  const extent = Math.max(right - left, bottom - top);
  const unit =
    median(lengths.filter((length) => length > 0)) ?? (extent / Math.sqrt(fixed.size) || LINK_LENGTH);

  const attached = attach(fixed, unit);
  separate(attached, Math.min(unit / 4, extent / 40 || Infinity));
  if (attached.size <= UNCROWDED_UP_TO) {
    const movable = [...vertices].filter(([id, vertex]) => attached.has(vertex) && !saved.has(id));
    uncrowd(
      movable.map(([, vertex]) => vertex),
      Math.min(unit / 3, extent / 32),
    );
  }
  addIslands([...vertices.values()], attached, unit);
  const positions = new Map([...vertices].map(([id, { x, y }]) => [id, saved.get(id) ?? { x, y }]));
  return { positions, geographic: located.size > 0 };
}

/** The projected coordinates, or none where they are too few or the saved positions ignore the map. */
function coordinatesOf(nodes: readonly LabNode[], saved: ReadonlyMap<string, Point>): Map<string, Point> {
  const located = new Map<string, Point>();
  for (const { id, lat, lon } of nodes) if (lat != null && lon != null) located.set(id, project(lon, lat));
  const box = boxOf(located.values());
  const spread = box.right > box.left || box.bottom > box.top;
  const shown = boxOf([...located].map(([id, point]) => saved.get(id) ?? point));
  return spread && located.size >= nodes.length / 5 && overlap(box, shown) ? located : new Map();
}

/** Places all that the fixed vertices reach, and returns them with the fixed ones. */
function attach(fixed: ReadonlySet<Vertex>, unit: number): Set<Vertex> {
  const placed = new Set(fixed);
  for (const vertex of placed) {
    for (const next of vertex.neighbours) {
      if (!placed.has(next)) placed.add(Object.assign(next, { x: vertex.x, y: vertex.y }));
    }
  }
  const loose = [...placed].filter((vertex) => !fixed.has(vertex));
  for (let round = 0; round < 50; round++) {
    for (const vertex of loose) {
      vertex.x = vertex.neighbours.reduce((sum, { x }) => sum + x, 0) / vertex.neighbours.length;
      vertex.y = vertex.neighbours.reduce((sum, { y }) => sum + y, 0) / vertex.neighbours.length;
    }
  }
  // Averaging leaves a dead end on top of the node that it hangs from.
  const guests = new Map<Vertex, number>();
  for (const vertex of loose) {
    const host = vertex.neighbours.find((other) => distance(vertex, other) < unit / 5);
    if (!host) continue;
    guests.set(host, (guests.get(host) ?? 0) + 1);
    Object.assign(vertex, seat(host, guests.get(host) ?? 1, unit * 0.4));
  }
  return placed;
}

/** Moves apart vertices at one spot, such as the routers of one city. */
function separate(vertices: Iterable<Vertex>, gap: number): void {
  const taken = new Map<string, number>();
  for (const vertex of vertices) {
    const spot = `${vertex.x.toFixed(2)} ${vertex.y.toFixed(2)}`;
    const before = taken.get(spot) ?? 0;
    taken.set(spot, before + 1);
    Object.assign(vertex, seat(vertex, before, gap));
  }
}

/** Pushes apart vertices that would touch when the whole network is in view, such as neighbouring cities. */
function uncrowd(vertices: readonly Vertex[], gap: number): void {
  for (let round = 0; round < 20; round++) {
    vertices.forEach((a, index) => {
      for (const b of vertices.slice(0, index)) {
        const apart = distance(a, b);
        if (apart >= gap || apart === 0) continue;
        const push = (gap - apart) / (2 * apart);
        const [dx, dy] = [(a.x - b.x) * push, (a.y - b.y) * push];
        Object.assign(a, { x: a.x + dx, y: a.y + dy });
        Object.assign(b, { x: b.x - dx, y: b.y - dy });
      }
    });
  }
}

/** Lays out each part that is not yet placed, and sets them in rows under the rest. */
function addIslands(vertices: readonly Vertex[], placed: Set<Vertex>, unit: number): void {
  const rest = boxOf(placed);
  const islands: Vertex[][] = [];
  for (const vertex of vertices) {
    if (placed.has(vertex)) continue;
    const island = [...hopsFrom(vertex).keys()];
    for (const member of island) placed.add(member);
    if (island.length > 1) layOutByStress(island);
    islands.push(island);
  }
  const scale = unit / LINK_LENGTH;
  const width = Math.max(rest.right - rest.left, 1.5 * unit * Math.sqrt(islands.flat().length));
  let [x, y, rowHeight] = [0, rest.bottom + unit, 0];
  for (const island of islands.sort((a, b) => b.length - a.length)) {
    if (x > width) [x, y, rowHeight] = [0, y + rowHeight + unit, 0];
    const box = boxOf(island);
    for (const vertex of island) {
      vertex.x = rest.left + x + (vertex.x - box.left) * scale;
      vertex.y = y + (vertex.y - box.top) * scale;
    }
    x += (box.right - box.left) * scale + unit;
    rowHeight = Math.max(rowHeight, (box.bottom - box.top) * scale);
  }
}
