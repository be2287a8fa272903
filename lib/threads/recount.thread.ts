import { parentPort, workerData } from "node:worker_threads";
import type { SubmissionEntry } from "../audit/entries.ts";
import { recountBatch } from "../audit/run/recount.ts";
import type { Contest } from "../quality/contest.ts";
import { withSimdTally } from "../search/engine/simd-tally.ts";

const contest = withSimdTally(workerData as Contest);

parentPort?.on("message", (batch: SubmissionEntry[]) => parentPort?.postMessage(recountBatch(contest, batch)));
