// npm run bench:load [-- PART...]: each part runs against a site of its own on this machine.
import { cpus, loadavg } from "node:os";
import { startSite, type Site } from "../test/site.ts";
import { deadlineNight } from "./load/deadline-night.ts";
import { largeElection } from "./load/large-election.ts";
import { longLog } from "./load/long-log.ts";

const PARTS = new Map<string, (site: Site) => Promise<void>>([
  ["deadline-night", deadlineNight],
  ["long-log", longLog],
  ["large-election", largeElection],
]);

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node.js ${process.versions.node}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : PARTS.keys()) {
  const part = PARTS.get(name);
  if (!part) throw new Error(`The parts are ${[...PARTS.keys()].join(", ")}.`);
  console.log(`\n${name} (load average ${loadavg()[0].toFixed(1)} at the start)`);
  const site = await startSite();
  try {
    await part(site);
  } finally {
    await site.stop();
  }
}
