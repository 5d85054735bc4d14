import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, body } from "../api/client";
import { useLab } from "./LabContext";

/** The plan of a revision of the open lab, by default the newest. While it loads, the last one stands in. */
export function usePlan(revision?: number, enabled = true) {
  const lab = useLab();
  const params = { path: { id: lab.id }, query: { revision: revision ?? lab.revision } };
  return useQuery({
    queryKey: ["plan", params],
    queryFn: ({ signal }) => body(api.GET("/api/v1/labs/{id}/plan", { params, signal })),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 60_000,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    enabled,
  });
}
