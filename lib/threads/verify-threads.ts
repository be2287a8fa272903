import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { VerifierThreads } from "../audit/run/recount.ts";
import { threadFile } from "../runtime/package-root.ts";
import { checkInThreads } from "./check-in-threads.ts";
import { findPlacesInThreads } from "./places-in-threads.ts";

/** The verifier's `threads` option. They start only if there is work for them, and share the ballots' memory. */
export function verifierThreads(count: number = availableParallelism()): VerifierThreads {
  return {
    count,
    checkProof: (contest, proof) =>
      checkInThreads(contest, proof, { threads: count, timeLimitSeconds: Infinity, isPlain: true }),
    findPlaces: (places, onPlace) => findPlacesInThreads(places, count, onPlace),
    start(contest) {
      const worker = new Worker(threadFile("recount"), { workerData: contest, execArgv: [] });
      return {
        async recount(batch) {
          worker.postMessage(batch);
          return (await once(worker, "message"))[0] as boolean[];
        },
        stop: () => void worker.terminate(),
      };
    },
  };
}
