import type pg from "pg";
import { parseManifest } from "../audit/manifest.ts";
import { InputError } from "../ballots/input-error.ts";
import { inTransaction, pool } from "../db/pool.ts";
import { announcementAddress, electionAddress } from "../elections/ledger/holds.ts";
import { DEMO_COMMISSION } from "./commission.ts";

export interface DeletedDemos {
  readonly elections: number;
  readonly announcements: number;
  /** An operator has invited someone to the demos' commission, and it holds their account or their work. */
  readonly isCommissionKept: boolean;
}

interface Row {
  id: string;
  slug: string;
}

/** The tables with a foreign key to `owner`, but for `owner` itself, and the column that holds it. */
async function dependentsOf(client: pg.ClientBase, owner: string): Promise<{ table: string; column: string }[]> {
  const { rows } = await client.query(
    `SELECT conrelid::regclass::text AS table, quote_ident(attname) AS column
     FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1]
     WHERE confrelid = $1::regclass AND conrelid <> confrelid`,
    [owner],
  );
  return rows;
}

async function deleteWhole(client: pg.ClientBase, owner: string, rows: readonly { id: string }[]): Promise<void> {
  const ids = rows.map(({ id }) => id);
  for (const { table, column } of [...(await dependentsOf(client, owner)), { table: owner, column: "id" }]) {
    await client.query(`DELETE FROM ${table} WHERE ${column} = ANY($1)`, [ids]);
  }
}

/** Its manifest names the demo for good, and that page must stay to say why it is void. */
async function refuseIfReplaced(client: pg.ClientBase, slugs: readonly string[]): Promise<void> {
  const { rows } = await client.query<{ manifest: string }>(
    "SELECT manifest FROM elections WHERE commission_id = $1 AND NOT is_demo",
    [DEMO_COMMISSION.id],
  );
  for (const { slug, replaces } of rows.map(({ manifest }) => parseManifest(manifest))) {
    if (replaces !== null && slugs.includes(replaces)) {
      throw new InputError(`The real election ${slug} replaces the demo ${replaces}, so the demos must stay.`);
    }
  }
}

async function deleteCommissionIfUnused(client: pg.ClientBase): Promise<boolean> {
  const { id } = DEMO_COMMISSION;
  const isUsed = await client.query("SELECT FROM users WHERE commission_id = $1", [id]);
  if (isUsed.rowCount) return false;
  // With no member, its plans are those of a first start that was cut short.
  await client.query(
    `DELETE FROM ballot_sets WHERE id IN (
       SELECT ballot_set_id FROM count_parts JOIN count_uploads ON id = upload_id
       WHERE plan_id IN (SELECT id FROM plans WHERE commission_id = $1))`,
    [id],
  );
  await deleteWhole(client, "plans", (await client.query("SELECT id FROM plans WHERE commission_id = $1", [id])).rows);
  await deleteWhole(client, "commissions", [{ id }]);
  return true;
}

/** Deletes all of the demos or none. The site may be running. The database's triggers keep whatever is real. */
export function deleteDemos(): Promise<DeletedDemos> {
  return inTransaction(pool(), async (client) => {
    // Waits for a first start that is adding them, and keeps a later one from doing so.
    await client.query("UPDATE site SET set_up_at = coalesce(set_up_at, now())");
    // Under these locks, nothing more can be added to what is deleted.
    await client.query("SELECT FROM commissions WHERE id = $1 FOR UPDATE", [DEMO_COMMISSION.id]);
    const announcements = await client.query<Row>("SELECT id, slug FROM announcements WHERE is_demo FOR UPDATE");
    const elections = await client.query<Row & { ballots: string }>(
      "SELECT id, slug, ballot_set_id AS ballots FROM elections WHERE is_demo ORDER BY published_at DESC FOR UPDATE",
    );
    const slugs = elections.rows.map(({ slug }) => slug);
    await refuseIfReplaced(client, slugs);

    await deleteWhole(client, "elections", elections.rows);
    await client.query("DELETE FROM election_slugs WHERE slug = ANY($1)", [slugs]);
    await client.query(
      `DELETE FROM ballot_sets WHERE id = ANY($1) OR id IN (
         SELECT ballot_set_id FROM count_parts JOIN count_uploads ON id = upload_id WHERE announcement_id = ANY($2))`,
      [elections.rows.map(({ ballots }) => ballots), announcements.rows.map(({ id }) => id)],
    );
    await deleteWhole(client, "announcements", announcements.rows);
    const held = [...slugs.map(electionAddress), ...announcements.rows.map(({ slug }) => announcementAddress(slug))];
    await client.query("DELETE FROM holds WHERE address = ANY($1)", [held]);
    const isCommissionKept = !(await deleteCommissionIfUnused(client));
    return { elections: slugs.length, announcements: announcements.rows.length, isCommissionKept };
  });
}
