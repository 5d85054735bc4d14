import type { Schemas } from "./client";

export type BitMeaning = Schemas["BitMeaning"];
export type HeaderView = Schemas["HeaderView"];
export type Pass = Schemas["Pass"];
export type Plan = Schemas["Plan"];
export type PlannedSubset = Schemas["PlannedSubset"];
export type Trace = Schemas["Trace"];
