import type { Pass } from "../api/types";

type Step = Pass["steps"][number];
type DropReason = NonNullable<Pass["outputs"][number]["reason"]>;

/** What each table of a switch is for. */
export const TABLE_PURPOSES: Record<Step["table"], string> = {
  ip: "Starts a flow on its way at the source, and forwards IP tunnels.",
  mpls: "Forwards tunnels by their label, and ends them.",
  mept: "The MPLS egress protection table: where a tunnel goes when its port is down.",
  bift: "The bit index forwarding table: what each of this switch's bits makes it do.",
  btaft: "The adjacency FRR table: the masks that take a copy round a failure.",
  "s-btaft":
    "The masks with which this switch stands in for a failed node, for each combination of that node's bits.",
};

/** Why a copy ends. */
export const DROP_CAUSES: Record<DropReason, string> = {
  "link-down": "The copy meets a failed link.",
  "node-down": "The copy is in a failed node.",
  "no-backup": "The port is down, and nothing leads round it.",
  "repair-blocked":
    "A repair copy meets a dead port and starts no second repair. After a node's failure, that is how the copy meant for that node should end.",
  "no-route": "No entry matches the packet.",
  "no-own-bits": "The BitString holds none of this switch's bits.",
  "ttl-expired": "The header has run out of hops.",
  "copy-limit": "The copies of this packet pass the limit.",
  "queue-full": "The port's queue is full.",
  "recirculation-full": "The recirculation queue is full.",
};
