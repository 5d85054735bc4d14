import type { Elements } from "../../lab/document";
import type { Palette } from "../../ui/palette";
import type { Packet } from "../types";
import type { Viewport } from "../Viewport";
import { type Context, fill, stroke, traceCurve, traceShape } from "./shapes";

/** A packet with the time at which it sets off. */
export type Flight = Packet & { start: number };

export function drawGlow(context: Context, view: Viewport, elements: Elements, color: string): void {
  context.lineCap = "round";
  context.beginPath();
  for (const id of elements.links ?? []) {
    const link = view.scene.links.get(id);
    if (link) traceCurve(context, view.curve(link));
  }
  context.globalAlpha = 0.5;
  stroke(context, color, 5 + 3 * view.lineWidth);
  context.globalAlpha = 0.85;
  for (const id of elements.nodes ?? []) {
    const at = view.node(id);
    if (!at) continue;
    traceShape(context, at, view.radius * 1.3 + 4.5);
    stroke(context, color, 3.5);
  }
  context.globalAlpha = 1;
}

export function drawFlights(
  context: Context,
  view: Viewport,
  flights: readonly Flight[],
  now: number,
  palette: Palette,
) {
  const radius = Math.max(2.2, view.radius * 0.5);
  for (const { link, from, color, start, durationMs } of flights) {
    const at = now >= start && view.along(link, from, (now - start) / durationMs);
    if (!at || !view.shows(at)) continue;
    traceShape(context, at, radius);
    if (radius > 3) stroke(context, palette.background, 3);
    fill(context, color);
  }
}
