import { api, body } from "../api/client";
import type { LabStore, Revision } from "./Draft";
import type { LabDocument } from "./document";
import type { Role } from "./LabContext";

export type LabAnswer = Revision & { role: Role };

export function loadLab(id: string): Promise<LabAnswer> {
  return body(api.GET("/api/v1/labs/{id}", { params: { path: { id } } })) as Promise<LabAnswer>;
}

/** Has the server read and check a lab file. */
export async function parseLab(text: string): Promise<LabDocument> {
  const answer = await body(
    api.POST("/api/v1/labs/validate", {
      body: text,
      bodySerializer: (raw: unknown) => raw,
      headers: { "Content-Type": "application/yaml" },
    }),
  );
  return (answer as { document: LabDocument }).document;
}

export function labStore(id: string): LabStore {
  return {
    load: () => loadLab(id),
    parse: parseLab,
    save: (document, after) =>
      body(
        api.PUT("/api/v1/labs/{id}", {
          params: { path: { id }, header: { "If-Match": `"${after}"` } },
          body: document,
        }),
      ) as Promise<Revision>,
  };
}
