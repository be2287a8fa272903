// Generates the Prisma client. Prisma only checks that its native schema engine exists, and that
// engine is a download from outside the package registry, so Node's own binary stands in for it.
import { execFileSync } from "node:child_process";

execFileSync(process.execPath, ["node_modules/prisma/build/index.js", "generate", "--no-hints"], {
  stdio: "inherit",
  env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
});
