import type { Flow, LabLink, Topology } from "./document";

/** The nodes that some links connect to a start, the start among them. */
export function reachable(start: string, links: readonly LabLink[]): Set<string> {
  const neighbours = new Map<string, string[]>();
  const join = (from: string, to: string) => neighbours.get(from)?.push(to) ?? neighbours.set(from, [to]);
  for (const { a, b } of links) {
    join(a, b);
    join(b, a);
  }
  const reached = new Set([start]);
  for (const node of reached) for (const next of neighbours.get(node) ?? []) reached.add(next);
  return reached;
}

export function receiversOf(
  { nodes = [] }: Topology,
  { source, receivers }: Pick<Flow, "source" | "receivers">,
): string[] {
  if (receivers !== "all") return [...new Set(receivers)];
  return nodes.filter(({ id, bfer }) => bfer !== false && id !== source).map(({ id }) => id);
}
