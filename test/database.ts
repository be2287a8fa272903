import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, inject } from "vitest";
import { closePool, createPool } from "../lib/db/pool.ts";
import { adoptSiteKey } from "../lib/db/site-identity.ts";
import { configure } from "../lib/runtime/settings.ts";

const uniqueName = () => `test_${randomUUID().replaceAll("-", "")}`;
const urlOf = (name: string) => new URL(`/${name}`, inject("clusterUrl")).href;

/** A database of its own on the run's PostgreSQL. Gives its URL. */
export async function createDatabase(kind: "migrated" | "empty" = "migrated", name = uniqueName()) {
  const admin = createPool(inject("clusterUrl"), 1);
  await admin.query(`CREATE DATABASE ${name} TEMPLATE ${kind === "empty" ? "template0" : "migrated"}`);
  await admin.end();
  return urlOf(name);
}

/**
 * Call at the top of a *.db.test.ts file: `db()`, `pool()` and `siteSigner()` then work on a fresh database.
 * Pass `env` to `startSite` or to a command to put it on the same database, with the same key.
 */
export function useTestDatabase() {
  const name = uniqueName();
  const env = { DATABASE_URL: urlOf(name), WINNERSET_DATA_DIR: path.join(tmpdir(), `winnerset-${name}`) };
  beforeAll(async () => {
    await createDatabase("migrated", name);
    configure(env);
    await adoptSiteKey();
  });
  afterAll(async () => {
    await closePool();
    rmSync(env.WINNERSET_DATA_DIR, { recursive: true, force: true });
  });
  return { url: env.DATABASE_URL, dataDir: env.WINNERSET_DATA_DIR, env };
}
