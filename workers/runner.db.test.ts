import { expect, onTestFinished, test } from "vitest";
import { pool } from "../lib/db/pool.ts";
import { beat, claimJob, countRunningJobs } from "../lib/db/runners.ts";
import { useTestDatabase } from "../test/database.ts";
import { startRunner } from "./runner.ts";

useTestDatabase();

test("one runner gets a job, and keeps it until it lets go or its heartbeat ends", async () => {
  const ids = ["a", "b", "c", "d", "e", "f"];
  const claims = await Promise.all(ids.map((id) => claimJob(id, "job")));
  expect([claims.filter(Boolean).length, await countRunningJobs()]).toEqual([1, 1]);
  await claimJob(ids[claims.indexOf(true)], null);
  expect([await claimJob("g", "job"), await claimJob("g", "job"), await claimJob("h", "job")]).toEqual([
    true,
    true,
    false,
  ]);
  await pool().query("UPDATE runners SET seen_at = now() - interval '1 minute' WHERE id = 'g'");
  await beat(["h"]);
  expect(await claimJob("h", "job")).toBe(true);
});

test("jobs take turns, and one that fails waits without holding up the others", async () => {
  const turns: string[] = [];
  const job = (name: string) => ({
    name,
    async run() {
      turns.push(name);
      if (name === "broken") throw new Error("Broken on purpose");
      return true;
    },
  });
  const stopping = new AbortController();
  const { stopped } = startRunner(async () => ["broken", "one", "two"].map(job), stopping.signal);
  onTestFinished(() => (stopping.abort(), stopped));
  await expect.poll(() => turns.slice(0, 5), { timeout: 30_000 }).toEqual(["broken", "one", "two", "one", "two"]);
});
