// The one way from ballots to elections. One transaction opens every contest that has ballots, so a failure changes nothing.
import { z } from "zod";
import type { CountInput } from "../../audit/announcement/amended-contest.ts";
import { bareOrigin } from "../../audit/fields.ts";
import type { Manifest } from "../../audit/manifest.ts";
import { buildAnnouncedManifest, completeManifest } from "../../audit/write/manifest.ts";
import { InputError, isInputError } from "../../ballots/input-error.ts";
import { counted, listed, quoted } from "../../ballots/wording.ts";
import { db } from "../../db/client.ts";
import { lockAnnouncement } from "../../elections/announcement.ts";
import { readStoredBallots, storeBallots, STORING } from "../../elections/ballot-store.ts";
import type { FoundSet } from "../../elections/compute/tasks.ts";
import type { PublishedElection } from "../../elections/election.ts";
import { checkDeadline, databaseTime } from "../../elections/ledger/clock.ts";
import { listingOf, type ListingChange } from "../../elections/listing.ts";
import { inOpeningThread } from "../../elections/opening/in-thread.ts";
import { openElection, planElection, type PlannedElection } from "../../elections/opening/open-election.ts";
import { electionSettingsSchema } from "../../elections/settings.ts";
import { freeSlugs } from "../../elections/slugs.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { siteOrigin } from "../../runtime/settings.ts";
import { siteSigner } from "../../runtime/site-key.ts";
import type { PreparedBallots } from "../../uploads/prepare.ts";
import { awaitsBallots, type ContestProgress } from "../progress.ts";
import { boxFilesOf, boxLink, missingPapersWarning } from "./boxes.ts";
import {
  countChanged,
  countingIn,
  countVersion,
  openQuestionsOf,
  partsByContest,
  readCounting,
  type Counting,
  type CountName,
} from "./counting.ts";
import { reviewCount } from "./review.ts";
import { dropUploads, dropUploadsIfOver, lockCount, type Part } from "./store.ts";

export const openingSchema = electionSettingsSchema.pick({ deadline: true, timeZone: true }).extend({
  version: z.string().max(100).optional().describe("The count's version. If it has changed since, nothing opens."),
  partial: z.boolean().optional().describe("Opens the contests that have ballots, though others have none yet."),
  missingPapers: z.boolean().optional().describe("Opens them though some who were checked in have no paper ballot."),
});

/** What all contests of one opening share. */
interface Opening {
  readonly counting: Counting;
  readonly deadline: Date;
  readonly timeZone?: string;
  readonly commission: string;
  readonly listing: ListingChange;
  readonly isDemo: boolean;
}

interface Ready {
  readonly planned: PlannedElection;
  /** Null if the contest has one part, whose ballots it takes over. */
  readonly joined: PreparedBallots | null;
  readonly firstSet: FoundSet;
}

async function joinParts(commissionId: string, parts: readonly Part[]): Promise<PreparedBallots> {
  const stored = await Promise.all(parts.map(({ ballotSetId }) => readStoredBallots(ballotSetId)));
  if (stored.length === 1) return stored[0];
  const blobs = stored.map(({ blob }) => blob);
  const joined = await inOpeningThread(commissionId, "joinBallots", blobs);
  const isBudget = stored.some(({ summary }) => summary.ignoresCosts);
  return isBudget ? { ...joined, summary: { ...joined.summary, ignoresCosts: true } } : joined;
}

function manifestOf(opening: Opening, progress: ContestProgress, slug: string, ballots: PreparedBallots): Manifest {
  const { counting, deadline, commission } = opening;
  const { contest, amended, election, extras } = progress;
  const { candidates, scale, voters } = ballots.summary;
  const count: Omit<CountInput, "deadline"> = {
    ...{ origin: bareOrigin(siteOrigin()), slug, candidates, scale, voters, ballotsSha256: ballots.sha256 },
    replaces: election?.slug ?? counting.plan?.settings.replaces ?? null,
    timeZone: opening.timeZone ?? extras.timeZone,
  };
  if (counting.announcement) {
    const announced = { announcement: counting.announcement.signed, contest, amendments: counting.amendments };
    const box = counting.boxes ? boxLink(counting.boxes.get(contest.slug), voters) : undefined;
    return buildAnnouncedManifest(announced, { ...count, deadline, box });
  }
  return completeManifest({
    ...{ ...count, ...amended.rules, title: contest.title, commission, candidates: contest.candidates },
    deadline: deadline.toISOString(),
    timeZone: count.timeZone ?? "UTC",
    siteKey: Buffer.from(siteSigner().publicKey).toString("hex"),
  });
}

async function prepareContest(
  opening: Opening,
  progress: ContestProgress,
  slug: string,
  parts: Part[],
): Promise<Ready> {
  const { commissionId, announcement, plan } = opening.counting;
  const ballots = await joinParts(commissionId, parts);
  const settings = { ...opening.listing, ...progress.extras, ...plan?.settings };
  const planned = await planElection({
    manifest: manifestOf(opening, progress, slug, ballots),
    commissionId,
    announcementId: announcement?.id,
    isDemo: announcement?.isDemo ?? opening.isDemo,
    about: progress.contest.about,
    ballotSetId: parts.length === 1 ? parts[0].ballotSetId : crypto.randomUUID(),
    solver: settings.solver ?? "auto",
    listing: listingOf(settings),
  });
  const firstSet = await inOpeningThread(commissionId, "openingSet", ballots.blob, planned.election.rules);
  return { planned, joined: parts.length === 1 ? null : ballots, firstSet };
}

