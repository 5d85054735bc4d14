import type { BitMeaning, PlannedSubset } from "../api/types";
import type { Element } from "../canvas/types";

/** Whether a bit is that of a link, or the one that makes a node take the packet. */
export function standsFor({ kind, node, link }: BitMeaning, element: Element): boolean {
  return element.kind === "link" ? link === element.id : kind === "decap" && node === element.id;
}

/** The bits of an element in a subset, in order. */
export function bitsOf({ bits }: PlannedSubset, element: Element): number[] {
  return [...new Set(bits.filter((meaning) => standsFor(meaning, element)).map(({ bit }) => bit))];
}

/** The bits to write on nodes and links. What has bits in several of the subsets gets none. */
export function bitTags(subsets: readonly PlannedSubset[]): Record<"nodes" | "links", Map<string, string>> {
  const tagsOf = (owner: (meaning: BitMeaning) => string | undefined) => {
    const owned = new Map<string, { sets: Set<number>; bits: Set<number> }>();
    for (const { si, bits } of subsets) {
      for (const meaning of bits) {
        const id = owner(meaning);
        if (id === undefined) continue;
        const own = owned.get(id) ?? { sets: new Set(), bits: new Set() };
        owned.set(id, { sets: own.sets.add(si), bits: own.bits.add(meaning.bit) });
      }
    }
    const clear = [...owned].filter(([, { sets }]) => sets.size === 1);
    return new Map(clear.map(([id, { bits }]) => [id, [...bits].join(" ")]));
  };
  return {
    nodes: tagsOf(({ kind, node }) => (kind === "decap" ? node : undefined)),
    links: tagsOf(({ kind, link }) => (kind === "link" ? link : undefined)),
  };
}
