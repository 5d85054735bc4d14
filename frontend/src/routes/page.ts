import type { ComponentType } from "react";
import type { RouteObject } from "react-router";

/** A route whose page, the default export of a module, is loaded on first use. "" is the index route. */
export function page(path: string, load: () => Promise<{ default: ComponentType }>): RouteObject {
  const lazy = async () => ({ Component: (await load()).default });
  return path === "" ? { index: true, lazy } : { path, lazy };
}
