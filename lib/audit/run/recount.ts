// The fast recount of a flood, with the site's own tuned scorers. It only names suspects for the core to score.
import { forManySets, type Contest } from "../../quality/contest.ts";
import { scoreSet } from "../../quality/quality.ts";
import type { SubmissionEntry } from "../entries.ts";
import { say } from "../message.ts";
import { logsQuality, type Helpers } from "../verify/check-result.ts";

/** Ballot cells to read in one batch: some tenths of a second. */
const CELLS_A_BATCH = 2e8;
const MOST_SETS_A_BATCH = 200;
const WORTH_PREPARING = 50;
/** Fewer batches are over before a thread has started. */
const WORTH_THREADS = 4;

/** A thread that holds the contest, and answers each batch with `recountBatch`. */
export interface RecountThread {
  recount(batch: readonly SubmissionEntry[]): Promise<boolean[]>;
  stop(): void;
}

/** What a platform may lend the verifier. */
export interface VerifierThreads extends Pick<Helpers, "checkProof" | "findPlaces"> {
  readonly count: number;
  start(contest: Contest): RecountThread;
}

/** For each submission, whether its logged Q is right. */
export function recountBatch(contest: Contest, batch: readonly SubmissionEntry[]): boolean[] {
  return batch.map((entry) => logsQuality(entry, scoreSet(contest, entry.winners)));
}

export function fastRecount(threads?: VerifierThreads): Helpers["findSuspects"] {
  return async (plain, flood, onProgress) => {
    const contest = flood.length < WORTH_PREPARING ? plain : forManySets(plain);
    const cellsASet = contest.ballots.counts.length * contest.rules.seats;
    const size = Math.min(MOST_SETS_A_BATCH, Math.ceil(CELLS_A_BATCH / cellsASet));
    const batches = Math.ceil(flood.length / size);
    const pool: RecountThread[] =
      threads && threads.count > 1 && batches >= WORTH_THREADS
        ? Array.from({ length: Math.min(threads.count, batches) }, () => threads.start(contest))
        : [{ recount: async (batch) => recountBatch(contest, batch), stop: () => {} }];
    const answers: boolean[][] = [];
    let taken = 0;
    async function work(thread: RecountThread): Promise<void> {
      for (let at; (at = taken++) < batches;) {
        onProgress({ step: say("progressScoring", { count: flood.length }), share: at / batches });
        answers[at] = await thread.recount(flood.slice(at * size, (at + 1) * size));
      }
    }
    await Promise.all(pool.map(work)).finally(() => pool.forEach((thread) => thread.stop()));
    const isRight = answers.flat();
    return flood.filter((_, at) => !isRight[at]);
  };
}
