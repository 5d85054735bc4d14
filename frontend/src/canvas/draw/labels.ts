import type { Palette } from "../../ui/palette";
import { FONT } from "../../ui/theme";
import type { Box } from "../layout/geometry";
import type { Viewport } from "../Viewport";
import type { DrawnNode } from "./network";
import { type Context, fill } from "./shapes";

const HEIGHT = 14;
const LONGEST = 32;
const CELL = 4;
/** A crowded drawing gets at most one label for this many square pixels. */
const AREA_PER_LABEL = 14_000;

/** Which parts of the canvas are taken, on a coarse grid. */
export class Occupancy {
  private readonly columns: number;
  private readonly cells: Uint8Array;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.columns = Math.ceil(width / CELL);
    this.cells = new Uint8Array(this.columns * Math.ceil(height / CELL));
  }

  take(box: Box): void {
    for (const row of this.rows(box)) row.fill(1);
  }

  isFree(box: Box): boolean {
    const inside = box.left >= 0 && box.top >= 0 && box.right <= this.width && box.bottom <= this.height;
    return inside && this.rows(box).every((row) => !row.includes(1));
  }

  private rows({ left, top, right, bottom }: Box): Uint8Array[] {
    const from = Math.max(0, Math.round(left / CELL));
    const to = Math.max(from, Math.min(this.columns, Math.round(right / CELL)));
    const rows = [];
    for (let row = Math.max(0, Math.round(top / CELL)); row < Math.round(bottom / CELL); row++) {
      rows.push(this.cells.subarray(row * this.columns + from, row * this.columns + to));
    }
    return rows;
  }
}

/** Draws the badges, then the names that find a free side of their node, those of large and busy nodes first. */
export function drawLabels(
  context: Context,
  view: Viewport,
  nodes: readonly DrawnNode[],
  palette: Palette,
): void {
  const room = new Occupancy(view.width, view.height);
  for (const { at, radius } of nodes) {
    room.take({ left: at.x - radius, top: at.y - radius, right: at.x + radius, bottom: at.y + radius });
  }
  context.textBaseline = "middle";
  context.font = `600 10px ${FONT}`;
  for (const node of nodes) drawBadge(context, node, room, palette);

  context.font = `500 ${view.radius > 6 ? 12 : 11}px ${FONT}`;
  context.strokeStyle = view.scene.geographic ? palette.land : palette.background;
  context.lineWidth = 3;
  const crowded = view.radius < 4;
  const most = crowded ? (view.width * view.height) / AREA_PER_LABEL : 600;
  const ranked = nodes.toSorted((a, b) => b.radius - a.radius || b.node.links.length - a.node.links.length);
  for (const drawn of ranked.slice(0, most)) {
    const letters = [...drawn.node.name];
    const text = letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : drawn.node.name;
    const box = sides(drawn, context.measureText(text).width + 6).find((side) => room.isFree(side));
    if (!box) continue;
    room.take(box);
    context.fillStyle = drawn.style.color === palette.faint || crowded ? palette.dimmed : palette.text;
    context.strokeText(text, box.left + 3, box.top + HEIGHT / 2);
    context.fillText(text, box.left + 3, box.top + HEIGHT / 2);
  }
}

/** The four places for a name, those that the node's links point at last. */
function sides({ node, at, radius, style }: DrawnNode, width: number): Box[] {
  const gap = radius * (style.shape === "diamond" ? 1.25 : 1) + (style.ring ? 6 : 3);
  const angles = node.links.slice(0, 12).map(({ a, b }) => {
    const other = a === node ? b : a;
    return Math.atan2(other.y - node.y, other.x - node.x);
  });
  const side = (left: number, top: number, angle: number) => ({
    left,
    top,
    right: left + width,
    bottom: top + HEIGHT,
    crossed: Math.max(0.3, ...angles.map((link) => Math.cos(link - angle))),
  });
  return [
    side(at.x - width / 2, at.y + gap, Math.PI / 2),
    side(at.x - width / 2, at.y - gap - HEIGHT, -Math.PI / 2),
    side(at.x + gap, at.y - HEIGHT / 2, 0),
    side(at.x - gap - width, at.y - HEIGHT / 2, Math.PI),
  ].sort((a, b) => a.crossed - b.crossed);
}

function drawBadge(
  context: Context,
  { at, radius, style }: DrawnNode,
  room: Occupancy,
  palette: Palette,
): void {
  if (!style.badge) return;
  const width = context.measureText(style.badge).width + 8;
  const [left, top] = [at.x + radius * 0.6, at.y - radius * 0.6 - HEIGHT];
  room.take({ left, top, right: left + width, bottom: top + HEIGHT });
  context.beginPath();
  context.roundRect(left, top, width, HEIGHT, HEIGHT / 2);
  fill(context, palette.text);
  context.fillStyle = palette.background;
  context.fillText(style.badge, left + 4, top + HEIGHT / 2 + 0.5);
}
