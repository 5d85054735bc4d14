import type { Elements } from "../lab/document";
import type { Element } from "./types";

/** The set that holds just one element, or nothing for none. */
export function only(element: Element | null | undefined): Elements | undefined {
  if (!element) return undefined;
  return element.kind === "node" ? { nodes: [element.id] } : { links: [element.id] };
}

/** A list with an id added, or taken out if it was there. */
export function toggled(ids: readonly string[] | undefined, id: string): string[] {
  return ids?.includes(id) ? ids.filter((other) => other !== id) : [...(ids ?? []), id];
}
