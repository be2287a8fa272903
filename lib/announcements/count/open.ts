// The one way from ballots to elections. One transaction opens every contest that has ballots, so a failure changes nothing.
import { z } from "zod";
import type { CountInput } from "../../audit/announcement/amended-contest.ts";
import { bareOrigin } from "../../audit/fields.ts";
import type { Manifest } from "../../audit/manifest.ts";
import { buildAnnouncedManifest, completeManifest } from "../../audit/write/manifest.ts";
import { db } from "../../db/client.ts";
import type { Prisma } from "../../db/generated/client.ts";
import { lockAnnouncement } from "../../elections/announcement.ts";
import { readStoredBallots, storeBallots, STORING } from "../../elections/ballot-store.ts";
import type { FoundSet } from "../../elections/compute/tasks.ts";
import type { PublishedElection } from "../../elections/election.ts";
import { checkDeadline, databaseTime } from "../../elections/ledger/clock.ts";
import { listingOf, type ListingChange } from "../../elections/listing.ts";
import { inOpeningThread } from "../../elections/opening/in-thread.ts";
import { openElection, planElection, type PlannedElection } from "../../elections/opening/open-election.ts";
import { electionSettingsSchema, slugSchema, spoiltSchema } from "../../elections/settings.ts";
import { freeSlugs } from "../../elections/slugs.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { siteOrigin } from "../../runtime/settings.ts";
import { siteSigner } from "../../runtime/site-key.ts";
import type { PreparedBallots } from "../../uploads/prepare.ts";
import { appendAmendment } from "../amend.ts";
import { boxFilesOf, type BoxFiles } from "./box-files.ts";
import { BOX_SOURCE } from "./boxes.ts";
import { countChanged, countingIn, countVersion, readCounting, type Counting, type CountName } from "./counting.ts";
import { inContest, outcomesOf, type Outcome } from "./outcomes.ts";
import { dropUploads, dropUploadsIfOver, lockCount } from "./store.ts";

export const openCountSchema = electionSettingsSchema.pick({ deadline: true, timeZone: true }).extend({
  version: z.string().max(100).optional().describe("The count's version. If it has changed since, nothing opens."),
  partial: z.boolean().optional().describe("Opens the contests that have ballots, though others have none yet."),
  missingPapers: z.boolean().optional().describe("Opens them though some who were checked in have no paper ballot."),
  spoilt: z
    .record(slugSchema, spoiltSchema)
    .optional()
    .describe("By the contest's slug: its spoilt papers, which are in no file."),
});

/** What all contests that open together share. */
interface Shared {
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
  readonly files: BoxFiles["files"];
}

async function joinParts(commissionId: string, { parts, progress }: Outcome): Promise<PreparedBallots> {
  const stored = await Promise.all(parts.map(({ ballotSetId }) => readStoredBallots(ballotSetId)));
  if (stored.length === 1) return stored[0];
  const blobs = stored.map(({ blob }) => blob);
  const box = parts.findIndex(({ figures }) => figures.fromFiles[0]?.format === BOX_SOURCE.format);
  const joined = await (box < 0
    ? inOpeningThread(commissionId, "joinBallots", blobs)
    : inOpeningThread(commissionId, "joinPapers", blobs[box], blobs.toSpliced(box, 1), progress.amended.rules));
  const isBudget = stored.some(({ summary }) => summary.ignoresCosts);
  return isBudget ? { ...joined, summary: { ...joined.summary, ignoresCosts: true } } : joined;
}

async function manifestOf(
  shared: Shared,
  outcome: Outcome,
  slug: string,
  ballots: PreparedBallots,
  box: BoxFiles["link"],
): Promise<Manifest> {
  const { counting, deadline, commission } = shared;
  const { contest, amended, election, extras } = outcome.progress;
  const { candidates, scale, voters } = ballots.summary;
  const count: Omit<CountInput, "deadline"> = {
    ...{ origin: bareOrigin(siteOrigin()), slug, candidates, scale, voters, ballotsSha256: ballots.sha256 },
    replaces: election?.slug ?? counting.plan?.settings.replaces ?? null,
    timeZone: shared.timeZone ?? extras.timeZone,
    turnout: { ...outcome.turnout, blank: await inOpeningThread(counting.commissionId, "countBlank", ballots.blob) },
    inputs: outcome.inputs,
  };
  if (counting.announcement) {
    const announced = { announcement: counting.announcement.signed, contest, amendments: counting.amendments };
    return buildAnnouncedManifest(announced, { ...count, deadline, box });
  }
  return completeManifest({
    ...{ ...count, ...amended.rules, title: contest.title, commission, candidates: contest.candidates },
    deadline: deadline.toISOString(),
    timeZone: count.timeZone ?? "UTC",
    siteKey: Buffer.from(siteSigner().publicKey).toString("hex"),
  });
}

