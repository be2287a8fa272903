// One embedded PostgreSQL for a whole test run, with a migrated template for each file to copy.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { TestProject } from "vitest/node";
import { startEmbeddedPostgres } from "../lib/db/embedded.ts";
import { migrate } from "../lib/db/migrate.ts";
import { createPool } from "../lib/db/pool.ts";
import { log } from "../lib/runtime/log.ts";

declare module "vitest" {
  interface ProvidedContext {
    clusterUrl: string;
  }
}

export default async function setUp(project: TestProject) {
  log.level = "error";
  const dataDir = mkdtempSync(path.join(tmpdir(), "winnerset-cluster-"));
  const postgres = await startEmbeddedPostgres(dataDir, { fsync: "off" });
  const tearDown = async () => {
    await postgres.stop();
    rmSync(dataDir, { recursive: true, force: true });
  };
  const admin = createPool(postgres.url, 1);
  const template = createPool(new URL("/migrated", postgres.url).href, 2);
  try {
    await admin.query("CREATE DATABASE migrated");
    await migrate(template);
  } catch (error) {
    await tearDown();
    throw error;
  } finally {
    await Promise.all([admin.end(), template.end()]);
  }
  project.provide("clusterUrl", postgres.url);
  return tearDown;
}
