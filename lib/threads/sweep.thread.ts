import { workerData } from "node:worker_threads";
import { type Assignment, help } from "../search/engine/crew.ts";

help(workerData as Assignment);
