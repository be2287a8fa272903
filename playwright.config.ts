import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/start-site.ts",
  outputDir: `test-results/${process.env.WINNERSET_NEXT_DIR ?? "default"}`,
  forbidOnly: Boolean(process.env.CI),
  workers: process.env.WINNERSET_E2E_URL ? 1 : 2,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  projects: [
    { name: "site", testIgnore: "*.shared.spec.ts" },
    { name: "shared", testMatch: "*.shared.spec.ts" },
  ],
  use: { screenshot: "only-on-failure", locale: "en-US" },
});
