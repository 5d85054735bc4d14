import type { RouteObject } from "react-router";

/** Pages that need no sign-in, and have no frame. */
export const publicRoutes: RouteObject[] = [];

/** Pages inside the frame, for those who are signed in. */
export const pageRoutes: RouteObject[] = [];

/** Tabs of a lab, with paths relative to `/labs/:id`. */
export const labRoutes: RouteObject[] = [];
