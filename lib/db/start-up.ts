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
import { closePool, mayBeLost, pool } from "./pool.ts";
import { adoptSchema } from "./schema.ts";
import { requireServerVersion } from "./server-version.ts";
import { adoptSiteKey } from "./site-identity.ts";
import { noticingStandby } from "./standby-notice.ts";
import { isDatabaseUnavailable } from "./unavailable.ts";

const PATIENCE_SECONDS = 10;
const INSUFFICIENT_PRIVILEGE = "42501";
const OWNERSHIP = "The user must own the database, or a schema that comes first on its search_path.";
const SURROUNDINGS = `
  SELECT current_setting('server_version_num')::int AS version, current_setting('server_encoding') AS encoding,
    current_schema() AS schema`;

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

function prepare(): Promise<void> {
  return noticingStandby(async () => {
    const migrations = await migrate(pool()).catch(explainDatabaseFault);
    if (migrations.length > 0) log.info({ migrations }, "database migrated");
    await adoptSiteKey().catch(explainDatabaseFault).catch(explainFolderFault);
  });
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
    return await work().catch(explainDatabaseFault);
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

/** For a person at a terminal: what only the database's administrator can mend is no fault of the program. */
export function explainDatabaseFault(error: NodeJS.ErrnoException): never {
  if (error.code === INSUFFICIENT_PRIVILEGE) {
    throw new InputError(`PostgreSQL refuses this user: ${error.message}.`, [OWNERSHIP]);
  }
  if (!isDatabaseUnavailable(error)) throw error;
  throw new InputError("PostgreSQL is not available, or cannot commit.", [
    error.message.trim().split("\n").at(-1) ?? "",
    "Check that it is running and has disk space, and that its synchronous standby, if it has one, is connected.",
  ]);
}

async function awaitDatabase(): Promise<void> {
  let fault: NodeJS.ErrnoException | undefined;
  let found: { version: number; encoding: string; schema: string | null } | undefined;
  await waitUntil(async () => {
    try {
      [found] = (await pool().query(mayBeLost(SURROUNDINGS))).rows;
      return true;
    } catch (error) {
      fault = error as Error;
      return !isDatabaseUnavailable(error);
    }
  }, PATIENCE_SECONDS);
  if (!found) {
    throw new InputError(`Could not connect to PostgreSQL: ${fault?.message || fault?.code}.`, [
      "Check that it is running, and that DATABASE_URL is right.",
    ]);
  }
  const { version, encoding, schema } = found;
  requireServerVersion(version);
  if (encoding !== "UTF8") throw new InputError(`The database's encoding is ${encoding}. Winnerset needs UTF8.`);
  if (schema === null) throw new InputError("No schema on this PostgreSQL user's search_path exists.", [OWNERSHIP]);
  adoptSchema(schema);
}
