// One step opens every contest that has ballots. It is one transaction, so a failure changes nothing.
import { z } from "zod";
import { InputError, isInputError } from "../../ballots/input-error.ts";
import { counted, listed, quoted } from "../../ballots/wording.ts";
import { db } from "../../db/client.ts";
import { ballotSummaries, readBallotBlob, storeBallots, STORING } from "../../elections/ballot-store.ts";
import type { FoundSet } from "../../elections/compute/tasks.ts";
import { electionSettingsSchema } from "../../elections/settings.ts";
import type { PublishedElection } from "../../elections/election.ts";
import { checkDeadline, databaseTime } from "../../elections/ledger/clock.ts";
import { listingOf, type Listing } from "../../elections/listing.ts";
import { inOpeningThread } from "../../elections/opening/in-thread.ts";
import { openElection, planElection, type PlannedElection } from "../../elections/opening/open-election.ts";
import { freeSlug } from "../../elections/slugs.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { Refusal } from "../../runtime/refusal.ts";
import type { PreparedBallots } from "../../uploads/prepare.ts";
import { requireOwnAnnouncement } from "../../elections/announcement.ts";
import { awaitsBallots, type Progress } from "../progress.ts";
import {
  cancelledRefusal,
  contestManifest,
  contestParticulars,
  countChanged,
  lockForCounting,
  type ContestToCount,
} from "./contest-to-count.ts";
import { countVersion, openQuestionsOf, partsByContest } from "./review.ts";
import { dropUploads, readProgressAndUploads, readUploads, type StoredUpload } from "./store.ts";

export const openingSchema = electionSettingsSchema.pick({ deadline: true, timeZone: true }).extend({
  version: z.string().max(100).optional().describe("The count's version. If it has changed since, nothing opens."),
  partial: z.boolean().optional().describe("Opens the contests that have ballots, though others have none yet."),
});

interface Ready {
  readonly planned: PlannedElection;
  readonly ballots: PreparedBallots;
  readonly opening: FoundSet;
}

interface Terms {
  readonly slug: string;
  readonly deadline: Date;
  readonly timeZone?: string;
  readonly listing: Omit<Listing, "description">;
}

async function prepareContest(toCount: ContestToCount, parts: StoredUpload["parts"], terms: Terms): Promise<Ready> {
  const { announcement, extras } = toCount;
  const { commissionId } = announcement;
  const blobs = await Promise.all(parts.map(({ ballotSetId }) => readBallotBlob(ballotSetId)));
  const joined = await inOpeningThread(commissionId, "joinBallots", blobs);
  const summaries = await ballotSummaries(parts.map(({ ballotSetId }) => ballotSetId));
  const isBudget = summaries.some(({ ignoresCosts }) => ignoresCosts);
  const ballots: PreparedBallots = isBudget
    ? { ...joined, summary: { ...joined.summary, ignoresCosts: true } }
    : joined;
  const planned = await planElection({
    manifest: contestManifest(toCount, { ...terms, ...ballots.summary, ballotsSha256: ballots.sha256 }),
    ...contestParticulars(toCount),
    commissionId,
    ballotSetId: crypto.randomUUID(),
    solver: extras.solver ?? "auto",
    listing: listingOf({ ...terms.listing, ...extras }),
  });
  const opening = await inOpeningThread(commissionId, "openingSet", ballots.blob, planned.election.rules);
  return { planned, ballots, opening };
}

function checkReady(progress: Progress, uploads: readonly StoredUpload[], partial: boolean): void {
  if (progress.isCancelled) throw cancelledRefusal();
  const awaited = progress.contests.filter(awaitsBallots);
  if (awaited.length === 0) throw new Refusal("conflict", "No contest is left to count: each is open or unopposed.");
  const questions = uploads.flatMap((upload) =>
    openQuestionsOf(progress, upload).map(({ file, message }) => `${quoted(upload.files[file].name)}: ${message}`),
  );
  if (questions.length > 0) {
    const first = `Nothing opens until the files' questions are answered (${counted(questions.length, "question")}).`;
    throw new InputError(first, questions.slice(0, 20));
  }
  const parts = partsByContest(uploads);
  const empty = awaited.filter(({ contest }) => !parts.has(contest.slug)).map(({ contest }) => quoted(contest.title));
  if (empty.length === awaited.length) throw new InputError("No contest has ballots yet. Send the ballot files first.");
  if (empty.length > 0 && !partial) {
    throw new InputError(`There are no ballots for ${listed(empty)}. Send them, or confirm a partial count.`);
  }
}

/** A contest whose election is void gets a new address, and the void one is linked to it. */
export async function openCount(
  commissionId: string,
  slug: string,
  input: z.input<typeof openingSchema>,
): Promise<PublishedElection[]> {
  const announcement = await requireOwnAnnouncement(commissionId, slug);
  const { deadline: text, timeZone, version, partial = false } = parseInput(openingSchema, input);
  const { progress, uploads } = await readProgressAndUploads(announcement);
  checkReady(progress, uploads, partial);
  const reviewed = countVersion(progress, uploads);
  if (version !== undefined && version !== reviewed) throw countChanged();
  const deadline = new Date(text);
  checkDeadline(deadline, await databaseTime());

  const where = { id: announcement.id };
  const listing = await db().announcement.findUniqueOrThrow({ where, select: { contact: true, unlisted: true } });
  const parts = partsByContest(uploads);
  const contests = progress.contests
    .filter((one) => awaitsBallots(one) && parts.has(one.contest.slug))
    .map((one): ContestToCount => ({ ...one, announcement, amendments: progress.amendments }));
  const slugs = new Set<string>();
  const ready: Ready[] = [];
  for (const toCount of contests) {
    const { contest, election } = toCount;
    const own = election ? await freeSlug(commissionId, contest.slug, "recount", slugs) : contest.slug;
    slugs.add(own);
    try {
      ready.push(
        await prepareContest(toCount, parts.get(contest.slug) ?? [], { slug: own, deadline, timeZone, listing }),
      );
    } catch (error) {
      throw isInputError(error) ? new InputError(`${quoted(contest.title)}: ${error.message}`, error.details) : error;
    }
  }

  await db().$transaction(async (transaction) => {
    await lockForCounting(transaction, announcement, contests);
    if (countVersion(progress, await readUploads(announcement, transaction)) !== reviewed) throw countChanged();
    await dropUploads(transaction, { announcementId: announcement.id });
    for (const { planned, ballots, opening } of ready) {
      await storeBallots(transaction, ballots, planned.election.ballotSetId);
      await openElection(transaction, planned, opening);
    }
  }, STORING);
  return ready.map(({ planned }) => planned.election);
}
