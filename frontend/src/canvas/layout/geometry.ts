import type { Point } from "../../lab/document";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The length of a link in an automatic layout. */
export const LINK_LENGTH = 100;

const UNITS_PER_DEGREE = 100;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Mercator's projection into the units of a lab's `layout`. Saved positions rely on it staying the same. */
export function project(lon: number, lat: number): Point {
  const radians = (Math.max(-85, Math.min(85, lat)) * Math.PI) / 180;
  const y = (Math.log(Math.tan(Math.PI / 4 + radians / 2)) * 180) / Math.PI;
  return { x: lon * UNITS_PER_DEGREE, y: -y * UNITS_PER_DEGREE };
}

export function boxOf(points: Iterable<Point>): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box.left > box.right ? { left: 0, top: 0, right: 0, bottom: 0 } : box;
}

export function around({ x, y }: Point, across: number, down = across): Box {
  return { left: x - across, top: y - down, right: x + across, bottom: y + down };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function median(values: readonly number[]): number | undefined {
  return Float64Array.from(values).sort()[values.length >> 1];
}

/** The n-th seat round a point in a sunflower's pattern; seat 0 is the point itself. */
export function seat(centre: Point, n: number, gap: number): Point {
  const radius = gap * Math.sqrt(n);
  return {
    x: centre.x + radius * Math.cos(n * GOLDEN_ANGLE),
    y: centre.y + radius * Math.sin(n * GOLDEN_ANGLE),
  };
}
