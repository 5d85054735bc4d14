import type { Flow, LabDocument, Topology } from "../../lab/document";

/** What the lab file assumes where it is silent. A frame of 512 bytes takes 20 more on the wire. */
const DEFAULTS = { gbps: 10, packets: 1000, wireBits: 532 * 8, linkGbps: 100, delayUs: 5 };
const LEAST_GBPS = 1e-6;
/** Enough for a chart's hundred windows to be smooth, and few enough for a large network to run at once. */
const PACKETS = 5000;
/** A flow lasts this many times as long as its packets are under way. */
const CROSSINGS = 8;

/**
 * Traffic for a new flow that shows the network at work: a rate that its slowest link carries twice, for
 * long enough that all receivers get packets at the same time. It is empty where the defaults do that.
 */
export function fitTraffic(
  { topology, simulation }: Pick<LabDocument, "topology" | "simulation">,
  source: string,
): Pick<Flow, "gbps" | "packets"> {
  const carried = (topology.links ?? []).reduce(
    (least, { gbps = DEFAULTS.linkGbps }) => Math.min(least, gbps / 2),
    DEFAULTS.gbps,
  );
  if (simulation?.durationUs !== undefined) return carried < DEFAULTS.gbps ? { gbps: round(carried) } : {};
  const lastingGbps = (packets: number) =>
    (packets * DEFAULTS.wireBits) / (CROSSINGS * longestDelayUs(topology, source) * 1000);
  if (Math.min(carried, lastingGbps(DEFAULTS.packets)) >= DEFAULTS.gbps) return {};
  return { gbps: round(Math.min(carried, lastingGbps(PACKETS))), packets: PACKETS };
}

/** Rounds down to 1, 2 or 5 times a power of ten. */
function round(gbps: number): number {
  const [digits, exponent] = Math.max(LEAST_GBPS, gbps).toExponential().split("e");
  return Number(`${[5, 2].find((digit) => Number(digits) >= digit) ?? 1}e${exponent}`);
}

/** The delay to the farthest node, on the ways with the fewest links. */
function longestDelayUs({ links = [] }: Topology, source: string): number {
  const neighbours = new Map<string, [string, number][]>();
  for (const { a, b, delayUs = DEFAULTS.delayUs } of links) {
    neighbours.set(a, [...(neighbours.get(a) ?? []), [b, delayUs]]);
    neighbours.set(b, [...(neighbours.get(b) ?? []), [a, delayUs]]);
  }
  const reached = new Map([[source, 0]]);
  let longest = 0;
  // A map's iteration takes in what is added meanwhile, which makes this a breadth-first search.
  for (const [node, us] of reached) {
    longest = Math.max(longest, us);
    for (const [next, delayUs] of neighbours.get(node) ?? []) {
      if (!reached.has(next)) reached.set(next, us + delayUs);
    }
  }
  return longest;
}
