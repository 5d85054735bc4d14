import { useLocation } from "react-router";

/** The address of the sign-in page, which leads back to this one. */
export function useSignInUrl(): string {
  const { pathname, search } = useLocation();
  return pathname === "/" ? "/sign-in" : `/sign-in?next=${encodeURIComponent(pathname + search)}`;
}
