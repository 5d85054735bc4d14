import { defineConfig } from "@playwright/test";
import e2e from "../playwright.config";

export default defineConfig(e2e, {
  testDir: ".",
  globalSetup: "../e2e/support/server.ts",
  outputDir: "../test-results",
  workers: 1,
  use: { viewport: { width: 1360, height: 820 } },
});
