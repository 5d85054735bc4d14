import type { Plan } from "../../api/types";
import { BitMeanings } from "../../bits/meanings";
import { Drawing } from "../../canvas/Drawing";
import { sizeOf } from "../../canvas/elements";
import type { Elements } from "../../lab/document";
import type { Palette } from "../../ui/palette";
import type { Entry } from "./EntryTable";

/** Marks a switch, and what one of its entries matches, clears, adds and sends on. */
export function drawEntry(
  node: string,
  entry: Entry | undefined,
  plan: Plan | undefined,
  palette: Palette,
): Drawing {
  const drawing = new Drawing(entry && palette.faint);
  const layer = (label: string, color: string, elements: Elements, dashed = false) =>
    drawing
      .nodes(elements.nodes, { color, hollow: dashed })
      .links(elements.links, { color, dashed, width: 2.2 })
      .explain(sizeOf(elements), label, color, dashed ? "dashed" : "line");
  if (entry) {
    const meanings = new BitMeanings(plan, entry.si);
    const matched = meanings.elements(entry.bits);
    layer("Cleared", palette.node, meanings.elements(entry.reset), true);
    layer("Matched", palette.accent, matched);
    layer("Added", palette.repair, meanings.elements(entry.add));
    // The port of a plain BIFT entry is the link that it matches.
    if (entry.link !== undefined && !matched.links?.includes(entry.link))
      layer("Port", palette.source, { links: [entry.link] });
  }
  return drawing.nodes([node], { color: palette.accent, ring: palette.text, scale: 1.3 });
}
