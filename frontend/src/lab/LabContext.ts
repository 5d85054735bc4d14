import { createContext, use, useEffect, useEffectEvent } from "react";
import type { Schemas } from "../api/client";
import type { LabDocument } from "./document";

export type Role = Schemas["Lab"]["role"];

/** A message of the lab's event socket. `open` is added here, for each connection and reconnection. */
export type LabMessage = Omit<Schemas["LabEvent"], "type"> & { type: Schemas["LabEvent"]["type"] | "open" };

/** The lab that is open. */
export interface Lab {
  id: string;
  /** The newest saved revision; it follows edits by anyone. */
  revision: number;
  /** The document of that revision. */
  document: LabDocument;
  role: Role;
  canEdit: boolean;
  /** Saves pending edits and gives the revision that holds them. Rejects if they cannot be saved. */
  save: () => Promise<number>;
  subscribe: (listener: (message: LabMessage) => void) => () => void;
}

export const LabContext = createContext<Lab | null>(null);

/** Invalidate this query after changing a lab other than through the editor. */
export const labKey = (id: string) => ["lab", id];

export function useLab(): Lab {
  const lab = use(LabContext);
  if (!lab) throw new Error("useLab needs a lab's route.");
  return lab;
}

/** Calls `listener` for each live message about the open lab. */
export function useLabMessages(listener: (message: LabMessage) => void): void {
  const { subscribe } = useLab();
  const onMessage = useEffectEvent(listener);
  useEffect(() => subscribe((message) => onMessage(message)), [subscribe]);
}
