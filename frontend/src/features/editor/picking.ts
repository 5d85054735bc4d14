import { createContext, use, useEffect, useEffectEvent, useId, useState } from "react";
import type { Element } from "../../canvas/types";

/** A field that waits for clicks on the canvas. */
export interface Picker {
  key: string;
  hint: string;
  take: (element: Element) => void;
}

export const PickingContext = createContext<{
  picker: Picker | undefined;
  setPicker: (change: (picker: Picker | undefined) => Picker | undefined) => void;
}>({ picker: undefined, setPicker: () => {} });

/** Lets a field take the canvas's clicks until it is toggled off, another field takes over, or it is gone. */
export function usePicker(hint: string, onPick: (element: Element) => void) {
  const key = useId();
  const { picker, setPicker } = use(PickingContext);
  const [clicks] = useState(() => new EventTarget());
  const picked = useEffectEvent((event: Event) => onPick((event as CustomEvent<Element>).detail));
  useEffect(() => {
    const listener = (event: Event) => picked(event);
    clicks.addEventListener("pick", listener);
    return () => {
      clicks.removeEventListener("pick", listener);
      setPicker((current) => (current?.key === key ? undefined : current));
    };
  }, [clicks, key, setPicker]);
  const take = (detail: Element) => clicks.dispatchEvent(new CustomEvent("pick", { detail }));
  return {
    active: picker?.key === key,
    toggle: () => setPicker((current) => (current?.key === key ? undefined : { key, hint, take })),
  };
}
