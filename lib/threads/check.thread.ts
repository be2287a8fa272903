import { parentPort, workerData } from "node:worker_threads";
import { checkShare, type CheckAssignment } from "./check-in-threads.ts";

parentPort?.postMessage(checkShare(workerData as CheckAssignment));
