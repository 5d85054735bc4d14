export type Path = readonly (string | number)[];

type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Keys can be node ids, so one such as "constructor" must not reach the prototype. */
export function own(fields: unknown, key: string | number): unknown {
  return typeof fields === "object" && fields !== null && Object.hasOwn(fields, key)
    ? (fields as Fields)[key]
    : undefined;
}

/** Whether two JSON values are the same, whatever the order of their keys. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => equal(item, b[i]));
  if (!isFields(a) || !isFields(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => equal(a[key], own(b, key)));
}

/** A path as the server spells it, such as `flows[0].source`. */
export function pathText(path: Path): string {
  return path.map((step, i) => (typeof step === "number" ? `[${step}]` : i ? `.${step}` : step)).join("");
}

/** A place that both sides changed in different ways. A value that is absent was deleted. */
export interface Clash {
  path: string;
  mine: unknown;
  theirs: unknown;
}

/**
 * Joins two sets of changes to one JSON value. Lists of things with ids are joined thing by thing, and other
 * lists count as one value. At a clash, the preferred side wins.
 */
export function merge<T>(
  base: T,
  mine: T,
  theirs: T,
  prefer: "mine" | "theirs",
): { value: T; clashes: Clash[] } {
  const clashes: Clash[] = [];

  function join(base: unknown, mine: unknown, theirs: unknown, path: string): unknown {
    if (equal(mine, theirs)) return mine;
    if (equal(base, theirs)) return mine;
    // Going deeper although only they changed it keeps my untouched parts, which are cached by identity.
    if (isFields(mine) && isFields(theirs)) {
      const [b, m, t] = [entries(base), entries(mine), entries(theirs)];
      return Object.fromEntries(joinAll(b, m, t, (key) => (path ? `${path}.${key}` : key)));
    }
    if (equal(base, mine)) return theirs;
    const [b, m, t] = [byId(base ?? []), byId(mine), byId(theirs)];
    if (b && m && t) return joinAll(b, m, t, (id) => `${path}[${id}]`).map(([, item]) => item);
    clashes.push({ path, mine, theirs });
    return prefer === "mine" ? mine : theirs;
  }

  function joinAll(base: Entries, mine: Entries, theirs: Entries, pathOf: (key: string) => string) {
    return [...new Set([...theirs.keys(), ...mine.keys()])]
      .map((key) => [key, join(base.get(key), mine.get(key), theirs.get(key), pathOf(key))] as const)
      .filter(([, value]) => value !== undefined);
  }

  return { value: join(base, mine, theirs, "") as T, clashes };
}

type Entries = ReadonlyMap<string, unknown>;

function entries(value: unknown): Entries {
  return new Map(isFields(value) ? Object.entries(value) : []);
}

function byId(list: unknown): Entries | undefined {
  if (!Array.isArray(list) || !list.every((item) => typeof own(item, "id") === "string")) return undefined;
  const items = new Map(list.map((item) => [item.id as string, item]));
  return items.size === list.length ? items : undefined;
}
