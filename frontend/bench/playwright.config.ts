import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

export default defineConfig(tests, {
  testDir: ".",
  globalSetup: "../e2e/support/server.ts",
  outputDir: "../test-results",
  fullyParallel: false,
  workers: 1,
  timeout: 300_000,
  expect: { timeout: 120_000 },
  use: { viewport: { width: 1920, height: 1080 }, contextOptions: { reducedMotion: "no-preference" } },
});
