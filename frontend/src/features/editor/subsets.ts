import { linksOf, type NamedLink, type Subset, type Topology } from "../../lab/document";

export function membersIn({ nodes, adjacencies }: Subset): Set<string> {
  return new Set(nodes ?? adjacencies?.map(({ node }) => node));
}

/** The links of a subset: those that it lists, or else all between its members. */
export function linksIn(topology: Topology, subset: Subset): NamedLink[] {
  const members = membersIn(subset);
  const listed = subset.links && new Set(subset.links);
  return linksOf(topology).filter(({ id, a, b }) => listed?.has(id) ?? (members.has(a) && members.has(b)));
}

/** A subset of members as hand-written tables: a bit for each link, each virtual link and each BFER. */
export function asAdjacencies(topology: Topology, subset: Subset): Subset {
  const silent = new Set(topology.nodes?.filter(({ bfer }) => bfer === false).map(({ id }) => id));
  const bothWays = (a: string, b: string, rest: { action: string; link?: string }) => [
    { node: a, ...rest, to: b },
    { node: b, ...rest, to: a },
  ];
  const byBit = [
    ...linksIn(topology, subset).map(({ id, a, b }) => bothWays(a, b, { action: "connected", link: id })),
    ...(subset.virtualLinks ?? []).map(({ a, b }) => bothWays(a, b, { action: "routed" })),
    ...(subset.nodes ?? []).filter((node) => !silent.has(node)).map((node) => [{ node, action: "decap" }]),
  ];
  const adjacencies = byBit.flatMap((entries, index) =>
    entries.map(({ node, ...rest }) => ({ node, bit: index + 1, ...rest })),
  );
  return subset.si === undefined ? { adjacencies } : { si: subset.si, adjacencies };
}
