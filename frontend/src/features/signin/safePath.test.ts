import { expect, it } from "vitest";
import { safePath } from "./safePath";

it("keeps a page of this site with its query", () => {
  expect(safePath("/labs/7/trace?flow=tv")).toBe("/labs/7/trace?flow=tv");
});

it.each([
  null,
  "",
  "//other.invalid",
  "/\\other.invalid",
  "/.//other.invalid",
  "https://other.invalid/",
  "//",
])("leads to the start page for %j", (next) => expect(safePath(next)).toBe("/"));
