import { pipeline } from "node:stream/promises";
import pg from "pg";
import copyStreams from "pg-copy-streams";
import { InputError } from "../../ballots/input-error.ts";
import { writePrivateFile } from "../../runtime/private-file.ts";
import { settings } from "../../runtime/settings.ts";
import { parseSiteKey, readSiteKey, siteKeyPlace, type SiteKey } from "../../runtime/site-key.ts";
import { applyMigrations, checkHistory, readMigrations } from "../migrate.ts";
import { inTransaction, pool } from "../pool.ts";
import { END_OF_TABLE, PLAIN_VALUES, listTables, parseHeader, readLines, tableWithColumns } from "./format.ts";
import type { Header } from "./format.ts";
import { holdEverything } from "./hold.ts";

export interface Backup {
  file: string;
  header: Header;
  key: SiteKey;
  lines: AsyncGenerator<Buffer, void>;
}

/** Checks all that can be checked before a database is touched. */
export async function openBackup(file: string): Promise<Backup> {
  const lines = readLines(file);
  const header = parseHeader((await lines.next()).value ?? undefined, file);
  checkHistory(header.migrations, readMigrations(), "backup");
  return { file, header, key: parseSiteKey(header.siteKey, `The key in ${file}`), lines };
}

/** Fills an empty database and puts the key in place, or changes nothing. An older backup is migrated. All is held. */
export async function restoreBackup(backup: Backup): Promise<void> {
  const migrations = readMigrations();
  const atBackup = migrations.filter(({ name }) => backup.header.migrations.some((done) => done.name === name));
  await inTransaction(pool(), async (client) => {
    await client.query(PLAIN_VALUES);
    await requireNoSite(client, backup.key);
    await applyMigrations(client, atBackup);
    await withoutChecks(client, () => loadTables(client, backup));
    for (const { name, value } of backup.header.sequences) {
      await client.query("SELECT setval(quote_ident($1), $2)", [name, value]);
    }
    await applyMigrations(client, migrations);
    await holdEverything(client, new Date(backup.header.createdAt));
    await client.query(`ANALYZE ${tableNames(await listTables(client)).join(", ")}`);
    if (!readSiteKey()) writePrivateFile(settings().siteKeyFile, `${backup.key.text}\n`, "keep");
  });
}

const tableNames = (tables: Header["tables"]): string[] => tables.map(({ name }) => pg.escapeIdentifier(name));

async function requireNoSite(client: pg.PoolClient, key: SiteKey): Promise<void> {
  const advice = ["Restore into a new data folder (--data-dir) and, if you set DATABASE_URL, an empty database."];
  if ((await listTables(client)).length > 0) {
    throw new InputError("This database is in use, and a restore overwrites nothing.", advice);
  }
  if ((readSiteKey() ?? key).text !== key.text) {
    throw new InputError(`${siteKeyPlace()} holds another site's key, and a restore overwrites nothing.`, advice);
  }
}

/** Lets tables load in any order. Foreign keys are checked in full as they are put back. */
async function withoutChecks(client: pg.PoolClient, load: () => Promise<void>): Promise<void> {
  const tables = tableNames(await listTables(client));
  const { rows: keys } = await client.query<{ lift: string; putBack: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS lift,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS "putBack"
     FROM pg_constraint WHERE contype = 'f' AND connamespace = quote_ident(current_schema())::regnamespace`,
  );
  const triggers = (state: string): string[] => tables.map((table) => `ALTER TABLE ${table} ${state} TRIGGER USER`);
  // A migration may have added rows that the backup holds too.
  const emptying = `TRUNCATE ${tables.join(", ")}`;
  await client.query([...keys.map(({ lift }) => lift), ...triggers("DISABLE"), emptying].join(";"));
  await load();
  await client.query([...keys.map(({ putBack }) => putBack), ...triggers("ENABLE")].join(";"));
}

async function loadTables(client: pg.PoolClient, { file, header, lines }: Backup): Promise<void> {
  async function* rows(): AsyncGenerator<Buffer> {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.equals(END_OF_TABLE)) return;
      yield line.value;
    }
    throw new InputError(`The backup ${file} is cut short.`);
  }

  for (const table of header.tables) {
    await pipeline(rows(), client.query(copyStreams.from(`COPY ${tableWithColumns(table)} FROM STDIN`))).catch(
      (error: unknown) => {
        if (!(error instanceof pg.DatabaseError)) throw error;
        throw new InputError(`The table ${table.name} of the backup ${file} could not be loaded.`, [error.message]);
      },
    );
  }
  // Reading to the very end is what makes gzip check its sum.
  if (!(await lines.next()).done)
    throw new InputError(`The backup ${file} is damaged: it goes on past its last table.`);
}
