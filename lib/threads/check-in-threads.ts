import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { examineProof, type ProofVerdict } from "../audit/proof/check-proof.ts";
import { byScoreStates } from "../audit/run/score-states.ts";
import type { Contest } from "../quality/contest.ts";
import { threadFile } from "../runtime/package-root.ts";

/** Below this many ballot cells times bytes of proof, the check is over before a thread has started. */
const WORTH_THREADS = 2e8;

export interface CheckAssignment {
  readonly contest: Contest;
  readonly bytes: Uint8Array;
  readonly timeLimitSeconds?: number;
  /** With nothing from outside the verifier's core. */
  readonly isPlain?: boolean;
  /** Shared: the first step that no thread has taken. */
  readonly nextStep: Int32Array;
}

interface Share {
  readonly verdict: ProofVerdict;
  /** No step was left to another thread. */
  readonly isWhole: boolean;
}

/** Every thread walks all the steps in order, and whichever reaches a step first takes it. */
export function checkShare({ contest, bytes, timeLimitSeconds, isPlain, nextStep }: CheckAssignment): Share {
  let isWhole = true;
  const takes = (step: number): boolean => {
    const isFirst = Atomics.compareExchange(nextStep, 0, step, step + 1) === step;
    isWhole &&= isFirst;
    return isFirst;
  };
  const verdict = examineProof(contest, bytes, {
    timeLimitSeconds,
    takes,
    shortcut: isPlain ? undefined : byScoreStates(),
  });
  return { verdict, isWhole };
}

/** `examineProof` with its steps shared among threads. The proof stands only if every thread accepts its share. */
export async function checkInThreads(
  contest: Contest,
  bytes: Uint8Array,
  { threads, ...options }: { threads: number } & Pick<CheckAssignment, "timeLimitSeconds" | "isPlain">,
): Promise<ProofVerdict> {
  const assignment = { contest, bytes, ...options, nextStep: new Int32Array(new SharedArrayBuffer(4)) };
  // Each thread builds tables of its own, so more threads than cores would only use up memory.
  const most = Math.min(threads, availableParallelism());
  const length = contest.ballots.levels.length * bytes.length < WORTH_THREADS ? 0 : most - 1;
  const helpers = Array.from(
    { length },
    () => new Worker(threadFile("check"), { workerData: assignment, execArgv: [] }),
  );
  const shares = Promise.all(helpers.map(async (helper) => (await once(helper, "message"))[0] as Share));
  // A helper's failure counts only where its answer is awaited.
  shares.catch(() => {});
  try {
    const { verdict, isWhole } = checkShare(assignment);
    if (isWhole || !verdict.valid) return verdict;
    return (await shares).find((share) => !share.verdict.valid)?.verdict ?? verdict;
  } finally {
    for (const helper of helpers) void helper.terminate();
  }
}
