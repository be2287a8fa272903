// What runs in the solver's thread.
import { LRUCache } from "lru-cache";
import type { Contest } from "../../quality/contest.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import { openSearcher, type ExploreOptions, type Heuristic, type Searcher, type Slice } from "../../search/searcher.ts";
import { nodeThreads } from "../../threads/node-threads.ts";
import type { ProofOutcome, StoredPiece } from "./proofs.ts";

/** Preparing the ballots can take longer than a turn, so elections that take turns keep theirs. */
const searchers = new LRUCache<Contest, Searcher>({
  max: 3,
  ttl: 60_000,
  ttlAutopurge: true,
  dispose: (searcher) => searcher.close(),
});

async function withSearcher<T>(
  contest: Contest,
  threads: number,
  work: (searcher: Searcher) => Promise<T>,
): Promise<T> {
  const searcher = searchers.get(contest) ?? openSearcher(contest, { threads: nodeThreads(threads) });
  searchers.set(contest, searcher, { ttl: 0 });
  try {
    return await work(searcher);
  } finally {
    // Only an idle searcher may expire.
    searchers.set(contest, searcher);
  }
}

export function heuristic(
  contest: Contest,
  threads: number,
  method: Heuristic,
  options: { start?: WinnerSet; seconds: number },
): Promise<WinnerSet> {
  return withSearcher(contest, threads, (searcher) => searcher.heuristic(method, options));
}

export type StoredSlice = Omit<Slice, "tree"> & { readonly tree: string };

export async function explore(contest: Contest, threads: number, options: ExploreOptions): Promise<StoredSlice> {
  const slice = await withSearcher(contest, threads, (searcher) => searcher.explore(options));
  return { ...slice, tree: JSON.stringify(slice.tree) };
}

/** The checker is loaded on demand, since most threads never need it. */
export async function checkPieces(
  contest: Contest,
  winners: WinnerSet,
  pieces: readonly StoredPiece[],
): Promise<ProofOutcome> {
  return (await import("./proofs.ts")).checkPieces(contest, winners, pieces);
}
