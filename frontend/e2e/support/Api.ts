import { existsSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { test } from "@playwright/test";
import type { LabDocument } from "../../src/lab/document";

/** The path of a file of the reference material. The test is skipped where that is absent. */
export function sharedFile(name: string): string {
  const path = resolve(import.meta.dirname, "../../../../shared", name);
  test.skip(!existsSync(path), `${name} is not in ../shared`);
  return path;
}

/** The API as the administrator, to set a scene and to check what the page has done. */
export class Api {
  constructor(
    readonly url: string,
    readonly token: string,
  ) {}

  /** Sends text and bytes as they are, and anything else as JSON. Throws if the server refuses. */
  async call<Answer>(
    method: string,
    path: string,
    content?: unknown,
    headers: Record<string, string> = {},
  ): Promise<Answer> {
    const raw = typeof content === "string" || content instanceof Uint8Array;
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      headers: {
        Authorization: `Bearer ${this.token}`,
        "Content-Type": raw ? "application/octet-stream" : "application/json",
        ...headers,
      },
      body: raw ? (content as BodyInit) : JSON.stringify(content),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${text}`);
    return text && response.headers.get("Content-Type")?.includes("json")
      ? JSON.parse(text)
      : (text as Answer);
  }

  /** Returns the id of a new lab, given as YAML or as an object. */
  async createLab(lab: string | object): Promise<string> {
    return (await this.call<{ id: string }>("POST", "/labs", lab)).id;
  }

  /** A lab of a topology file, with one flow from its first node to all others. */
  async importLab(file: string, flow: object = {}): Promise<string> {
    const name = basename(file);
    const { topology } = await this.call<Pick<LabDocument, "topology">>(
      "POST",
      `/topologies/import?name=${name}`,
      readFileSync(file),
    );
    const flows = [{ id: "tv", source: topology.nodes?.[0]?.id, receivers: "all", ...flow }];
    return this.createLab({ version: 1, name, topology, flows });
  }

  async document(lab: string): Promise<LabDocument> {
    return (await this.call<{ document: LabDocument }>("GET", `/labs/${lab}`)).document;
  }
}
