// Stalls, restarts and promotions of a replicated PostgreSQL, while a crowd submits and an auditor collects.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { waitUntil } from "../../lib/runtime/wait.ts";
import { madeUpBallots, seededRandom } from "../api.ts";
import { startSite, type Site } from "../site.ts";
import { ask } from "../traffic.ts";
import { Auditor } from "./auditor.ts";
import { checkElection, crowd, type Tally } from "./crowd.ts";
import { Replicated } from "./replicated.ts";
import { voteMeanwhile } from "./voters.ts";

const CROWD = { candidates: 18, seats: 8, submitters: 3, pauseMs: 120 };
const PATIENCE_SECONDS = 90;
/** Long stalls take most of the time, so only one round in this many has them. */
const ROUNDS_A_LONG_STALL = 4;

type Fault = (pair: Replicated, pause: () => Promise<void>, site: Site) => Promise<void>;

async function strandCommit(pair: Replicated): Promise<void> {
  pair.replication.cut();
  await waitUntil(async () => (await pair.waiting()).includes("COMMIT"), 5);
}

/** Leaves a commit on the primary alone, lets the crowd ask for it again, and then loses it. */
const stranding =
  (surface: (pair: Replicated) => Promise<void>): Fault =>
  async (pair, pause) => {
    await strandCommit(pair);
    await surface(pair);
    await pause();
    await pair.failOver();
  };

const STRANDINGS: Record<string, Fault> = {
  "standby away, commits cancelled, promotion": stranding((pair) => pair.endWaits("cancel")),
  "standby away, primary restarted, promotion": stranding((pair) => pair.restartPrimary("crash")),
  "standby away, sessions ended, promotion": stranding((pair) => pair.endWaits("terminate")),
};

const FAULTS: Record<string, Fault> = {
  ...STRANDINGS,
  "promotion while the old primary runs on": (pair, pause) =>
    pair.failOver(async (old) => {
      await old.cancelWaits();
      await pause();
    }),
  "primary crashed, promotion": (pair) => pair.failOver(),
  "standby away, primary restarted, standby back": async (pair, pause) => {
    await strandCommit(pair);
    await pair.restartPrimary("stop");
    await pause();
  },
  "primary crashed and restarted": (pair) => pair.restartPrimary("crash"),
  "standby stalled": async (pair, pause) => {
    pair.replication.stall();
    await pause();
  },
  "primary stalled, connections cut": async (pair, pause) => {
    pair.front.stall();
    await pause();
    pair.front.cut();
  },
};

/** Outlasts every timeout of the site's. */
const longStall =
  (cable: "front" | "replication"): Fault =>
  async (pair, _pause, site) => {
    pair[cable].stall();
    const [health] = await Promise.all([ask(`${site.url}/api/health`), sleep(16_000)]);
    assert.equal(health.status, 503, "Health did not show that the site cannot commit.");
  };

const LONG_STALLS = {
  "primary stalled for 16 s": longStall("front"),
  "standby stalled for 16 s": longStall("replication"),
};

/** It begins with a commit lost at a deadline, and then has every fault twice. */
function faultsOfRound(round: number, random: () => number): [string, Fault][] {
  const shuffled = (): [string, Fault][] =>
    Object.entries(FAULTS)
      .map((fault) => ({ fault, place: random() }))
      .sort((a, b) => a.place - b.place)
      .map(({ fault }) => fault);
  const strandings = Object.entries(STRANDINGS);
  const long = (round + 1) % ROUNDS_A_LONG_STALL === 0 ? Object.entries(LONG_STALLS) : [];
  return [strandings[round % strandings.length], ...shuffled(), ...long, ...shuffled()];
}

/** One election takes submissions all round, and another closes. Throws unless all that was signed is honoured. */
async function runRound(site: Site, pair: Replicated, faults: Fault[], pause: () => Promise<void>, tally: Tally) {
  const startedAt = performance.now();
  const ballots = madeUpBallots({ candidates: CROWD.candidates, voters: 30 });
  const open = await site.api.publish({ ballots, seats: CROWD.seats });
  const publishingSeconds = (performance.now() - startedAt) / 1000;
  const voters = await voteMeanwhile(site, 6 + 2 * faults.length);
  const closing = await site.api.publish({ closesIn: 2 + 2 * publishingSeconds });
  const auditors = [new Auditor(site, open.slug), new Auditor(site, closing.slug)];
  let isOver = false;

  async function strike(): Promise<void> {
    await sleep(Math.max(0, Date.parse(closing.deadline) - Date.now() - 20));
    for (const fault of faults) {
      await fault(pair, pause, site);
      pair.front.mend();
      await pair.awaitStandby();
      const before = tally.acknowledged;
      assert.ok(await waitUntil(() => tally.acknowledged > before, PATIENCE_SECONDS), "The site did not recover.");
    }
  }

  const [entered] = await Promise.all([
    crowd(site, open.slug, tally, { ...CROWD, isOver: () => isOver }),
    ...auditors.map((auditor) => auditor.collectUntil(() => isOver)),
    strike().finally(() => (isOver = true)),
    voters.casting,
  ]);
  await checkElection(site, open.slug, entered, "open");
  const bundles = (await auditors[0].check({ certificates: 0 })) + (await auditors[1].check({ certificates: 1 }));
  return `${entered.length} receipts, ${await voters.check()} ballots, ${bundles} different bundles and a certificate hold.`;
}

async function strikeInTurn(site: Site, pair: Replicated, faults: number, tally: Tally): Promise<void> {
  const random = seededRandom(11);
  const pause = (): Promise<void> => sleep(250 + 200 * random());
  const struck: string[] = [];
  for (let round = 0; struck.length < faults; round++) {
    const plan = faultsOfRound(round, random).slice(0, faults - struck.length);
    const outcome = await runRound(
      site,
      pair,
      plan.map(([, fault]) => fault),
      pause,
      tally,
    );
    struck.push(...plan.map(([name]) => name));
    console.log(`${struck.length} faults: ${outcome}`);
  }
  for (const name of new Set(struck)) console.log(`  ${struck.filter((other) => other === name).length} × ${name}`);
}

export async function failOverInTurn(faults: number, tally: Tally, program?: string): Promise<void> {
  const pair = await Replicated.start();
  try {
    const site = await startSite({ env: { DATABASE_URL: pair.url }, program });
    try {
      await strikeInTurn(site, pair, faults, tally);
      assert.ok(tally.slowestMs < 15_000, `An answer took ${tally.slowestMs.toFixed(0)} ms.`);
      const { slug } = await site.api.publish();
      const isSolved = async (): Promise<boolean> => (await site.api.election(slug)).status === "optimal";
      assert.ok(await waitUntil(isSolved, PATIENCE_SECONDS), "The worker no longer solves elections.");
    } catch (error) {
      console.error(site.output().slice(-5000));
      throw error;
    } finally {
      await site.stop();
    }
  } finally {
    await pair.stop();
  }
}
