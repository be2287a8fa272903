// Prisma's own migration engine is a download from outside the package registry. This runner keeps the
// same history table, so Prisma's tools accept the database.
import { createHash, randomUUID } from "node:crypto";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import type pg from "pg";
import { InputError } from "../ballots/input-error.ts";
import { packageRoot } from "../runtime/package-root.ts";
import { inTransaction } from "./pool.ts";

export interface AppliedMigration {
  name: string;
  checksum: string;
}

export interface Migration extends AppliedMigration {
  sql: string;
}

const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

export function readMigrations(folder = path.join(packageRoot(), "prisma", "migrations")): Migration[] {
  const file = (name: string): string => path.join(folder, name, "migration.sql");
  return readdirSync(folder)
    .filter((name) => existsSync(file(name)))
    .sort()
    .map((name) => {
      // A checkout with Windows line ends holds the same migration.
      const sql = readFileSync(file(name), "utf8").replaceAll("\r\n", "\n");
      return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
    });
}

export async function appliedMigrations(client: pg.ClientBase): Promise<AppliedMigration[]> {
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return rows;
}

/** Refuses a history that this release could not have written. `holder` is "database" or "backup". */
export function checkHistory(applied: AppliedMigration[], known: Migration[], holder: string): void {
  for (const { name, checksum } of applied) {
    const ours = known.find((migration) => migration.name === name);
    if (!ours) {
      throw new InputError(
        `The ${holder} has the migration ${JSON.stringify(name)}, which this release does not know.`,
        ["It comes from a newer release. Upgrade Winnerset."],
      );
    }
    if (ours.checksum !== checksum) {
      throw new InputError(`The migration ${name} has changed since it was applied to the ${holder}.`, [
        "Put the original file back, or start afresh with another data folder.",
      ]);
    }
  }
}

/** Applies what is missing within the caller's transaction. Processes that start together take turns. */
export async function applyMigrations(client: pg.ClientBase, migrations: Migration[]): Promise<string[]> {
  await client.query("SELECT pg_advisory_xact_lock(hashtext('winnerset.migrate'))");
  await client.query(HISTORY_TABLE);
  const applied = await appliedMigrations(client);
  checkHistory(applied, migrations, "database");
  const missing = migrations.filter(({ name }) => !applied.some((done) => done.name === name));
  for (const { name, sql, checksum } of missing) {
    await client.query(sql).catch((error: Error) => {
      error.message = `The migration ${name} failed: ${error.message}`;
      throw error;
    });
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
  }
  return missing.map(({ name }) => name);
}

/** An upgrade happens whole or not at all, so the previous release still runs after a failed one. */
export function migrate(source: pg.Pool, migrations = readMigrations()): Promise<string[]> {
  return inTransaction(source, (client) => applyMigrations(client, migrations));
}
