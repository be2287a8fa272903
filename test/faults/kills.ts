import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { waitUntil } from "../../lib/runtime/wait.ts";
import { seededRandom } from "../api.ts";
import type { Role, Site } from "../site.ts";
import { ask, warmUp } from "../traffic.ts";
import { checkElection, crowd, openElection, type Tally } from "./crowd.ts";
import { voteMeanwhile } from "./voters.ts";

const ROLES: Role[] = ["web", "worker", "postgres"];
const RECOVERY_SECONDS = 90;

/** Gives the seconds until the process is replaced and the site answers again. */
async function kill(site: Site, role: Role): Promise<number> {
  const pid = site.pidOf(role);
  assert.ok(pid, `No ${role} process is running.`);
  const killedAt = performance.now();
  process.kill(pid, "SIGKILL");
  const isBack = async (): Promise<boolean> =>
    site.pidOf(role) !== pid && (await ask(`${site.url}/api/health`)).status === 200;
  assert.ok(await waitUntil(isBack, RECOVERY_SECONDS), `The ${role} process did not come back.`);
  return (performance.now() - killedAt) / 1000;
}

/** Each election takes two kills under load: one while it is open, and one within 0.1 s of its deadline. */
export async function killInTurn(site: Site, kills: number, tally: Tally): Promise<void> {
  const random = seededRandom(7);
  const recoveries: Record<Role, number[]> = { web: [], worker: [], postgres: [] };
  let closesIn = 6 + 2 * (await warmUp(site));

  for (let done = 0; done < kills; done += 2) {
    const voters = await voteMeanwhile(site, closesIn + 2);
    const { slug, deadline } = await openElection(site, done + 1, closesIn);
    const [early, late] = [ROLES[done % ROLES.length], ROLES[(done + 1) % ROLES.length]];
    const acknowledgedBefore = tally.acknowledged;
    let offset = 0;

    async function strike(): Promise<void> {
      await waitUntil(() => tally.acknowledged > acknowledgedBefore + 20, closesIn);
      await sleep(500 * random());
      recoveries[early].push(await kill(site, early));
      if (done + 1 === kills) return;
      await sleep(Math.max(0, Date.parse(deadline) - Date.now() + 200 * (random() - 0.5)));
      offset = Date.now() - Date.parse(deadline);
      recoveries[late].push(await kill(site, late));
    }

    const [entered] = await Promise.all([crowd(site, slug, tally), strike(), voters.casting]);
    await checkElection(site, slug, entered, "certified");
    console.log(
      `Killed ${early} while open and ${late} ${offset} ms from the deadline: ${entered.length} receipts and ${await voters.check()} ballots hold.`,
    );
    // On a slow machine, the first recovery must still end before the deadline.
    closesIn = Math.max(closesIn, 4 + Math.max(...Object.values(recoveries).flat()));
  }

  const { slug } = await site.api.publish();
  const isSolved = async (): Promise<boolean> => (await site.api.election(slug)).status === "optimal";
  assert.ok(await waitUntil(isSolved, RECOVERY_SECONDS), "The worker no longer solves elections.");
  for (const role of ROLES.filter((killed) => recoveries[killed].length > 0)) {
    const slowest = Math.max(...recoveries[role]).toFixed(1);
    console.log(`${role}: ${recoveries[role].length} kills, restarted and the site healthy within ${slowest} s.`);
  }
}
