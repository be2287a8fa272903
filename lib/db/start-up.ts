// How every command that needs the database finds it and the site key.
import { existsSync } from "node:fs";
import { InputError } from "../ballots/input-error.ts";
import { log } from "../runtime/log.ts";
import { configure, settings } from "../runtime/settings.ts";
import { endWithLauncher } from "../runtime/supervise.ts";
import { waitUntil } from "../runtime/wait.ts";
import { clusterFolder } from "./cluster.ts";
import { findEmbeddedPostgres, startEmbeddedPostgres, type EmbeddedPostgres } from "./embedded.ts";
import { migrate } from "./migrate.ts";
import { closePool, pool } from "./pool.ts";
import { adoptSiteKey } from "./site-identity.ts";
import { isDatabaseUnavailable } from "./unavailable.ts";

const PATIENCE_SECONDS = 10;

/**
 * What to do about the embedded PostgreSQL when there is no DATABASE_URL: "own" runs it, "join" uses the one
 * that `serve` runs, and "borrow" does the same but runs it for the while if `serve` is not running.
 */
type Embedded = "own" | "join" | "borrow";

interface Options {
  embedded: Embedded;
  dataDir?: string;
  /** Whether a data folder that holds no database yet gets one. */
  create?: boolean;
}

export interface Connection {
  stop(): Promise<void>;
}

/** Makes `pool()` work, and leaves the database as it finds it. */
async function connect({ embedded, dataDir, create = true }: Options): Promise<Connection> {
  configure({ WINNERSET_DATA_DIR: dataDir });
  const postgres = settings().databaseUrl ? undefined : await reachEmbedded(embedded, create).catch(explainFolderFault);
  const stop = async (): Promise<void> => {
    await closePool();
    await postgres?.stop();
  };
  return orStop({ stop }, awaitDatabase);
}

async function prepare(): Promise<void> {
  const migrations = await migrate(pool());
  if (migrations.length > 0) log.info({ migrations }, "database migrated");
  await adoptSiteKey().catch(explainFolderFault);
}

/** Makes `db()`, `pool()` and `siteSigner()` work, on a database that is up to date. */
export async function startUp(options: Options): Promise<Connection> {
  if (options.embedded === "join") endWithLauncher();
  return orStop(await connect(options), prepare);
}

type CommandOptions = Omit<Options, "embedded">;

/** Runs one short command on the database as it is, whether or not the site is running. */
export async function withDatabase<T>(options: CommandOptions, work: () => Promise<T>): Promise<T> {
  if (settings().logLevel === "info") log.level = "warn";
  const connection = await connect({ create: false, ...options, embedded: "borrow" });
  try {
    return await work();
  } finally {
    await connection.stop();
  }
}

/** The same, on a database that is up to date and with the site's key. */
export function withSite<T>(options: CommandOptions, work: () => Promise<T>): Promise<T> {
  return withDatabase(options, () => prepare().then(work));
}

async function orStop(connection: Connection, step: () => Promise<void>): Promise<Connection> {
  try {
    await step();
    return connection;
  } catch (error) {
    await connection.stop();
    throw error;
  }
}

async function reachEmbedded(embedded: Embedded, create: boolean): Promise<EmbeddedPostgres | undefined> {
  const { dataDir } = settings();
  if (embedded === "join") await waitUntil(() => findEmbeddedPostgres(dataDir) !== null, PATIENCE_SECONDS);
  const running = embedded === "own" ? null : findEmbeddedPostgres(dataDir);
  if (running) {
    configure({ DATABASE_URL: running });
    return undefined;
  }
  if (embedded === "join" || (!create && !existsSync(clusterFolder(dataDir)))) {
    throw new InputError(`No site is ${embedded === "join" ? "running on" : "stored in"} the data folder ${dataDir}.`, [
      "Start one with `winnerset serve`, name its folder with --data-dir, or set DATABASE_URL.",
    ]);
  }
  const postgres = await startEmbeddedPostgres(dataDir);
  configure({ DATABASE_URL: postgres.url });
  return postgres;
}

function explainFolderFault(error: NodeJS.ErrnoException): never {
  if (!error.path) throw error;
  throw new InputError(`The data folder ${settings().dataDir} cannot be used.`, [error.message]);
}

async function awaitDatabase(): Promise<void> {
  let fault: NodeJS.ErrnoException | undefined;
  let encoding: string | undefined;
  await waitUntil(async () => {
    try {
      encoding = (await pool().query<{ server_encoding: string }>("SHOW server_encoding")).rows[0].server_encoding;
      return true;
    } catch (error) {
      fault = error as Error;
      return !isDatabaseUnavailable(error);
    }
  }, PATIENCE_SECONDS);
  if (!encoding) {
    throw new InputError(`Could not connect to PostgreSQL: ${fault?.message || fault?.code}.`, [
      "Check that it is running, and that DATABASE_URL is right.",
    ]);
  }
  if (encoding !== "UTF8") throw new InputError(`The database's encoding is ${encoding}. Winnerset needs UTF8.`);
}