async function prepareContest(shared: Shared, outcome: Outcome, slug: string): Promise<Ready> {
  const { progress, parts } = outcome;
  const { commissionId, announcement, plan } = shared.counting;
  const ballots = await joinParts(commissionId, outcome);
  const { link, files } = await boxFilesOf(shared.counting, outcome, ballots.blob);
  const settings = { ...shared.listing, ...progress.extras, ...plan?.settings };
  const planned = await planElection({
    manifest: await manifestOf(shared, outcome, slug, ballots, link),
    commissionId,
    announcementId: announcement?.id,
    isDemo: announcement?.isDemo ?? shared.isDemo,
    about: progress.contest.about,
    ballotSetId: parts.length === 1 ? parts[0].ballotSetId : crypto.randomUUID(),
    solver: settings.solver ?? "auto",
    listing: listingOf(settings),
  });
  const firstSet = await inOpeningThread(commissionId, "openingSet", ballots.blob, planned.election.rules);
  return { planned, joined: parts.length === 1 ? null : ballots, firstSet, files };
}

async function prepareAll(shared: Shared, outcomes: readonly Outcome[]): Promise<Ready[]> {
  const { commissionId, plan } = shared.counting;
  const recounts = await freeSlugs(
    commissionId,
    outcomes.map(({ progress }) => progress.contest.slug),
    "recount",
  );
  const ready: Ready[] = [];
  for (const [at, outcome] of outcomes.entries()) {
    const { contest, election } = outcome.progress;
    const slug = plan?.settings.slug ?? (election ? recounts[at] : contest.slug);
    try {
      if (!outcome.isInquorate) ready.push(await prepareContest(shared, outcome, slug));
    } catch (error) {
      throw inContest(contest.title, error);
    }
  }
  return ready;
}

/** Under the announcement's lock. The votes for names that were left out stay as secret as the ballots. */
async function signInquorate(
  transaction: Prisma.TransactionClient,
  counting: Counting,
  outcomes: readonly Outcome[],
): Promise<void> {
  const { announcement } = counting;
  const amendments = [...counting.amendments];
  for (const { progress, turnout, inputs, isInquorate } of outcomes) {
    if (!announcement || !isInquorate) continue;
    const finding = { type: "inquorate", contest: progress.contest.slug, turnout } as const;
    const input = { ...finding, inputs: { ...inputs, leftOut: [] }, reason: "", time: await databaseTime(transaction) };
    amendments.push(await appendAmendment(transaction, announcement, amendments, input));
  }
}

/**
 * A contest whose election is void gets a new address, and the void one is linked to it. One that is below its quorum
 * gets no election.
 */
export async function openCount(
  commissionId: string,
  name: CountName,
  input: z.input<typeof openCountSchema>,
  { isDemo = false } = {},
): Promise<PublishedElection[]> {
  const counting = await readCounting(commissionId, name);
  const { owner, announcement, plan } = counting;
  const { timeZone, version, spoilt = {}, partial, missingPapers, ...given } = parseInput(openCountSchema, input);
  const outcomes = outcomesOf(counting, new Map(Object.entries(spoilt)), { partial, missingPapers });
  if (version !== undefined && version !== countVersion(counting)) throw countChanged();
  const deadline = new Date(given.deadline);
  checkDeadline(deadline, await databaseTime());

  const { name: commission } = await db().commission.findUniqueOrThrow({ where: { id: commissionId } });
  const select = { contact: true, unlisted: true };
  const listing = announcement
    ? await db().announcement.findUniqueOrThrow({ where: { id: announcement.id }, select })
    : {};
  const ready = await prepareAll({ counting, deadline, timeZone, commission, listing, isDemo }, outcomes);

  await db().$transaction(async (transaction) => {
    if (plan && announcement) await lockAnnouncement(transaction, announcement);
    await lockCount(transaction, owner);
    const now = await countingIn(transaction, counting);
    if (now.obstacle) throw now.obstacle;
    if (countVersion(now) !== countVersion(counting)) throw countChanged();

    const takenOver = ready.map(({ planned }) => planned.election.ballotSetId);
    await transaction.countPart.deleteMany({ where: { ballotSetId: { in: takenOver } } });
    await dropUploads(transaction, owner);
    if (plan) await transaction.plan.deleteMany({ where: { id: plan.id } });
    for (const { planned, joined, firstSet, files } of ready) {
      const { ballotSetId } = planned.election;
      if (joined) await storeBallots(transaction, joined, ballotSetId);
      await openElection(transaction, planned, firstSet);
      for (const file of files) await transaction.ballotFile.createMany({ data: { ...file, ballotSetId } });
    }
    await signInquorate(transaction, counting, outcomes);
    if (plan && announcement) await dropUploadsIfOver(transaction, announcement);
  }, STORING);
  return ready.map(({ planned }) => planned.election);
}
