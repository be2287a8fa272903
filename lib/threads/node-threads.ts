import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { threadFile } from "../runtime/package-root.ts";
import type { Threads } from "../search/engine/worker-pool.ts";

/** The solver's `threads` option. The count includes the calling thread; the others start only if there is work for them. */
export function nodeThreads(count: number = availableParallelism()): Threads {
  return {
    count,
    start(assignment) {
      const worker = new Worker(threadFile("sweep"), { workerData: assignment, execArgv: [] });
      // A thread that never starts takes no blocks, so the search stays right.
      worker.on("error", (error: Error) => process.emitWarning(`A thread of the solver stopped: ${error.message}`));
      worker.unref();
    },
  };
}
