import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { api, body } from "../api/client";
import type { LabDocument } from "./document";
import { useLab } from "./LabContext";
import { asDocument } from "./labStore";
import { equal } from "./merge";

function substance({ name: _name, description: _description, layout: _layout, ...rest }: LabDocument) {
  return rest;
}

/**
 * The document of a revision of the open lab. It is `outdated` if the lab has since changed in a way that
 * can change results; otherwise the newest document stands in, with its positions.
 */
export function useRevision(revision: number | undefined) {
  const lab = useLab();
  const newest = revision === undefined || revision === lab.revision;
  const path = { id: lab.id, revision: revision ?? lab.revision };
  const { data, error } = useQuery({
    queryKey: ["revision document", path],
    queryFn: async () =>
      asDocument(
        (await body(api.GET("/api/v1/labs/{id}/revisions/{revision}", { params: { path } }))).document,
      ),
    staleTime: Number.POSITIVE_INFINITY,
    enabled: !newest,
  });
  const outdated = useMemo(
    () => !newest && !!data && !equal(substance(data), substance(lab.document)),
    [newest, data, lab.document],
  );
  return {
    document: newest || (data && !outdated) ? lab.document : data,
    outdated,
    error: newest ? null : error,
  };
}
