#!/usr/bin/env node
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.env.WINNERSET_ROOT = fileURLToPath(new URL("..", import.meta.url));
// Only a fresh checkout lacks it.
if (!existsSync(new URL("../dist/cli.js", import.meta.url))) (await import("../scripts/steps.mjs")).build("node");
await import("../dist/cli.js");
