// The thread's side of a TaskPool.
import { constants, getPriority, setPriority } from "node:os";
import { LRUCache } from "lru-cache";
import { Piscina } from "piscina";
import { isInputError } from "../../ballots/input-error.ts";
import type { Contest } from "../../quality/contest.ts";

export interface Subject {
  readonly key: string;
  readonly contest: Contest;
}

export interface TaskMessage {
  readonly task: string;
  /** If given, the task's first argument. Its ballots are in shared memory. */
  readonly subject?: Subject;
  readonly args: readonly unknown[];
}

/** An InputError would lose its name on the way out of a thread. */
export type TaskOutcome = { value: unknown } | { refused: { message: string; details: readonly string[] } };

/** Only Linux gives a thread its own priority. The main thread keeps its own, as it holds database locks. */
function giveWay(): void {
  const { niceness } = Piscina.workerData as { niceness: number };
  if (process.platform === "linux") setPriority(Math.min(constants.priority.PRIORITY_LOW, getPriority() + niceness));
}

export function serveTasks(tasks: object): (batch: TaskMessage[]) => Promise<TaskOutcome[]> {
  giveWay();
  // Every message brings a new copy of the contest, and tasks keep their tables by its identity.
  const contests = new LRUCache<string, Contest>({
    max: 4,
    ttl: 10 * 60_000,
    ttlAutopurge: true,
    updateAgeOnGet: true,
  });
  const serve = async ({ task, subject, args }: TaskMessage): Promise<TaskOutcome> => {
    const run = (tasks as Record<string, (...args: unknown[]) => unknown>)[task];
    const contest = subject && (contests.get(subject.key) ?? subject.contest);
    if (subject) contests.set(subject.key, contest);
    try {
      return { value: await (contest ? run(contest, ...args) : run(...args)) };
    } catch (error) {
      if (isInputError(error)) return { refused: { message: error.message, details: error.details } };
      throw error;
    }
  };
  return (batch) => Promise.all(batch.map(serve));
}
