// The worker's threads. They run at a low priority, so that no search can starve the site.
import { taskRunner } from "../compute/in-threads.ts";
import { TaskPool } from "../compute/task-pool.ts";
import type * as tasks from "../compute/tasks.ts";
import type * as solverTasks from "./solver-tasks.ts";

/** About a thirtieth of the processor time that a busy thread of the site gets. */
const NICENESS = 15;

const searching = new TaskPool("compute", 1, NICENESS);
const checking = new TaskPool("compute", 2, NICENESS);
const studying = new TaskPool("compute", 1, NICENESS);

export const inSolver = taskRunner<typeof solverTasks>(searching);
export const inChecker = taskRunner<typeof solverTasks>(checking);
export const inBackground = taskRunner<typeof tasks>(studying);

export async function releaseSolver(): Promise<void> {
  await Promise.all([searching.release(), checking.release(), studying.release()]);
}
