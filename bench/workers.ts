// Times one long search on the queue with one worker, with two, and with two of which one is killed.
import { setTimeout as sleep } from "node:timers/promises";
import { findEmbeddedPostgres } from "../lib/db/embedded.ts";
import { startSite, type Site } from "../test/site.ts";
import { noisyBallots, startWorker } from "../test/worker.ts";
import { percentile, report } from "./load/figures.ts";

const TARGET = { speedUp: 1.6, redoSeconds: 60 };
const LONG = { ballots: noisyBallots({ candidates: 40, voters: 2000 }), seats: 9 };
const RUNS = 5;
const POLL_MS = 250;

interface Search {
  phase: string;
  stopReason: string | null;
}

type Worker = Awaited<ReturnType<typeof startWorker>>;

async function untilPhase(site: Site, slug: string, phases: string[]): Promise<number> {
  for (;;) {
    const { search } = (await site.api.election(slug)) as unknown as { search: Search };
    if (phases.includes(search.phase)) return performance.now();
    if (search.phase === "stopped") throw new Error(`The search stopped: ${search.stopReason}`);
    await sleep(POLL_MS);
  }
}

/** From publishing until the last subtree is closed. Checking the proof is not part of the search. */
async function timeSearch(count: number, meanwhile?: (workers: Worker[]) => Promise<void>): Promise<number> {
  const site = await startSite({ args: ["--no-worker"] });
  const env = { WINNERSET_DATA_DIR: site.dataDir, DATABASE_URL: findEmbeddedPostgres(site.dataDir) ?? "" };
  const workers = await Promise.all(Array.from({ length: count }, () => startWorker(env)));
  try {
    const { slug } = await site.api.publish(LONG);
    const start = performance.now();
    await meanwhile?.(workers);
    return ((await untilPhase(site, slug, ["checking", "proved"])) - start) / 1000;
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
    await site.stop();
  }
}

const alone: number[] = [];
const together: number[] = [];
// In turns, so that a slow spell of the machine falls on both.
for (let run = 0; run < RUNS; run++) {
  alone.push(await timeSearch(1));
  together.push(await timeSearch(2));
}
const [one, two] = [alone, together].map((times) => percentile(times, 0.5));
report("One worker, one thread", `${one.toFixed(1)} s`);
report("Two workers, one thread each", `${two.toFixed(1)} s`);
report("Speed-up", `${(one / two).toFixed(2)} ×`, one / two >= TARGET.speedUp);

const killed = await timeSearch(2, async ([victim]) => {
  await sleep(5000);
  await victim.stop("SIGKILL");
});
report("Two workers, one killed after 5 s", `${killed.toFixed(1)} s`, killed <= one + TARGET.redoSeconds);
