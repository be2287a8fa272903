import { expect, onTestFinished, test } from "vitest";
import { createDatabase } from "../../test/database.ts";
import { migrate, readMigrations } from "./migrate.ts";
import { createPool } from "./pool.ts";

const released = readMigrations();
const later = (name: string, sql: string) => ({ name, sql, checksum: name });

function open(url: string) {
  const pool = createPool(url, 4);
  onTestFinished(() => pool.end());
  return pool;
}

test("processes that start together migrate an empty database once", async () => {
  const url = await createDatabase("empty");
  const applied = await Promise.all([1, 2, 3].map(() => migrate(open(url))));
  expect(applied.flat()).toEqual(released.map(({ name }) => name));
});

test("a changed or unknown migration is refused by name", async () => {
  const pool = open(await createDatabase());
  const [first, ...rest] = released;
  await expect(migrate(pool, [{ ...first, checksum: "other" }, ...rest])).rejects.toThrow(`${first.name} has changed`);
  await expect(migrate(pool, rest)).rejects.toThrow(`"${first.name}", which this release does not know`);
});

test("a failed upgrade leaves a database that the previous release still opens", async () => {
  const pool = open(await createDatabase());
  const upgrade = [...released, later("9001_good", "CREATE TABLE extra ()"), later("9002_bad", "SELECT nonsense")];
  await expect(migrate(pool, upgrade)).rejects.toThrow("The migration 9002_bad failed");
  expect((await pool.query("SELECT to_regclass('extra') AS found")).rows).toEqual([{ found: null }]);
  expect(await migrate(pool)).toEqual([]);
});

test.each([
  ["off", "on"],
  ["local", "on"],
  ["remote_write", "on"],
  ["remote_apply", "remote_apply"],
])("sessions are in UTC, and synchronous_commit = %s becomes %s", async (usual, commits) => {
  const url = await createDatabase();
  const database = new URL(url).pathname.slice(1);
  await open(url).query(
    `ALTER DATABASE ${database} SET synchronous_commit = ${usual}; ALTER DATABASE ${database} SET timezone = 'Asia/Tokyo'`,
  );
  const { rows } = await open(url).query(
    "SELECT current_setting('synchronous_commit') AS commits, current_setting('timezone') AS zone",
  );
  expect(rows).toEqual([{ commits, zone: "UTC" }]);
});

test("each sentence that a stopped search stored becomes its code", async () => {
  const pool = open(await createDatabase("empty"));
  const reasons = [
    "This election's solver enters the greedy set only.",
    "A proof would be too large to publish and check.",
    "The checker did not accept the solver's proof. Step 1 is malformed.",
    null,
  ];
  await pool.query("CREATE TABLE searches AS SELECT * FROM unnest($1::text[]) WITH ORDINALITY AS t (stop_reason, at)", [
    reasons,
  ]);
  await pool.query(released.find(({ name }) => name === "0014_stop_codes")!.sql);
  const { rows } = await pool.query("SELECT stop_code FROM searches ORDER BY at");
  expect(rows.map(({ stop_code }) => stop_code)).toEqual(["greedyOnly", "proofTooLarge", "proofRefused", null]);
});
