// What a commission can do to an announcement once it is published.
import { z } from "zod";
import { buildAmendment, type AmendmentInput } from "../audit/write/announcement.ts";
import { encodeAmendment, type Amendment, type Withdrawal } from "../audit/announcement/amendment.ts";
import { LIMITS } from "../ballots/limits.ts";
import { listed, quoted } from "../ballots/wording.ts";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import { reasonSchema, slugSchema } from "../elections/settings.ts";
import { databaseTime } from "../elections/ledger/clock.ts";
import { announcementAddress, holdOn, setHold, type LockOptions } from "../elections/ledger/holds.ts";
import { parseListingChange, type ListingChange } from "../elections/listing.ts";
import { relaxQuotas } from "../elections/vacancies/relax.ts";
import { resolveCandidates } from "../quality/winner-set.ts";
import { parseInput } from "../runtime/parse-input.ts";
import { Refusal } from "../runtime/refusal.ts";
import { siteSigner } from "../runtime/site-key.ts";
import { lockAnnouncement, requireOwnAnnouncement, type PublishedAnnouncement } from "../elections/announcement.ts";
import { dropUploads, dropUploadsIfOver } from "./count/store.ts";
import { isCounted, readProgress, requireContest, type ContestProgress, type Progress } from "./progress.ts";
import { forgetVote } from "./vote-state.ts";

const reason = reasonSchema.describe("Published with the announcement, for good.");

export const withdrawalSchema = z.strictObject({
  contest: slugSchema.describe("The contest's slug."),
  candidate: z.string().max(LIMITS.nameLength).describe("By name or id."),
  reason,
});
export const cancellationSchema = z.strictObject({ reason });

interface Amending extends Progress {
  readonly transaction: Prisma.TransactionClient;
  readonly time: Date;
  append(input: AmendmentInput): Promise<void>;
}

/** Under the announcement's lock. `earlier` is every amendment so far. */
export async function appendAmendment(
  transaction: Prisma.TransactionClient,
  { id, signed }: PublishedAnnouncement,
  earlier: readonly Amendment[],
  input: AmendmentInput,
): Promise<Amendment> {
  const amendment = buildAmendment(signed, earlier, input, siteSigner());
  await transaction.amendment.createMany({
    data: { announcementId: id, index: earlier.length, text: encodeAmendment(amendment) },
  });
  return amendment;
}

function amend<Result>(
  announcement: PublishedAnnouncement,
  change: (amending: Amending) => Promise<Result>,
  options?: LockOptions,
): Promise<Result> {
  return db().$transaction(async (transaction) => {
    await lockAnnouncement(transaction, announcement, options);
    const progress = await readProgress(announcement, transaction);
    if (progress.isCancelled) throw new Refusal("conflict", "This announcement is already cancelled.");
    const append: Amending["append"] = async (input) => {
      await appendAmendment(transaction, announcement, progress.amendments, input);
    };
    return change({ ...progress, transaction, time: await databaseTime(transaction), append });
  });
}

function standingCandidate(progress: ContestProgress, nameOrId: string): number {
  const { contest, amended } = progress;
  const [index] = resolveCandidates(contest.candidates, [nameOrId], `the contest ${quoted(contest.title)}`);
  const name = contest.candidates[index];
  if (!amended.standing.includes(index)) throw new Refusal("conflict", `${quoted(name)} is already withdrawn.`);
  if (amended.inquorate)
    throw new Refusal("conflict", `The contest ${quoted(contest.title)} has ended below its quorum.`);
  if (isCounted(progress)) {
    throw new Refusal(
      "conflict",
      `The ballots of ${quoted(contest.title)} are published, so its candidates are fixed. If ${quoted(name)} wins, ` +
        "fill the vacancy once the result is certified. Or void the election, withdraw them, and count it again.",
    );
  }
  return index;
}

/** An unopposed candidate is elected once voting opens, or before that if the site has a result to certify. */
function isElected({ state }: ContestProgress, { contests, time }: Amending, votingOpens: string): boolean {
  const hasResult = contests.some(isCounted) || contests.every((other) => other.state === "unopposed");
  return state === "unopposed" && (hasResult || time >= new Date(votingOpens));
}

/**
 * They stay on the ballots, but cannot win. That may leave the contest unopposed, or relax its quotas. Someone who is
 * elected unopposed resigns instead.
 */
export async function withdrawCandidate(
  commissionId: string,
  slug: string,
  input: z.input<typeof withdrawalSchema>,
): Promise<Pick<Withdrawal, "resigned" | "quotas">> {
  const announcement = await requireOwnAnnouncement(commissionId, slug);
  const { contest, candidate: given, reason } = parseInput(withdrawalSchema, input);
  return amend(announcement, async (amending) => {
    const { transaction, time } = amending;
    const progress = requireContest(amending, contest);
    const leaver = standingCandidate(progress, given);
    const { rules, state } = progress.amended;
    const without = { require: rules.require.filter((one) => one !== leaver), exclude: [...rules.exclude, leaver] };
    const quotas = state === "contested" ? relaxQuotas({ ...rules, ...without }, [leaver]) : undefined;
    const resigned = isElected(progress, amending, announcement.signed.votingOpens) || undefined;
    const candidate = progress.contest.candidates[leaver];
    await amending.append({ type: "withdrawal", contest, candidate, reason, time, resigned, quotas });
    await dropUploadsIfOver(transaction, announcement);
    return { resigned, quotas };
  });
}

/** Calls off every contest, and frees the addresses of those that never had an election. It also ends a hold. */
export async function cancelAnnouncement(
  commissionId: string,
  slug: string,
  input: z.input<typeof cancellationSchema>,
): Promise<void> {
  const announcement = await requireOwnAnnouncement(commissionId, slug);
  const { reason } = parseInput(cancellationSchema, input);
  await amend(
    announcement,
    async ({ transaction, time, contests, append }) => {
      const counted = contests.filter(isCounted).map(({ contest }) => quoted(contest.title));
      if (counted.length > 0) {
        throw new Refusal("conflict", `Ballots are published for ${listed(counted)}. Void each election, then cancel.`);
      }
      const hold = await holdOn(announcementAddress(slug), transaction);
      await append({ type: "cancellation", reason, time, lostAfter: hold ? new Date(hold.since) : undefined });
      await setHold(transaction, announcementAddress(slug), null);
      await forgetVote(transaction, announcement.id);
      // After a restore the addresses stay taken, as the lost site may have counted there.
      if (!hold) await transaction.electionSlug.deleteMany({ where: { announcementId: announcement.id } });
      await dropUploads(transaction, announcement);
    },
    { whileHeld: true },
  );
}

/** The contests' elections follow a new contact, unless they were given one of their own. */
export async function updateAnnouncementListing(
  commissionId: string,
  slug: string,
  input: ListingChange,
): Promise<void> {
  const announcement = await requireOwnAnnouncement(commissionId, slug);
  const { id } = announcement;
  const change = parseListingChange(input);
  await db().$transaction(async (transaction) => {
    await lockAnnouncement(transaction, announcement, { whileHeld: true });
    const before = await transaction.announcement.findUniqueOrThrow({ where: { id }, select: { contact: true } });
    await transaction.announcement.updateMany({ where: { id }, data: change });
    if (change.contact === undefined || change.contact === before.contact) return;
    await transaction.election.updateMany({
      where: { announcementId: id, contact: before.contact },
      data: { contact: change.contact, revision: { increment: 1 } },
    });
  });
}
