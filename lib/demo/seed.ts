import { setTimeout as sleep } from "node:timers/promises";
import { db } from "../db/client.ts";
import { isRefusal } from "../runtime/refusal.ts";
import { prepareBallots } from "../uploads/prepare.ts";
import { releaseOpeningThreads } from "../elections/opening/in-thread.ts";
import { releaseThreads, computeAfresh } from "../elections/compute/in-threads.ts";
import { openCount } from "../announcements/count/open.ts";
import { planWithBallots } from "../announcements/count/single.ts";
import { asUpload } from "../announcements/count/store.ts";
import { findPlan } from "../announcements/plans.ts";
import { ONLY_CONTEST } from "../readers/contests/matching.ts";
import { findPublished, type PublishedElection } from "../elections/election.ts";
import { acceptProof } from "../elections/search/conclude.ts";
import { currentStatus } from "../elections/views/status.ts";
import { submit, submitAsSolver } from "../elections/submissions/accept.ts";
import { DEMO_COMMISSION } from "./commission.ts";
import { DEMO_ELECTIONS, demoBallots, type DemoElection } from "./elections.ts";
import { announce, announceDemo, byTime, countDemo } from "./seed-announcement.ts";
import { demoVote } from "./vote.ts";

const OPEN_SECONDS = 90 * 24 * 3600;
const SHORTEST_LIFE_SECONDS = 2;

/** Another process of the same site got there first, or the deadline did. */
function unlessOvertaken(error: unknown): null {
  if (!isRefusal(error)) throw error;
  return null;
}

/** Publishes those that are missing, through the same code as any election. */
export async function seedDemoElections(): Promise<void> {
  await db().commission.createMany({ data: DEMO_COMMISSION, skipDuplicates: true });
  // First, so that its voting has opened by the time that it is counted.
  const announcement = await announceDemo(DEMO_COMMISSION.id).catch(unlessOvertaken);
  await announce(DEMO_COMMISSION.id, await demoVote()).catch(unlessOvertaken);
  const closing: PublishedElection[] = [];
  // The certified demos live a real, short life. They go last, and get three times what the one before took.
  let lifeSeconds = SHORTEST_LIFE_SECONDS;
  for (const demo of DEMO_ELECTIONS.toReversed()) {
    if (await findPublished(demo.settings.slug)) continue;
    const start = performance.now();
    const election = await publishDemo(demo, lifeSeconds).catch(unlessOvertaken);
    if (!election) continue;
    if (demo.ending === "certified") closing.push(election);
    await compete(election, demo).catch(unlessOvertaken);
    lifeSeconds = Math.max(SHORTEST_LIFE_SECONDS, (3 * (performance.now() - start)) / 1000);
  }
  // Nothing waits for these to close, so they can have longer.
  const contests = announcement && (await countDemo(announcement, 3 * lifeSeconds).catch(unlessOvertaken));
  for (const contest of contests ?? []) await prove(contest).catch(unlessOvertaken);
  for (const election of closing) {
    while ((await currentStatus(election)).state === "open") await sleep(100);
  }
  await Promise.all([releaseThreads(), releaseOpeningThreads()]);
}

async function publishDemo(demo: DemoElection, lifeSeconds: number): Promise<PublishedElection> {
  const { id: commissionId } = DEMO_COMMISSION;
  const ballots = prepareBallots(demoBallots(demo));
  const upload = asUpload({ name: "made-up ballots", format: "made-up", sha256: ballots.sha256 }, [
    { contest: ONLY_CONTEST, ballots },
  ]);
  const plan =
    (await findPlan(commissionId, demo.settings.slug))?.id ??
    (await planWithBallots(commissionId, demo.settings, upload));
  const [election] = await byTime(demo.ending === "certified" ? lifeSeconds : OPEN_SECONDS, (time) => {
    const deadline = new Date(time);
    if (demo.ending !== "certified") deadline.setUTCHours(18, 0, 0, 0);
    const opening = { deadline: deadline.toISOString(), timeZone: demo.settings.timeZone };
    return openCount(commissionId, { plan }, opening, { isDemo: true });
  });
  return election;
}

async function compete(election: PublishedElection, { submissions, ending }: DemoElection): Promise<void> {
  for (const submission of submissions) await submit(election.slug, submission, "demo");
  if (ending !== "beatable") await prove(election);
}

async function prove(election: PublishedElection): Promise<void> {
  const proof = await computeAfresh(election, "solveChecked");
  await submitAsSolver(election, proof.winners);
  if (proof.status === "optimal") await acceptProof(election, proof);
}
