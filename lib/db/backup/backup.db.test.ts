import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { runWinnerset, useScratchFolder } from "../../../test/command.ts";
import { createDatabase, useTestDatabase } from "../../../test/database.ts";
import { startSite } from "../../../test/site.ts";
import { audit } from "../../../test/traffic.ts";
import type { Receipt } from "../../audit/receipt.ts";
import { generateSiteKey } from "../../runtime/site-key.ts";
import { createPool } from "../pool.ts";

const database = useTestDatabase();
const scratch = useScratchFolder();
const file = scratch("site.backup.gz");
const NAME = String.raw`Zoë \. \N "tab\t"`;
let slug: string;
let receipt: Receipt;

beforeAll(async () => {
  const site = await startSite({ env: database.env, args: ["--no-worker"] });
  try {
    ({ slug } = await site.api.publish());
    ({ receipt } = await (await site.api.submit(slug, ["c1", "c2", "c3"], NAME)).json());
    expect(await runWinnerset(["backup", file], database.env)).toMatchObject({ status: 0 });
  } finally {
    await site.stop();
  }
});

const refusal = (words: string) => ({ status: 2, stderr: expect.stringContaining(words) });
const tablesOf = (backup: string) =>
  gunzipSync(readFileSync(backup)).toString().split("\n").slice(1).filter(Boolean).sort();

test("a restored site holds the same rows, carries on the same log with the same key, and verifies", async () => {
  const env = { WINNERSET_DATA_DIR: scratch("restored") };
  expect(statSync(file).mode & 0o077).toBe(0);
  expect(await runWinnerset(["restore", file], env)).toMatchObject({ status: 0 });
  expect(await runWinnerset(["backup", scratch("again.gz")], env)).toMatchObject({ status: 0 });
  const [hold, ...rows] = tablesOf(scratch("again.gz"));
  expect([hold.split("\t").slice(0, 2), rows]).toEqual([[`/e/${slug}`, "restore"], tablesOf(file)]);
  expect(await runWinnerset(["release"], env)).toMatchObject(refusal("--nothing-lost"));
  expect(await runWinnerset(["release", "--nothing-lost"], env)).toMatchObject({ status: 0 });

  const site = await startSite({ env });
  onTestFinished(site.stop);
  const later = await (await site.api.submit(slug, ["c1", "c2", "c4"])).json();
  expect(await (await site.api.submit(slug, ["c1", "c2", "c3"])).json()).toMatchObject({ name: NAME, receipt });
  await expect.poll(async () => (await site.api.election(slug)).status, { timeout: 60_000 }).toBe("optimal");
  expect((await audit(site.url, slug, [receipt, later.receipt])).ok).toBe(true);
});

test("nothing is overwritten: no file, no database and no key", async () => {
  const otherKey = { DATABASE_URL: await createDatabase("empty"), WINNERSET_SITE_KEY: generateSiteKey().text };
  expect(await runWinnerset(["backup", file], database.env)).toMatchObject(refusal("exists already"));
  expect(await runWinnerset(["restore", file], database.env)).toMatchObject(refusal("database is in use"));
  expect(await runWinnerset(["restore", file], otherKey)).toMatchObject(refusal("another site's key"));
});

test("a mistyped data folder is not backed up as an empty site", async () => {
  const result = await runWinnerset(["backup", scratch("empty.gz"), "--data-dir", scratch("mistyped")]);
  expect(result).toMatchObject(refusal("No site is stored"));
  expect(existsSync(scratch("mistyped"))).toBe(false);
});

test("a damaged, foreign or newer file changes nothing, and the guards are back after a good one", async () => {
  const env = { DATABASE_URL: await createDatabase("empty"), WINNERSET_DATA_DIR: scratch("untouched") };
  const bytes = readFileSync(file);
  const edited = (from: string | RegExp, to: string) => gzipSync(gunzipSync(bytes).toString().replace(from, to));
  const wrongSum = Buffer.from(bytes);
  wrongSum[bytes.length - 6] ^= 1;
  const cases: [Uint8Array, string][] = [
    [bytes.subarray(0, -200), "cut short"],
    [wrongSum, "damaged"],
    [edited(/\\\.\n$/, ""), "cut short"],
    [Buffer.from("count,A,B\n"), "not a Winnerset backup"],
    [edited('"version":1', '"version":2'), "version 2"],
    [edited("0003_operations", "9999_future"), "newer release"],
  ];
  for (const [content, words] of cases) {
    writeFileSync(scratch("faulty.gz"), content);
    expect(await runWinnerset(["restore", scratch("faulty.gz")], env)).toMatchObject(refusal(words));
  }
  expect(existsSync(scratch("untouched"))).toBe(false);

  expect(await runWinnerset(["restore", file], env)).toMatchObject({ status: 0 });
  const restored = createPool(env.DATABASE_URL, 1);
  onTestFinished(() => restored.end());
  await expect(restored.query("DELETE FROM log_entries")).rejects.toThrow("append-only");
  await expect(restored.query("DELETE FROM commissions")).rejects.toThrow("foreign key");
});
