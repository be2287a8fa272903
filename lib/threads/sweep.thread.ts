import { workerData } from "node:worker_threads";
import { type Assignment, help } from "../search/engine/worker-pool.ts";

help(workerData as Assignment);
