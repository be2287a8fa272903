import { parentPort, workerData } from "node:worker_threads";
import { findShare, type PlacesAssignment } from "./places-in-threads.ts";

parentPort?.postMessage(findShare(workerData as PlacesAssignment));
