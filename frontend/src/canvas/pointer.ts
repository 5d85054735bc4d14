import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import type { Point } from "../lab/document";
import { stroke } from "./draw/shapes";
import { distance } from "./layout/geometry";
import type { Renderer } from "./Renderer";
import type { SceneNode } from "./scene";
import type { Element, TopologyCanvasProps } from "./types";

/** What the pointer and the keyboard act on. */
export interface Handlers extends Pick<TopologyCanvasProps, "onPick" | "onMove" | "onConnect"> {
  onPoint: (element: Element | null, at?: Point) => void;
  accent: string;
}

const CLICK_PIXELS = 4;

/** Wires up panning, zooming, hovering, clicking and dragging. Returns the function that undoes it. */
export function attachPointer(host: HTMLElement, renderer: Renderer, handlers: () => Handlers): () => void {
  let press: { at: Point; node?: SceneNode; grip: Point; dragged: boolean } | undefined;
  let pointer: Point = { x: 0, y: 0 };
  let removeBand: (() => void) | undefined;

  const locate = (event: MouseEvent) => {
    const { left, top } = host.getBoundingClientRect();
    pointer = { x: event.clientX - left, y: event.clientY - top };
  };

  // The camera also moves without d3, which must hear of that before a gesture starts.
  const syncZoom = () => {
    const view = renderer.view;
    if (!view) return;
    select(host).property("__zoom", zoomIdentity.translate(view.x, view.y).scale(view.k));
    behaviour.scaleExtent([0.05 / view.scene.spacing, 20_000 / view.scene.spacing]);
  };

  const behaviour = zoom<HTMLElement, unknown>()
    .filter((event: MouseEvent) => !event.button && !press?.node)
    .on("zoom", ({ transform: { k, x, y } }: D3ZoomEvent<HTMLElement, unknown>) => {
      handlers().onPoint(null);
      renderer.camera.show(renderer.view?.moved(k, x, y).frame());
    });

  const onDown = (event: PointerEvent) => {
    const view = renderer.view;
    if (event.button || !view) return;
    locate(event);
    syncZoom();
    const { onMove, onConnect } = handlers();
    const element = onMove || onConnect ? view.elementAt(pointer) : null;
    const node = element?.kind === "node" ? view.scene.nodes.get(element.id) : undefined;
    const centre = node ? view.toPixels(node) : pointer;
    press = { at: pointer, node, grip: { x: centre.x - pointer.x, y: centre.y - pointer.y }, dragged: false };
    if (onMove || onConnect) renderer.hold();
    host.setPointerCapture(event.pointerId);
    host.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  };

  const drawBand = (node: SceneNode) =>
    renderer.addPainter((context, view) => {
      const from = view.node(node.id) ?? pointer;
      context.beginPath();
      context.moveTo(from.x, from.y);
      context.lineTo(pointer.x, pointer.y);
      context.setLineDash([6, 5]);
      stroke(context, handlers().accent, 2);
      return false;
    });

  const onMove = (event: PointerEvent) => {
    const view = renderer.view;
    if (!view) return;
    locate(event);
    if (!press) {
      handlers().onPoint(view.elementAt(pointer), pointer);
      return;
    }
    press.dragged ||= distance(press.at, pointer) > CLICK_PIXELS;
    if (!press.dragged || !press.node) return;
    handlers().onPoint(null);
    if (handlers().onConnect) {
      removeBand ??= drawBand(press.node);
      renderer.repaint();
    } else {
      Object.assign(press.node, view.toLayout({ x: pointer.x + press.grip.x, y: pointer.y + press.grip.y }));
      renderer.redraw();
    }
  };

  const onUp = (event: PointerEvent) => {
    const [view, ended] = [renderer.view, press];
    press = undefined;
    removeBand?.();
    removeBand = undefined;
    if (!view || !ended) return;
    const { onPick, onMove, onConnect } = handlers();
    const element = view.elementAt(pointer);
    if (!ended.dragged) {
      if (event.type === "pointerup") onPick?.(element, view.toLayout(pointer));
    } else if (ended.node && onConnect) {
      if (element?.kind === "node" && element.id !== ended.node.id) onConnect(ended.node.id, element.id);
    } else if (ended.node) {
      onMove?.(ended.node.id, { x: ended.node.x, y: ended.node.y });
    }
  };

  const listening = new AbortController();
  const options = { signal: listening.signal };
  host.addEventListener("wheel", syncZoom, { ...options, capture: true, passive: true });
  host.addEventListener("pointerdown", onDown, options);
  host.addEventListener("pointermove", onMove, options);
  host.addEventListener("pointerup", onUp, options);
  host.addEventListener("pointercancel", onUp, options);
  host.addEventListener("pointerleave", () => handlers().onPoint(null), options);
  select(host).call(behaviour).on("dblclick.zoom", null);
  return () => {
    listening.abort();
    select(host).on(".zoom", null);
  };
}
