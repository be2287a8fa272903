import { afterAll, beforeAll } from "vitest";
import { migrate } from "../lib/db/migrate.ts";
import { closePool, pool } from "../lib/db/pool.ts";
import { adoptSiteKey } from "../lib/db/site-identity.ts";
import { configure } from "../lib/runtime/settings.ts";
import { useScratchFolder } from "./command.ts";
import { Replicated } from "./faults/replicated.ts";

/** Like `useTestDatabase`, on a primary with a synchronous standby. `onStart` gets the pair before the first test. */
export function useReplicatedDatabase(onStart: (pair: Replicated) => void) {
  const scratch = useScratchFolder();
  const started: Replicated[] = [];
  beforeAll(async () => {
    const pair = await Replicated.start();
    started.push(pair);
    onStart(pair);
    configure({ DATABASE_URL: pair.url, WINNERSET_DATA_DIR: scratch("data") });
    await migrate(pool());
    await adoptSiteKey();
  });
  afterAll(async () => {
    await closePool();
    await started.pop()?.stop();
  });
}
