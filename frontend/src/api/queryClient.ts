import { MutationCache, QueryCache, QueryClient } from "@tanstack/react-query";
import { hasStatus, isTransient } from "./errors";

export const ME_KEY = ["me"];

/** A 401 means that the session has ended; asking again who is signed in leads to the sign-in page. */
function noticeSignOut(error: unknown): void {
  if (hasStatus(error, 401)) void queryClient.invalidateQueries({ queryKey: ME_KEY });
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
  mutationCache: new MutationCache({ onError: noticeSignOut }),
  defaultOptions: {
    // A server on loopback is there even when the browser believes itself offline.
    queries: {
      networkMode: "always",
      refetchOnWindowFocus: false,
      retry: (failures, error) => failures < 2 && isTransient(error),
    },
    mutations: { networkMode: "always" },
  },
});
