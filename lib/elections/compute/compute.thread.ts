import { forManySets } from "../../quality/contest.ts";
import * as solverTasks from "../search/solver-tasks.ts";
import { serveTasks } from "./serve-tasks.ts";
import * as tasks from "./tasks.ts";

export default serveTasks({ ...tasks, ...solverTasks, forManySets });
