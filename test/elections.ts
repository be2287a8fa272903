// Made-up elections, published straight through lib/elections.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { readBallots } from "../lib/readers/read.ts";
import { ensureDefaultCommission } from "../lib/commissions/default-commission.ts";
import { databaseTime } from "../lib/elections/ledger/clock.ts";
import { openCount } from "../lib/announcements/count/open.ts";
import { planWithBallots } from "../lib/announcements/count/single.ts";
import { asUpload } from "../lib/announcements/count/store.ts";
import { changePlan, requirePlan } from "../lib/announcements/plans.ts";
import { planSettingsSchema, type Settings } from "../lib/elections/settings.ts";
import { ONLY_CONTEST } from "../lib/readers/contests/matching.ts";
import type { PublishedElection } from "../lib/elections/election.ts";
import { currentStatus } from "../lib/elections/views/status.ts";
import { prepareBallots, type PreparedBallots } from "../lib/uploads/prepare.ts";
import { madeUpBallots, type NewElection } from "./api.ts";
import { encodeProof } from "../lib/audit/write/proof.ts";
import { contestOf } from "../lib/elections/compute/in-threads.ts";
import { acceptProof } from "../lib/elections/search/conclude.ts";
import { submitAsSolver } from "../lib/elections/submissions/accept.ts";
import { solve } from "../lib/search/solve.ts";

export const madeUpUpload = (ballots: PreparedBallots, name = "made-up.csv") =>
  asUpload({ name, sha256: ballots.sha256 }, [{ contest: ONLY_CONTEST, ballots }]);

export async function createDraft(commissionId: string, ballots: PreparedBallots, settings: Settings) {
  return requirePlan(
    commissionId,
    await planWithBallots(commissionId, planSettingsSchema.parse(settings), madeUpUpload(ballots)),
  );
}

export async function updateDraft(commissionId: string, id: string, change: Settings) {
  const plan = await requirePlan(commissionId, id);
  await changePlan(commissionId, plan, { ...plan.settings, ...change });
  return requirePlan(commissionId, id);
}

export async function publish(commissionId: string, plan: string, options?: { isDemo: boolean }) {
  const { deadline, timeZone } = (await requirePlan(commissionId, plan)).settings;
  return (await openCount(commissionId, { plan }, { deadline: deadline!, timeZone }, options))[0];
}

export async function draftElection({
  ballots,
  scale = ballots === undefined ? "0..9" : undefined,
  closesIn = 3600,
  ...chosen
}: NewElection = {}) {
  const commissionId = await ensureDefaultCommission();
  const read = await readBallots(ballots ?? madeUpBallots(), { scale: scale as string | undefined });
  const draft = await createDraft(commissionId, prepareBallots(read.ballots, read.report), {
    slug: `made-up-${randomUUID().slice(0, 8)}`,
    title: "A made-up election",
    seats: 3,
    deadline: new Date((await databaseTime()).getTime() + closesIn * 1000).toISOString(),
    ...chosen,
  });
  return { commissionId, draft };
}

export async function publishElection(election: NewElection = {}) {
  const { commissionId, draft } = await draftElection(election);
  return publish(commissionId, draft.id);
}

/** Waits without looking at the election again, since a look would close it. */
export async function passDeadline(election: PublishedElection) {
  const { now, deadline } = await currentStatus(election);
  await sleep(Math.max(0, deadline - now) + 20);
}

/** Every way to choose `size` of `items`, in order. */
export function* combinations<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) return yield [];
  for (let first = 0; first + size <= items.length; first++) {
    for (const rest of combinations(items.slice(first + 1), size - 1)) yield [items[first], ...rest];
  }
}

/** Does the worker's part: enters the best set, and stores its proof. */
export async function prove(
  election: PublishedElection,
  enter = (winners: readonly number[]): Promise<unknown> => submitAsSolver(election, winners),
) {
  const { winners, upperBound, proof } = await solve(await contestOf(election), { proof: true });
  await enter(winners);
  await acceptProof(election, { winners, upperBound, bytes: encodeProof(proof!) });
}
