import type { Schemas } from "../../../api/client";

export type Message = Schemas["StreamMessage"];
export type Start = Schemas["StartMessage"];
export type Stats = Schemas["StatsMessage"];
export type PacketTrace = Schemas["TraceMessage"];
export type NetworkEvent = Schemas["EventMessage"];
export type TimedHop = Schemas["TimedHop"];
