import pg from "pg";
import { log } from "../runtime/log.ts";
import { settings } from "../runtime/settings.ts";
import { singleton } from "../runtime/singleton.ts";
import { DurableConnection, type Statement } from "./connection.ts";

const CONNECT_TIMEOUT_MS = 6000;

// The server's own defaults may differ. Whoever has waited for a lock must see what its holder committed, and times and
// floats must read back as they were stored. Warnings must arrive, since one of them says that a commit is not durable.
// A receipt promises that its entry is on disk, the standby's too.
const SESSION_SETUP = `
  SET default_transaction_isolation = 'read committed';
  SET TIME ZONE 'UTC';
  SET DateStyle = ISO;
  SET extra_float_digits = 1;
  SET client_min_messages = warning;
  SET lock_timeout = '6s';
  SET idle_in_transaction_session_timeout = '2min';
  SELECT set_config('winnerset.connection', gen_random_uuid()::text, false);
  SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') <> 'remote_apply'`;

export function createPool(url: string, size: number): pg.Pool {
  const created = new pg.Pool({
    Client: DurableConnection,
    connectionString: url,
    max: size,
    application_name: "winnerset",
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    allowExitOnIdle: true,
    onConnect: async (client) => void (await client.query(mayBeLost(SESSION_SETUP))),
  });
  created.on("error", (error) => log.debug({ err: error }, "an idle database connection was lost"));
  return created;
}

/** A statement that skips the barrier, because its result is neither shown nor kept. */
export function mayBeLost(text: string, values?: unknown[]): Statement {
  return { text, values, mayBeLost: true };
}

const current = singleton<{ pool?: pg.Pool }>("pool", () => ({}));

export function pool(): pg.Pool {
  if (!current.pool) {
    const { databaseUrl, poolSize } = settings();
    if (!databaseUrl) throw new Error("The database is used before start-up has found it.");
    current.pool = createPool(databaseUrl, poolSize);
  }
  return current.pool;
}

/** Gives up on connections that are never handed back. */
export async function closePool(): Promise<void> {
  const closing = current.pool?.end();
  current.pool = undefined;
  await Promise.race([closing, new Promise((resolve) => setTimeout(resolve, 2000).unref())]);
}

/** Runs `work` on one connection for as long as it takes, and commits only if it succeeds. Not for requests. */
export async function inTransaction<T>(
  source: pg.Pool,
  work: (client: pg.PoolClient) => Promise<T>,
  mode = "",
): Promise<T> {
  const client = (await source.connect()) as pg.PoolClient & DurableConnection;
  try {
    await client.query(`BEGIN ${mode}; SET LOCAL lock_timeout = 0`);
    client.isPatient = true;
    const result = await work(client);
    await client.query("COMMIT");
    client.isPatient = false;
    client.release();
    return result;
  } catch (error) {
    // Dropping the connection rolls back, in whatever state it is.
    client.release(true);
    throw error;
  }
}
