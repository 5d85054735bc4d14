import type { Point } from "../../lab/document";
import type { Palette } from "../../ui/palette";
import { FONT } from "../../ui/theme";
import { around } from "../layout/geometry";
import { distanceTo, pointOn } from "../Viewport";
import type { DrawnLink, DrawnNode } from "./network";
import type { Occupancy } from "./Occupancy";
import { type Context, fill, stroke } from "./shapes";

const HALF_HEIGHT = 7;
const CHECKED_LINKS = 200;
/** Where along a link its tag may stand. */
const PLACES = [0.5, 0.35, 0.65, 0.25];

/** Draws the short texts on nodes and links. A badge is always drawn, and a tag where there is room. */
export function drawTags(
  context: Context,
  { nodes, links }: { nodes: readonly DrawnNode[]; links: readonly DrawnLink[] },
  room: Occupancy,
  palette: Palette,
): void {
  context.font = `600 10px ${FONT}`;
  context.textAlign = "center";
  const halfOf = (text: string) => Math.max(HALF_HEIGHT, context.measureText(text).width / 2 + 4);
  const write = (text: string, { x, y }: Point, color: string) => {
    context.fillStyle = color;
    context.fillText(text, x, y + 0.5);
  };
  const plate = (text: string, at: Point, corner: number, ground: string, edge: string, ink: string) => {
    const half = halfOf(text);
    room.take(around(at, half, HALF_HEIGHT));
    context.beginPath();
    context.roundRect(at.x - half, at.y - HALF_HEIGHT, 2 * half, 2 * HALF_HEIGHT, corner);
    fill(context, ground);
    stroke(context, edge, 1);
    write(text, at, ink);
  };

  for (const { at, radius, style } of nodes) {
    const { badge, tag, failed, hollow, color = palette.node } = style;
    if (badge) {
      const corner = { x: at.x + radius * 0.6 + halfOf(badge), y: at.y - radius * 0.6 - HALF_HEIGHT };
      plate(badge, corner, HALF_HEIGHT, palette.text, palette.text, palette.background);
    }
    if (!tag || failed || radius < 4) continue;
    const ground = hollow ? palette.land : color;
    if (halfOf(tag) > radius + 2) plate(tag, at, HALF_HEIGHT, ground, color, inkOn(ground));
    else write(tag, at, inkOn(ground));
  }
  const rivals = links.length <= CHECKED_LINKS ? links : [];
  for (const { curve, style } of links) {
    const { tag, failed, color = palette.link } = style;
    if (!tag) continue;
    const places = PLACES.slice(failed ? 1 : 0).map((t) => pointOn(curve, t));
    const half = halfOf(tag);
    const free = places.filter((place) => room.count(around(place, half, HALF_HEIGHT)) === 0);
    // On a crossing, a tag could be of either link.
    const at =
      free.find(
        (place) => !rivals.some((other) => other.curve !== curve && distanceTo(other.curve, 1, place) < half),
      ) ?? free[0];
    if (at) plate(tag, at, 3, palette.land, color, palette.text);
  }
}

/** Black or white, whichever reads better on a colour of the form #rrggbb. */
function inkOn(color: string): string {
  const [r = 0, g = 0, b = 0] = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  return 0.3 * r + 0.59 * g + 0.11 * b > 135 ? "#10141a" : "#ffffff";
}
