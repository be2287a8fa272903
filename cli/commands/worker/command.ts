import { once } from "node:events";
import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import type { Command } from "commander";
import { parseCountUpTo } from "../../input/flag-values.ts";
import { DATA_DIR } from "../../input/site-flags.ts";

const MOST_THREADS = 999;
const STOPPING_MS = 3000;

async function work(flags: { dataDir?: string; threads: number }): Promise<void> {
  const { startUp } = await import("../../../lib/db/start-up.ts");
  const { log } = await import("../../../lib/runtime/log.ts");
  const { runWorker } = await import("../../../workers/run-worker.ts");
  const connection = await startUp({ embedded: "join", dataDir: flags.dataDir });
  const stop = runWorker(flags.threads);
  log.info({ threads: flags.threads }, "worker started");

  await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  // Whatever is cut off is redone by the next worker.
  await Promise.race([stop().then(connection.stop), sleep(STOPPING_MS)]);
  process.exit();
}

export function addWorkerCommand(program: Command): void {
  program
    .command("worker")
    .description("Search, prove and close the elections of a running site, beside any other workers.")
    .option(...DATA_DIR)
    .option("--threads <n>", "how many threads search", parseCountUpTo(MOST_THREADS), availableParallelism())
    .action(work);
}
