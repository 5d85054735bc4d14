import type { Schemas } from "../../../api/client";

export type Message = Schemas["StreamMessage"];
export type Start = Schemas["StartMessage"];
export type Stats = Schemas["StatsMessage"];
export type PacketTrace = Schemas["TraceMessage"];
export type NetworkEvent = Schemas["EventMessage"];
export type TimedHop = Schemas["TimedHop"];

export type HopKind = "plain" | "tunnel" | "repair";

export function kindOf({ headers }: TimedHop): HopKind {
  if (headers.some(({ repaired }) => repaired)) return "repair";
  return headers[0]?.type === "mpls" || headers[0]?.type === "ip" ? "tunnel" : "plain";
}
