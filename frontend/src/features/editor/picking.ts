import { createContext, use, useEffect, useId, useLayoutEffect, useRef } from "react";
import type { Elements } from "../../lab/document";

/** A field that waits for clicks on the canvas. */
export interface Picker {
  key: string;
  hint: string;
  /** Hears of a click, or of all that lies in a box. */
  take: (elements: Elements) => void;
}

export const PickingContext = createContext<{
  picker: Picker | undefined;
  setPicker: (change: (picker: Picker | undefined) => Picker | undefined) => void;
}>({ picker: undefined, setPicker: () => {} });

/** Lets a field take the canvas's clicks until it is toggled off, another field takes over, or it is gone. */
export function usePicker(hint: string, onPick: (elements: Elements) => void) {
  const key = useId();
  const { picker, setPicker } = use(PickingContext);
  const latest = useRef(onPick);
  useLayoutEffect(() => {
    latest.current = onPick;
  });
  useEffect(
    () => () => setPicker((current) => (current?.key === key ? undefined : current)),
    [key, setPicker],
  );
  const take = (elements: Elements) => latest.current(elements);
  return {
    active: picker?.key === key,
    toggle: () => setPicker((current) => (current?.key === key ? undefined : { key, hint, take })),
  };
}
