import { isFields, own, type Path } from "./merge";

export function getIn(value: unknown, path: Path): unknown {
  return path.reduce(own, value);
}

/**
 * A copy with another value at a path. `undefined` removes the key or the item, and with it the sections
 * and lists that this leaves empty.
 */
export function setIn<T>(root: T, path: Path, value: unknown): T {
  const [step, ...rest] = path;
  if (step === undefined) return value as T;
  const child = setIn(own(root, step), rest, value);
  const emptied = rest.length > 0 && value === undefined && Object.keys(child as object).length === 0;
  if (typeof step === "number") {
    const list = Array.isArray(root) ? root : [];
    return (child === undefined ? list.toSpliced(step, 1) : list.toSpliced(step, 1, child)) as T;
  }
  const fields = Object.entries({ ...(isFields(root) ? root : {}), [step]: emptied ? undefined : child });
  return Object.fromEntries(fields.filter(([, item]) => item !== undefined)) as T;
}