function checkReady(counting: Counting, partial: boolean): void {
  if (counting.obstacle) throw counting.obstacle;
  const awaited = counting.contests.filter(awaitsBallots);
  if (awaited.length === 0) throw new InputError("First confirm the candidates, and choose the rules.");
  const questions = counting.uploads.flatMap((upload) =>
    openQuestionsOf(counting, upload).map(({ file, message }) => `${quoted(upload.files[file].name)}: ${message}`),
  );
  if (questions.length > 0) {
    const first = `Nothing opens until the files' questions are answered (${counted(questions.length, "question")}).`;
    throw new InputError(first, questions.slice(0, 20));
  }
  const parts = partsByContest(counting);
  const empty = awaited.filter(({ contest }) => !parts.has(contest.slug)).map(({ contest }) => quoted(contest.title));
  if (empty.length === awaited.length) throw new InputError("No contest has ballots yet. Send the ballot files first.");
  if (empty.length > 0 && !partial) {
    throw new InputError(`There are no ballots for ${listed(empty)}. Send them, or confirm a partial count.`);
  }
}

async function refuseMissingPapers(counting: Counting): Promise<void> {
  const short = (await reviewCount(counting)).contests.filter(
    ({ voters, missingPapers }) => voters > 0 && missingPapers > 0,
  );
  const warnings = short.map(({ title, missingPapers }) => missingPapersWarning(title, missingPapers));
  if (short.length > 0) throw new InputError("Add the missing paper ballots, or confirm missingPapers.", warnings);
}

async function prepareAll(opening: Opening): Promise<Ready[]> {
  const { commissionId, contests, plan } = opening.counting;
  const byContest = partsByContest(opening.counting);
  const withBallots = contests.filter((one) => awaitsBallots(one) && byContest.has(one.contest.slug));
  const recounts = await freeSlugs(
    commissionId,
    withBallots.map(({ contest }) => contest.slug),
    "recount",
  );
  const ready: Ready[] = [];
  for (const [at, progress] of withBallots.entries()) {
    const { contest, election } = progress;
    const slug = plan?.settings.slug ?? (election ? recounts[at] : contest.slug);
    try {
      ready.push(await prepareContest(opening, progress, slug, byContest.get(contest.slug) ?? []));
    } catch (error) {
      throw isInputError(error) ? new InputError(`${quoted(contest.title)}: ${error.message}`, error.details) : error;
    }
  }
  return ready;
}

/** A contest whose election is void gets a new address, and the void one is linked to it. */
export async function openCount(
  commissionId: string,
  name: CountName,
  input: z.input<typeof openingSchema>,
  { isDemo = false } = {},
): Promise<PublishedElection[]> {
  const counting = await readCounting(commissionId, name);
  const { owner, announcement, plan } = counting;
  const { timeZone, version, partial = false, missingPapers, ...given } = parseInput(openingSchema, input);
  checkReady(counting, partial);
  if (version !== undefined && version !== countVersion(counting)) throw countChanged();
  const deadline = new Date(given.deadline);
  checkDeadline(deadline, await databaseTime());

  const { name: commission } = await db().commission.findUniqueOrThrow({ where: { id: commissionId } });
  const select = { contact: true, unlisted: true };
  const listing = announcement
    ? await db().announcement.findUniqueOrThrow({ where: { id: announcement.id }, select })
    : {};
  const ready = await prepareAll({ counting, deadline, timeZone, commission, listing, isDemo });
  if (counting.boxes && !missingPapers) await refuseMissingPapers(counting);

  await db().$transaction(async (transaction) => {
    if (plan && announcement) await lockAnnouncement(transaction, announcement);
    await lockCount(transaction, owner);
    const now = await countingIn(transaction, counting);
    if (now.obstacle) throw now.obstacle;
    if (countVersion(now) !== countVersion(counting)) throw countChanged();

    const files = [];
    for (const { ballotSetId, manifest } of ready.map(({ planned }) => planned.election)) {
      if (!announcement || !manifest.announcement || !manifest.box) continue;
      const own = await boxFilesOf(transaction, announcement.id, manifest.announcement.contest);
      files.push(...own.map((file) => ({ ...file, ballotSetId })));
    }
    const takenOver = ready.map(({ planned }) => planned.election.ballotSetId);
    await transaction.countPart.deleteMany({ where: { ballotSetId: { in: takenOver } } });
    await dropUploads(transaction, owner);
    if (plan) await transaction.plan.deleteMany({ where: { id: plan.id } });
    for (const { planned, joined, firstSet } of ready) {
      if (joined) await storeBallots(transaction, joined, planned.election.ballotSetId);
      await openElection(transaction, planned, firstSet);
    }
    for (const data of files) await transaction.ballotFile.createMany({ data });
    if (plan && announcement) await dropUploadsIfOver(transaction, announcement);
  }, STORING);
  return ready.map(({ planned }) => planned.election);
}
