const HERE = "http://bierlab.invalid";

/** The page to open after signing in. Anything that would lead to another site gives the start page. */
export function safePath(next: string | null): string {
  if (!next?.startsWith("/") || !URL.canParse(next, HERE)) return "/";
  const { origin, pathname, search } = new URL(next, HERE);
  return origin === HERE && !pathname.startsWith("//") ? pathname + search : "/";
}
