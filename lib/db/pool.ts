import pg from "pg";
import { log } from "../runtime/log.ts";
import { settings } from "../runtime/settings.ts";
import { singleton } from "../runtime/singleton.ts";

const CONNECT_TIMEOUT_MS = 10_000;

// A receipt promises that its entry is on disk, whatever the server's default. Stronger levels are kept.
const SESSION_SETUP = `
  SET TIME ZONE 'UTC';
  SET idle_in_transaction_session_timeout = '2min';
  SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`;

export function createPool(url: string, size: number): pg.Pool {
  const created = new pg.Pool({
    connectionString: url,
    max: size,
    application_name: "winnerset",
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    allowExitOnIdle: true,
    onConnect: async (client) => {
      // A lost connection also fails its query, where it is handled. Unheard, the event would end the process.
      client.on("error", () => {});
      await client.query(SESSION_SETUP);
    },
  });
  created.on("error", (error) => log.debug({ err: error }, "an idle database connection was lost"));
  // graphile-worker warns about a pool that has no listener for this.
  created.on("connect", () => log.debug("database connection opened"));
  return created;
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

/** Gives up on connections that are never handed back, such as a listener's. */
export async function closePool(): Promise<void> {
  const closing = current.pool?.end();
  current.pool = undefined;
  await Promise.race([closing, new Promise((resolve) => setTimeout(resolve, 2000).unref())]);
}

/** Runs `work` on one connection, and commits only if it succeeds. */
export async function inTransaction<T>(
  source: pg.Pool,
  work: (client: pg.PoolClient) => Promise<T>,
  mode = "",
): Promise<T> {
  const client = await source.connect();
  try {
    await client.query(`BEGIN ${mode}`);
    const result = await work(client);
    await client.query("COMMIT");
    client.release();
    return result;
  } catch (error) {
    // Dropping the connection rolls back, in whatever state it is.
    client.release(true);
    throw error;
  }
}
