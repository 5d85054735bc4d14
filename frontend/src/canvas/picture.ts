import { drawNetwork, type Look } from "./draw/network";
import { drawOutline, type Outline } from "./draw/outline";
import { prepare } from "./NetworkLayer";
import type { Viewport } from "./Viewport";

/** Pixels of the file for one of the screen, enough for print. */
const SCALE = 3;

/** What a canvas shows, as a PNG file. */
export function pictureOf(view: Viewport, look: Look, outline: Outline | undefined): Promise<Blob> {
  const canvas = document.createElement("canvas");
  const context = prepare(canvas, view, SCALE);
  context.fillStyle = look.palette.background;
  context.fillRect(0, 0, view.width, view.height);
  if (outline && view.scene.geographic) drawOutline(context, view, outline, look.palette);
  drawNetwork(context, view, look);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The picture is too large.")))),
  );
}
