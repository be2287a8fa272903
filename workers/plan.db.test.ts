import { makeWorkerUtils } from "graphile-worker";
import { expect, onTestFinished, test } from "vitest";
import { pool } from "../lib/db/pool.ts";
import { useTestDatabase } from "../test/database.ts";
import { publishElection } from "../test/elections.ts";
import { plan } from "./plan.ts";
import { queueLogger } from "./queue-pool.ts";

useTestDatabase();

async function openQueue() {
  const queue = await makeWorkerUtils({ pgPool: pool(), logger: queueLogger });
  onTestFinished(() => queue.release());
  return queue;
}

test("a chore is queued once, and every planner wakes its role until a worker takes it", async () => {
  const queue = await openQueue();
  await publishElection();
  expect([await plan(queue), await plan(queue)]).toEqual([new Set(["search"]), new Set(["search"])]);

  const taken = await pool().query("UPDATE graphile_worker._private_jobs SET locked_at = now(), locked_by = 'made up'");
  expect([taken.rowCount, await plan(queue)]).toEqual([1, new Set()]);
});

test.each(["attempts = 25", "attempts = 10, run_at = now() + '6 hours'"])(
  "a job with %s is due again",
  async (stuck) => {
    const queue = await openQueue();
    const key = `search:${(await publishElection()).slug}:0`;
    expect(await plan(queue)).toEqual(new Set(["search"]));

    await pool().query(`UPDATE graphile_worker._private_jobs SET ${stuck} WHERE key = $1`, [key]);
    await plan(queue);
    const due = "SELECT attempts FROM graphile_worker.jobs WHERE key = $1 AND run_at <= now()";
    expect((await pool().query(due, [key])).rows).toEqual([{ attempts: 0 }]);
  },
);
