import "../without-eval.ts";
import type { RecountThread } from "@/lib/audit/run/recount.ts";
import type { Contest } from "@/lib/quality/contest.ts";
import { answerRequests } from "./answer-requests.ts";

function start(contest: Contest): RecountThread {
  const worker = new Worker(new URL("./recount.worker.ts", import.meta.url));
  worker.postMessage(contest);
  return {
    recount: (batch) =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data }: MessageEvent<boolean[]>) => resolve(data);
        worker.onerror = () => reject(new Error("a thread of the recount stopped"));
        worker.postMessage(batch);
      }),
    stop: () => worker.terminate(),
  };
}

// Without shared memory, each thread would need its own copy of the ballots.
answerRequests(
  crossOriginIsolated && "Worker" in globalThis ? { count: navigator.hardwareConcurrency, start } : undefined,
);
