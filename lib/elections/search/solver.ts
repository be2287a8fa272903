// The worker's threads. They run at the lowest priority, so that no search can starve the site.
import { taskRunner } from "../compute.ts";
import { TaskPool } from "../compute/task-pool.ts";
import type * as computeTasks from "../compute/tasks.ts";
import type * as solverTasks from "./tasks.ts";

const LOWEST_PRIORITY = 19;

const searching = new TaskPool("solver", 1, LOWEST_PRIORITY);
const checking = new TaskPool("solver", 1, LOWEST_PRIORITY);
const studying = new TaskPool("compute", 1, LOWEST_PRIORITY);

export const inSolver = taskRunner<typeof solverTasks>(searching);
export const inChecker = taskRunner<typeof solverTasks>(checking);
export const inBackground = taskRunner<typeof computeTasks>(studying);

export async function releaseSolver(): Promise<void> {
  await Promise.all([searching.release(), checking.release(), studying.release()]);
}
