import { createContext, use, useEffect, useState, useSyncExternalStore } from "react";
import { Draft, type DraftState, isDirty, type Revision, type Unsaved } from "./Draft";
import { labStore } from "./labStore";

export const DraftContext = createContext<Draft | null>(null);

/** The open lab with the user's unsaved edits. */
export function useDraft(): [DraftState, Draft] {
  const draft = use(DraftContext);
  if (!draft) throw new Error("useDraft needs a lab's route.");
  return [useSyncExternalStore(draft.subscribe, () => draft.state), draft];
}

/** Makes a lab's draft. Work that is unsaved on leaving waits in the tab's storage until the user is back. */
export function useOpenDraft(id: string, user: string, newest: Revision): Draft {
  const key = `bierlab draft ${user} ${id}`;
  const [draft] = useState(
    () => new Draft(labStore(id), recall(key) ?? { saved: newest, document: newest.document }),
  );
  useEffect(() => draft.receive(newest), [draft, newest]);
  useEffect(() => {
    const saveQuietly = () => void draft.save().catch(() => {});
    const onUnload = (event: BeforeUnloadEvent) => {
      keep(key, draft.state);
      if (isDirty(draft.state)) event.preventDefault();
    };
    const stopListening = draft.subscribe(() => isDirty(draft.state) || keep(key, draft.state));
    addEventListener("beforeunload", onUnload);
    saveQuietly();
    return () => {
      removeEventListener("beforeunload", onUnload);
      stopListening();
      keep(key, draft.state);
      draft.save().then(
        () => keep(key, draft.state),
        () => {},
      );
    };
  }, [draft, key]);
  return draft;
}

function keep(key: string, { saved, document, typed }: Unsaved): void {
  try {
    if (isDirty({ saved, document, typed }))
      sessionStorage.setItem(key, JSON.stringify({ saved, document, typed }));
    else sessionStorage.removeItem(key);
  } catch {
    // The storage is full or switched off; the browser's prompt on leaving remains.
  }
}

function recall(key: string): Unsaved | null {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}
