import { Button, Text, UnstyledButton } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { formatNumber } from "./format";
import classes from "./lists.module.css";

interface Props<T> {
  label: string;
  items: readonly T[];
  /** How many show at first. */
  first?: number;
  onClick: (item: T) => void;
  /** Hears of the item under the pointer or the keyboard's focus. */
  onHover?: (item: T | undefined) => void;
  children: (item: T) => ReactNode;
}

const MORE = 50;

/** A list whose rows are buttons, and which grows on request. */
export function ActionList<T>({ label, items, first = 8, onClick, onHover, children }: Props<T>) {
  const [shown, setShown] = useState(first);
  return (
    <>
      <ul className={classes.actions} aria-label={label}>
        {items.slice(0, shown).map((item, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: rows have no state, and no identity but their place
          <li key={index}>
            <UnstyledButton
              onClick={() => {
                onHover?.(undefined);
                onClick(item);
              }}
              onPointerEnter={() => onHover?.(item)}
              onPointerLeave={() => onHover?.(undefined)}
              onFocus={() => onHover?.(item)}
              onBlur={() => onHover?.(undefined)}
            >
              {children(item)}
            </UnstyledButton>
          </li>
        ))}
      </ul>
      {items.length > shown && (
        <Button size="compact-xs" variant="subtle" onClick={() => setShown(shown + MORE)}>
          Show more ({formatNumber(items.length - shown)} left)
        </Button>
      )}
    </>
  );
}

/** A row's content: a name, and a note at its right. */
export function Split({ name, note, alarming }: { name: ReactNode; note: ReactNode; alarming?: boolean }) {
  return (
    <>
      <Text span inherit flex={1}>
        {name}
      </Text>
      <Text span inherit ta="right" maw="60%" c={alarming ? "var(--mantine-color-error)" : "dimmed"}>
        {note}
      </Text>
    </>
  );
}
