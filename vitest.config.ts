import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["{lib,cli,workers,server,app,test}/**/*.test.ts"], testTimeout: 60_000 },
});
