import type { BitMeaning, Plan } from "../api/types";
import type { Elements } from "../lab/document";
import type { Names } from "../lab/options";

/** What the bits of one set stand for. */
export class BitMeanings {
  private readonly byBit = new Map<number, BitMeaning[]>();
  private readonly paths = new Map<string, string[]>();
  /** The highest bit that has a meaning. */
  readonly highest: number = 0;

  constructor(plan: Plan | undefined, si: number | undefined) {
    const subset = plan?.subsets.find((candidate) => candidate.si === si);
    for (const meaning of subset?.bits ?? []) {
      this.byBit.set(meaning.bit, [...this.of(meaning.bit), meaning]);
      this.highest = Math.max(this.highest, meaning.bit);
    }
    for (const { id, path } of subset?.virtualLinks ?? []) this.paths.set(id, path);
  }

  of(bit: number): BitMeaning[] {
    return this.byBit.get(bit) ?? [];
  }

  /** The nodes and physical links that some bits stand for. */
  elements(bits: readonly number[]): Elements {
    const found = { nodes: [] as string[], links: [] as string[] };
    for (const { kind, node, to, link } of bits.flatMap((bit) => this.of(bit))) {
      if (kind !== "link" || link == null) found.nodes.push(node, ...(to == null ? [] : [to]));
      if (link != null) found.links.push(...(kind === "link" ? [link] : (this.paths.get(link) ?? [])));
    }
    return found;
  }

  describe(bit: number, names: Names): string {
    const words = this.of(bit).map(({ kind, node, to, bothDirections }) => {
      if (kind === "decap") return `decapsulate at ${names.node(node)}`;
      const ends = `${names.node(node)} ${bothDirections ? "↔" : "→"} ${names.node(to ?? "")}`;
      return `${kind === "link" ? "link" : "virtual link"} ${ends}`;
    });
    if (words.length > 0) return words.join("; ");
    return this.byBit.size > 0 ? "unused" : "belongs to a tunnel's set";
  }
}
