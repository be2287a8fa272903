// An operator's PostgreSQL may be old, or set up for other programs.
import { afterEach, expect, test } from "vitest";
import { useTestDatabase } from "../../test/database.ts";
import { publishElection } from "../../test/elections.ts";
import { changeElection } from "../elections/ledger/close.ts";
import { submit } from "../elections/submissions/accept.ts";
import { db } from "./client.ts";
import { closePool, pool } from "./pool.ts";
import { withDatabase } from "./start-up.ts";

const database = useTestDatabase();

async function alterDatabase(change: string) {
  await pool().query(`ALTER DATABASE ${new URL(database.url).pathname.slice(1)} ${change}`);
  await closePool();
}
afterEach(() => alterDatabase("RESET ALL"));

test.each(["repeatable read", "serializable"])(
  "a default of %s loses no submission that waits its turn",
  async (level) => {
    await alterDatabase(`SET default_transaction_isolation = '${level}'`);
    const election = await publishElection({ solver: "greedy" });
    const winners = ["c1", "c2", "c3"];
    let submitting;
    await changeElection(election, async (ledger) => {
      ledger.markChanged();
      submitting = submit(election.slug, { winners }, "test");
      const waiting = "SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()";
      await expect.poll(async () => (await pool().query(waiting)).rowCount, { timeout: 30_000 }).toBe(1);
    });
    expect(await submitting).toHaveProperty("receipt");
  },
);

test("times and bounds come back as they were stored, however the server would print them", async () => {
  await alterDatabase("SET DateStyle = 'German, DMY'");
  await alterDatabase("SET extra_float_digits = 0");
  const createdAt = new Date("2031-02-03T04:05:06.789Z");
  expect(await db().commission.create({ data: { id: "styled", name: "Styled", createdAt } })).toMatchObject({
    createdAt,
  });
  expect((await pool().query("SELECT $1::float8 AS bound", [0.1 + 0.2])).rows).toEqual([{ bound: 0.1 + 0.2 }]);
});

/** The server goes on being itself, but gives this version when it is asked. */
async function startOn(version: number) {
  await pool().query(`
    CREATE OR REPLACE FUNCTION public.current_setting(text) RETURNS text LANGUAGE sql
    RETURN CASE $1 WHEN 'server_version_num' THEN '${version}' ELSE pg_catalog.current_setting($1) END`);
  await alterDatabase("SET search_path = public, pg_catalog");
  return withDatabase({}, async () => "started");
}

test.each([
  [13_0023, "13.23"],
  [14_0017, "14.17"],
  [15_0012, "15.12"],
  [16_0008, "16.8"],
  [17_0004, "17.4"],
])("version %i is refused, with the versions that will do", async (version, name) => {
  await expect(startOn(version)).rejects.toThrow(
    `PostgreSQL ${name} is too old. Winnerset needs 14.18, 15.13, 16.9, 17.5`,
  );
});

test.each([14_0018, 15_0013, 16_0009, 17_0005, 18_0000, 19_0001])("version %i will do", async (version) => {
  expect(await startOn(version)).toBe("started");
});
