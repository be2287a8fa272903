// The figures that pages draw from the ballots. The worker stores the usual ones, and no page waits long for the rest.
import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { db } from "../../db/client.ts";
import { Prisma } from "../../db/generated/client.ts";
import { isRefusal } from "../../runtime/refusal.ts";
import { singleton } from "../../runtime/singleton.ts";
import { compute } from "../compute/in-threads.ts";
import type { TaskArgs, TaskName, TaskResult } from "../compute/task-pool.ts";
import type * as tasks from "../compute/tasks.ts";
import type { PublishedElection } from "../election.ts";
import { inBackground } from "../search/solver.ts";
import type { ElectionView } from "./election-view.ts";

type Tasks = typeof tasks;
type Request = { [Name in TaskName<Tasks>]: [task: Name, ...args: TaskArgs<Tasks[Name]>] }[TaskName<Tasks>];

/** Raise it when a figure's definition or shape changes. What was stored before is then passed over. */
const VERSION = 2;
/** Up to this many scores a sweep is quick, and slow only on a machine so busy that asking again would not help. */
const SMALL_CELLS = 5_000_000;
const PATIENCE_MS = { small: 10_000, large: 300 };

/** What the page of ballots shows first. */
export const FIRST_BALLOTS = { conditions: [], order: "commonest", page: 1, pageSize: 20 } as const;

const known = singleton("figures", () => new LRUCache<string, { value: unknown }>({ max: 1000 }));

const keyOf = (request: readonly unknown[]): string => JSON.stringify([VERSION, ...request]);

/** The result of work on the ballots, or null if a page should not wait for it. The work goes on. */
export async function soon<Result>({ summary }: ElectionView, work: Promise<Result>): Promise<Result | null> {
  const patience = PATIENCE_MS[summary.patterns * summary.candidates.length <= SMALL_CELLS ? "small" : "large"];
  const timer = new AbortController();
  try {
    return await Promise.race([work, sleep(patience, null, { signal: timer.signal })]);
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  } finally {
    timer.abort();
  }
}

/** What the worker stored, or else the same worked out here, however long that takes. */
export async function awaitFigure<Name extends TaskName<Tasks>>(
  election: PublishedElection,
  task: Name,
  ...args: TaskArgs<Tasks[Name]>
): Promise<TaskResult<Tasks[Name]>> {
  const key = keyOf([task, ...args]);
  let kept = known.get(election.id + key);
  if (!kept) {
    const row = await db().figure.findUnique({ where: { electionId_key: { electionId: election.id, key } } });
    kept = { value: row ? row.value : await compute(election, task, ...args) };
    known.set(election.id + key, kept);
  }
  return kept.value as TaskResult<Tasks[Name]>;
}

/** For a page: null while it is being worked out. */
export function figure<Name extends TaskName<Tasks>>(
  view: ElectionView,
  task: Name,
  ...args: TaskArgs<Tasks[Name]>
): Promise<TaskResult<Tasks[Name]> | null> {
  return soon(view, awaitFigure(view, task, ...args));
}

/** For the worker: one job for each usual figure that is not stored yet. */
export async function figureQuestions(view: ElectionView): Promise<(() => Promise<void>)[]> {
  const { id: electionId, record } = view;
  const usual: Request[] = [
    ["portrait", record.winnerSet],
    ["surprise", record.winnerSet],
    ["electorateBlocs"],
    ["contributions", record.winnerSet],
    ["ejrPlus", record.winnerSet],
    ["arithmetic", record.winnerSet],
    ["ballotPage", FIRST_BALLOTS],
  ];
  const stored = await db().figure.findMany({ where: { electionId }, select: { key: true } });
  return usual
    .filter((request) => !stored.some(({ key }) => key === keyOf(request)))
    .map(([task, ...args]) => async () => {
      const value = ((await inBackground(view, task, ...args)) as Prisma.InputJsonValue | null) ?? Prisma.JsonNull;
      await db().figure.createMany({ data: { electionId, key: keyOf([task, ...args]), value }, skipDuplicates: true });
    });
}
