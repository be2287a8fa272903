import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { claimJob } from "../lib/db/runners.ts";
import { isDatabaseUnavailable } from "../lib/db/unavailable.ts";
import { log } from "../lib/runtime/log.ts";
import { isRefusal } from "../lib/runtime/refusal.ts";

const IDLE_SECONDS = 0.5;
const BUSY_SECONDS = 0.02;
const RETRY_MS = 10_000;

export interface Job {
  /** Such as "close council". It may be logged. */
  readonly name: string;
  /** Unless it is shared, no two runners have a job of the same name at once. */
  readonly isShared?: boolean;
  /** It may run twice, or be cut off anywhere. It says whether it found something to do. */
  run(runnerId: string): Promise<boolean>;
}

/** What is left to do in one role, most urgent first. It is read off the tables, so no job can be lost. */
export type Role = () => Promise<Job[]>;

/** Runs `step` until `signal` says stop, and outlives its failures. A step gives the seconds until the next. */
export async function repeat(name: string, signal: AbortSignal, step: () => Promise<number>): Promise<void> {
  while (!signal.aborted) {
    const seconds = await step().catch((error: unknown) => {
      log[signal.aborted || isDatabaseUnavailable(error) ? "debug" : "error"]({ err: error }, `${name} failed`);
      return 1;
    });
    await sleep(1000 * seconds, undefined, { signal }).catch(() => undefined);
  }
}

/** Gives each job of a role one turn, and then looks again. */
export function startRunner(role: Role, signal: AbortSignal): { id: string; stopped: Promise<void> } {
  const id = randomUUID();
  const failed = new LRUCache<string, true>({ max: 10_000, ttl: RETRY_MS });

  async function attempt({ name, run }: Job): Promise<boolean> {
    try {
      return await run(id);
    } catch (error) {
      if (signal.aborted || isDatabaseUnavailable(error)) throw error;
      // The deadline overtook the solver.
      if (isRefusal(error) && error.kind === "conflict") return false;
      log.error({ err: error, job: name }, "a job failed, and will be tried again");
      failed.set(name, true);
      return false;
    }
  }

  const stopped = repeat("looking for jobs", signal, async () => {
    let didWork = false;
    for (const job of await role()) {
      if (signal.aborted || failed.has(job.name) || !(await claimJob(id, job.isShared ? id : job.name))) continue;
      didWork = (await attempt(job)) || didWork;
    }
    await claimJob(id, null);
    return didWork ? BUSY_SECONDS : IDLE_SECONDS;
  });
  return { id, stopped };
}
