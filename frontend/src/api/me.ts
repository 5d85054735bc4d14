import { useQuery } from "@tanstack/react-query";
import { api, body, type Schemas } from "./client";
import { hasStatus } from "./errors";
import { ME_KEY } from "./queryClient";

/** Who is signed in, or null. After signing in or out, call `queryClient.clear()`. */
export function useMe() {
  return useQuery({
    queryKey: ME_KEY,
    staleTime: Number.POSITIVE_INFINITY,
    queryFn: (): Promise<Schemas["Me"] | null> =>
      body(api.GET("/api/v1/me")).catch((error: unknown) => {
        if (hasStatus(error, 401)) return null;
        throw error;
      }),
  });
}
