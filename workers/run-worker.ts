import { makeWorkerUtils, type WorkerUtils } from "graphile-worker";
import { splitOffQueuePool } from "../lib/db/pool.ts";
import { queueSchema } from "../lib/db/schema.ts";
import { releaseThreads } from "../lib/elections/compute/in-threads.ts";
import type { Role } from "../lib/elections/search/agenda.ts";
import { discardOvertakenSubtrees } from "../lib/elections/search/conclude.ts";
import { beat, HEARTBEAT_SECONDS, poolsWithLostJobs, retire } from "../lib/elections/search/heartbeats.ts";
import { releaseSolver } from "../lib/elections/search/solver.ts";
import { log } from "../lib/runtime/log.ts";
import { plan } from "./plan.ts";
import { QueuePool, queueLogger } from "./queue-pool.ts";
import { repeat } from "./repeat.ts";
import { check } from "./tasks/check.ts";
import { close } from "./tasks/close.ts";
import { search } from "./tasks/search.ts";
import { study } from "./tasks/study.ts";
import type { Task } from "./tasks/task.ts";

const PLANNING_SECONDS = 0.5;
const TIDYING_SECONDS = 600;

/** Each role has a pool of its own, so that a long check or study holds up nothing but its like. */
const TASKS: Record<Role, Task> = { close, search, check, "long-check": check, study };

/** graphile-worker would leave a killed worker's job locked for four hours. */
async function keepAlive(queue: WorkerUtils, pools: readonly QueuePool[]): Promise<void> {
  await beat(pools);
  // The beat went through, so the database is back.
  for (const pool of pools) pool.renewIfFailed();
  const lost = await poolsWithLostJobs(pools.filter(({ isIdle }) => isIdle).map(({ id }) => id));
  if (lost.length === 0) return;
  await queue.forceUnlockWorkers(lost);
  log.info({ pools: lost.length }, "jobs of lost workers were put back on the queue");
}

/** Works on every election of the database, beside any other workers. Returns the way to stop. */
export async function runWorker(threads: number): Promise<() => Promise<void>> {
  const roles = Object.keys(TASKS) as Role[];
  const connections = splitOffQueuePool();
  const queue = await makeWorkerUtils({ pgPool: connections, schema: queueSchema(), logger: queueLogger });
  const planning = repeat("planning", PLANNING_SECONDS, async () => {
    const withWork = await plan(queue);
    for (const pool of pools) if (withWork.has(pool.role)) pool.wake();
  });
  const options = { connections, threads, onProgress: planning.hurry };
  const pools: QueuePool[] = roles.map((role) => new QueuePool(role, TASKS[role], options));
  const beating = repeat("the heartbeat", HEARTBEAT_SECONDS, () => keepAlive(queue, pools));
  const tidying = repeat("tidying", TIDYING_SECONDS, discardOvertakenSubtrees);

  return async () => {
    const stopping = [planning, beating, tidying, ...pools].map((part) => part.stop());
    await Promise.allSettled([...stopping, releaseSolver(), releaseThreads()]);
    await retire(pools.map(({ id }) => id)).catch(() => undefined);
    await queue.release();
  };
}
