import { type Flow, linksOf, type Topology } from "../../lab/document";
import { reachable, receiversOf } from "../../lab/reach";
import { plural } from "../../ui/format";

/** What a drawn tree still lacks, to guide the one who draws it. */
export function treeFault(topology: Topology, flow: Flow): string | undefined {
  if (!flow.tree?.length) return undefined;
  const chosen = new Set(flow.tree);
  const links = linksOf(topology).filter(({ id }) => chosen.has(id));
  const reached = reachable(flow.source, links);
  const joined = links.filter(({ a }) => reached.has(a)).length;
  const missed = receiversOf(topology, flow).filter((id) => !reached.has(id)).length;
  if (joined >= reached.size) return "These links hold a cycle, so they are not a tree.";
  if (missed > 0) return `The tree does not yet reach ${plural(missed, "receiver")}.`;
  return joined < links.length ? "Some links are not joined to the source." : undefined;
}
