import type { Schemas } from "../../api/client";
import type { Element } from "../../canvas/types";
import { formatNumber } from "../../ui/format";
import type { Verification } from "./useVerifyRun";

type Impact = Schemas["Impact"];

type Verdict = "repaired" | "cut-off" | "duplicated" | "lost";

/** A link or a node with the worst that its failure does. */
export interface Judged {
  element: Element;
  impact: Impact;
  verdict: Verdict;
}

/**
 * Receivers that are cut off already say nothing about a failure, nor do those that a node takes with it
 * by being one, which `own` counts.
 */
export function judge({ impacts, intact }: Verification, own: (node: string) => number): Judged[] {
  return impacts.map((impact) => {
    const { node, link = "", cutOff, lost, duplicated, looped } = impact;
    const element: Element = node === undefined ? { kind: "link", id: link } : { kind: "node", id: node };
    const unavoidable = intact.cutOff + (node === undefined ? 0 : own(node));
    if (lost > 0) return { element, impact, verdict: "lost" };
    if (duplicated > 0 || looped) return { element, impact, verdict: "duplicated" };
    return { element, impact, verdict: cutOff > unavoidable ? "cut-off" : "repaired" };
  });
}

export function impactText({ cutOff, lost, duplicated, looped }: Omit<Impact, "node" | "link">): string {
  const parts = [
    lost && `${formatNumber(lost)} lost`,
    duplicated && `${formatNumber(duplicated)} duplicated`,
    looped && "a loop",
    cutOff && `${formatNumber(cutOff)} cut off`,
  ];
  return parts.filter(Boolean).join(", ") || "Every receiver gets one copy";
}
