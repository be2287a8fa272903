// npm run test:faults [-- --kills N]: kills the site's processes under load, then fills its disk.
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { startSite } from "../site.ts";
import type { Tally } from "./crowd.ts";
import { fillTheDisk } from "./full-disk.ts";
import { killInTurn } from "./kills.ts";

const kills = Number(parseArgs({ options: { kills: { type: "string", default: "50" } } }).values.kills);
assert.ok(Number.isInteger(kills) && kills >= 1 && kills <= 1000, "--kills must be a whole number, 1 to 1000.");

const tally: Tally = { acknowledged: 0, lost: 0, unavailable: 0, recovered: 0 };
const site = await startSite();
try {
  await killInTurn(site, kills, tally);
} catch (error) {
  console.error(site.output().slice(-5000));
  throw error;
} finally {
  await site.stop();
}
console.log(
  `${kills} kills: ${tally.acknowledged} submissions acknowledged and all kept; ${tally.unavailable} answers were 503,`,
  `${tally.lost} connections failed, and ${tally.recovered} retries got the receipt of an answer that was lost.`,
);

const obstacle = await fillTheDisk(tally);
if (obstacle !== null) console.log(`The full disk was NOT tested, since no tmpfs could be mounted: ${obstacle}`);
