import { useCallback } from "react";
import { useSearchParams } from "react-router";

type Change = Record<string, string | number | readonly string[] | undefined>;

/** A view's state in its URL. A change keeps the other parameters, and by default adds no history entry. */
export function useQueryState(): [URLSearchParams, (change: Change, options?: { push: boolean }) => void] {
  const [query, setQuery] = useSearchParams();
  const update = useCallback(
    (change: Change, options?: { push: boolean }) => {
      const next = new URLSearchParams(location.search);
      for (const [key, value] of Object.entries(change)) {
        next.delete(key);
        for (const item of [value ?? []].flat()) next.append(key, String(item));
      }
      setQuery(next, { replace: !options?.push });
    },
    [setQuery],
  );
  return [query, update];
}
