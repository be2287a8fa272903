// npm run test:faults -- [--kills N] [--faults N] [--restores N] [--program FILE]: under load, kills the site's
// processes and fills its disk; stalls, restarts and promotes a replicated database; and loses the site and restores it.
// 0 leaves a part out. --program names another installation's bin/winnerset.js, for the second part.
import assert from "node:assert/strict";
import path from "node:path";
import { parseArgs } from "node:util";
import { log } from "../../lib/runtime/log.ts";
import { startSite } from "../site.ts";
import { describeTally, emptyTally } from "./crowd.ts";
import { failOverInTurn } from "./failovers.ts";
import { fillTheDisk } from "./full-disk.ts";
import { killInTurn } from "./kills.ts";
import { restoreInTurn } from "./restores.ts";

const { values } = parseArgs({
  options: {
    kills: { type: "string", default: "50" },
    faults: { type: "string", default: "78" },
    restores: { type: "string", default: "3" },
    program: { type: "string" },
  },
});
const [kills, faults, restores] = (["kills", "faults", "restores"] as const).map((flag) => {
  assert.ok(/^\d{1,4}$/.test(values[flag]), `--${flag} must be a whole number, 0 to 9999.`);
  return Number(values[flag]);
});
// The servers' complaints about what is done to them are expected.
log.level = "error";

if (kills > 0) {
  const tally = emptyTally();
  const site = await startSite();
  try {
    await killInTurn(site, kills, tally);
  } catch (error) {
    console.error(site.output().slice(-5000));
    throw error;
  } finally {
    await site.stop();
  }
  console.log(`${kills} kills: ${describeTally(tally)}`);

  const obstacle = await fillTheDisk(tally);
  if (obstacle !== null) console.log(`The full disk was NOT tested, since no tmpfs could be mounted: ${obstacle}`);
}

if (faults > 0) {
  const [tally, startedAt] = [emptyTally(), performance.now()];
  await failOverInTurn(faults, tally, values.program && path.resolve(values.program));
  console.log(`${faults} faults in ${((performance.now() - startedAt) / 1000).toFixed(0)} s: ${describeTally(tally)}`);
}

await restoreInTurn(restores, emptyTally());
