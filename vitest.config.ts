import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const named = (suffix: string): string[] => [`{app,cli,components,lib,scripts,server,test,workers}/**/*${suffix}`];

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: "100%",
    // Tests must never reach the database or the key of a real site.
    env: {
      DATABASE_URL: "",
      WINNERSET_DATA_DIR: "",
      WINNERSET_SITE_KEY: "",
      WINNERSET_SITE_KEY_FILE: "",
      WINNERSET_PUBLIC_URL: "",
      WINNERSET_LOG_LEVEL: process.env.WINNERSET_LOG_LEVEL ?? "error",
    },
    projects: [
      {
        extends: true,
        test: { name: "unit", include: named(".test.ts"), exclude: named(".{db,shared}.test.ts") },
      },
      {
        extends: true,
        test: { name: "database", include: named(".db.test.ts"), globalSetup: "test/cluster-setup.ts" },
      },
      { extends: true, test: { name: "shared", include: named(".shared.test.ts") } },
    ],
  },
});
