import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { placeFinder, type Place, type Places } from "../audit/verify/places.ts";
import { threadFile } from "../runtime/package-root.ts";

/** Below this many ballot cells times seats, the work is over before a thread has started. */
const WORTH_THREADS = 2e7;

export interface PlacesAssignment {
  readonly places: Places;
  /** Shared: the first place that no thread has taken. */
  readonly nextPlace: Int32Array;
}

type Share = [place: number, found: Place][];

export function findShare({ places, nextPlace }: PlacesAssignment, onPlace?: (place: number) => void): Share {
  const [find, share]: [(place: number) => Place, Share] = [placeFinder(places), []];
  for (let place; (place = Atomics.add(nextPlace, 0, 1)) < places.order.length;) {
    onPlace?.(place);
    share.push([place, find(place)]);
  }
  return share;
}

export async function findPlacesInThreads(
  places: Places,
  threads: number,
  onPlace: (place: number) => void,
): Promise<Place[]> {
  const seats = places.order.length;
  const workerData = { places, nextPlace: new Int32Array(new SharedArrayBuffer(4)) };
  const isSmall = places.contest.ballots.levels.length * seats < WORTH_THREADS;
  const length = isSmall ? 0 : Math.min(threads, availableParallelism(), seats) - 1;
  const helpers = Array.from({ length }, () => new Worker(threadFile("places"), { workerData, execArgv: [] }));
  const shares = Promise.all(helpers.map(async (helper) => (await once(helper, "message"))[0] as Share));
  // A helper's failure counts only where its answer is awaited.
  shares.catch(() => {});
  try {
    const own = findShare(workerData, onPlace);
    const all = own.length === seats ? own : own.concat(...(await shares));
    return all.sort(([a], [b]) => a - b).map(([, found]) => found);
  } finally {
    for (const helper of helpers) void helper.terminate();
  }
}
