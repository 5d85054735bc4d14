import { type LabDocument, linksOf } from "../../lab/document";
import { reachable } from "../../lab/reach";

/**
 * How many of the receivers that a node's failure cuts off are the node itself: one for each flow and source
 * that reaches it. Where every node is a source, its own sending counts too, as it does for all nodes alike.
 */
export function ownLosses(
  { topology, flows = [] }: Pick<LabDocument, "topology" | "flows">,
  everySource: boolean,
): (node: string) => number {
  const links = linksOf(topology);
  const nodes = topology.nodes ?? [];
  const parts = new Map<string, Set<string>>();
  for (const { id } of nodes) {
    const part = parts.has(id) ? undefined : reachable(id, links);
    for (const member of part ?? []) if (part) parts.set(member, part);
  }
  const bfers = new Set(nodes.filter(({ bfer }) => bfer !== false).map(({ id }) => id));
  const losses = new Map<string, number>();
  const add = (node: string, count: number) => losses.set(node, (losses.get(node) ?? 0) + count);
  for (const { source, receivers } of flows) {
    const listed = receivers === "all" ? bfers : new Set(receivers);
    if (!everySource) {
      for (const node of listed) if (node !== source && parts.get(source)?.has(node)) add(node, 1);
      continue;
    }
    for (const part of new Set(parts.values())) {
      const inside = [...part].filter((node) => listed.has(node)).length;
      for (const node of part) {
        const receives = Number(listed.has(node));
        const hearsItself = node === source && receivers !== "all" ? receives : 0;
        add(node, receives * (part.size - 1) + inside - receives + hearsItself);
      }
    }
  }
  return (node) => losses.get(node) ?? 0;
}
