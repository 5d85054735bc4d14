import { queryOptions } from "@tanstack/react-query";
import { useNavigate } from "react-router";
import { api, body, type Schemas } from "../../api/client";
import { upload } from "../../api/files";
import { useChange } from "../../api/useChange";
import type { LabDocument } from "../../lab/document";

export const LABS_KEY = ["labs"];

export type Example = Omit<Schemas["Example"], "document"> & { document: LabDocument };

export const examplesQuery = queryOptions({
  queryKey: ["examples"],
  queryFn: async () => {
    const found = await body(api.GET("/api/v1/examples", { params: { query: { size: 1000 } } }));
    return found.items as unknown as Example[];
  },
  staleTime: Number.POSITIVE_INFINITY,
});

export function createLab(file: Blob | string): Promise<Schemas["Lab"]> {
  return upload("/api/v1/labs", file);
}

/** Makes a lab from a file's content and opens it, on the editor or on another tab. */
export function useCreateLab() {
  const navigate = useNavigate();
  return useChange(
    LABS_KEY,
    "The lab was not made",
    async ({ file, tab = "" }: { file: string; tab?: string }) => {
      const { id } = await createLab(file);
      await navigate(`/labs/${id}${tab}`);
    },
  );
}
