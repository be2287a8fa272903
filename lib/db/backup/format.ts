// A backup is gzipped text: a JSON header line, then each table's rows in PostgreSQL's COPY format, in the
// header's order and each ended by a line "\.". Gzip's checksum exposes a damaged or shortened file.
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import pg from "pg";
import { z } from "zod";
import { InputError } from "../../ballots/input-error.ts";

export const FORMAT = { format: "winnerset-backup", version: 1 } as const;
export const END_OF_TABLE = Buffer.from("\\.\n");

// COPY writes and reads values by these, which a server may have set otherwise.
export const PLAIN_VALUES = `
  SET LOCAL DateStyle = 'ISO'; SET LOCAL IntervalStyle = 'postgres'; SET LOCAL extra_float_digits = 3;
  SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`;

const headerSchema = z.object({
  createdAt: z.iso.datetime(),
  siteKey: z.string(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});

export type Header = z.infer<typeof headerSchema>;
export type Table = Header["tables"][number];

export function tableWithColumns({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map((column) => pg.escapeIdentifier(column)).join(", ")})`;
}

/** Leaves out the migration history, which the header holds, unlogged tables, and an earlier release's job queue. */
export async function listTables(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = quote_ident(current_schema())::regnamespace AND relkind = 'r' AND relpersistence = 'p'
       AND relname !~ '^(_prisma_migrations$|migrations$|_private_)' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY relname ORDER BY relname`,
  );
  return rows;
}

/** Each line keeps its line feed. */
export async function* readLines(file: string): AsyncGenerator<Buffer, void> {
  let begun: Buffer[] = [];
  try {
    for await (const chunk of pipeline(createReadStream(file), createGunzip(), () => {}) as AsyncIterable<Buffer>) {
      let start = 0;
      for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10, start)) {
        yield Buffer.concat([...begun, chunk.subarray(start, end + 1)]);
        begun = [];
        start = end + 1;
      }
      if (start < chunk.length) begun.push(chunk.subarray(start));
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith("Z_")) throw new InputError(`${file} cannot be read.`, [message]);
    throw new InputError(`${file} is not a Winnerset backup, or is damaged or cut short.`, [message]);
  }
  if (begun.length > 0) yield Buffer.concat(begun);
}

export function parseHeader(line: Buffer | undefined, file: string): Header {
  let value: { format?: unknown; version?: unknown } | null = null;
  try {
    value = JSON.parse(String(line)) as object;
  } catch {
    // Reported below, like any other file that is not ours.
  }
  if (value?.format !== FORMAT.format) throw new InputError(`${file} is not a Winnerset backup.`);
  if (value.version !== FORMAT.version) {
    throw new InputError(
      `${file} is a backup of version ${JSON.stringify(value.version)}, and this release reads version ${FORMAT.version}.`,
    );
  }
  const parsed = headerSchema.safeParse(value);
  if (!parsed.success) throw new InputError(`The header of the backup ${file} is damaged.`);
  return parsed.data;
}
