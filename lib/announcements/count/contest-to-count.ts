// A contest on its way to becoming an election, whether alone in a draft or with all the others.
import { buildAnnouncedManifest } from "../../audit/write/manifest.ts";
import type { CountInput } from "../../audit/announcement/amended-contest.ts";
import type { Amendment } from "../../audit/announcement/amendment.ts";
import { listedCandidates } from "../../audit/write/rules.ts";
import type { Manifest } from "../../audit/manifest.ts";
import { InputError } from "../../ballots/input-error.ts";
import { listed, quoted } from "../../ballots/wording.ts";
import type { Prisma } from "../../db/generated/client.ts";
import type { ContestToFill } from "../../readers/contests/matching.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { siteOrigin } from "../../runtime/settings.ts";
import {
  findAnnouncement,
  lockAnnouncement,
  requireOwnAnnouncement,
  type PublishedAnnouncement,
} from "../../elections/announcement.ts";
import { awaitsBallots, readProgress, type ContestProgress, type Progress } from "../progress.ts";

export interface ContestToCount extends ContestProgress {
  readonly announcement: PublishedAnnouncement;
  readonly amendments: readonly Amendment[];
}

export function requireContest({ contests }: Progress, slug: string): ContestProgress {
  const found = contests.find(({ contest }) => contest.slug === slug);
  if (found) return found;
  const slugs = listed(contests.map(({ contest }) => quoted(contest.slug)));
  throw new InputError(`The announcement has no contest ${quoted(slug)}. Its contests are ${slugs}.`);
}

export function cancelledRefusal(): Refusal {
  return new Refusal("conflict", "This announcement is cancelled, so it takes no ballots.");
}

function checkAwaitsBallots(progress: ContestProgress): void {
  if (awaitsBallots(progress)) return;
  if (progress.state === "cancelled") throw cancelledRefusal();
  const why = progress.state === "unopposed" ? "is unopposed, so it needs no ballots" : "has its election already";
  throw new Refusal("conflict", `The contest ${quoted(progress.contest.title)} ${why}.`);
}

/** The contest of a draft: the one with its slug, or the one whose void election it replaces. */
export async function requireContestOf(
  commissionId: string,
  { announcement: named, slug, replaces }: { announcement: string; slug: string; replaces?: string },
): Promise<ContestToCount> {
  if (!(await findAnnouncement(named))) {
    throw new InputError(`announcement: ${quoted(named)} is not a published announcement.`);
  }
  const announcement = await requireOwnAnnouncement(commissionId, named);
  const progress = await readProgress(announcement);
  const found =
    replaces === undefined
      ? requireContest(progress, slug)
      : progress.contests.find(({ elections }) => elections.some((election) => election.slug === replaces));
  if (!found) throw new InputError(`replaces: ${quoted(String(replaces))} is not an election of this announcement.`);
  checkAwaitsBallots(found);
  if (found.election && found.election.slug !== replaces) {
    throw new Refusal(
      "conflict",
      `This contest's election is void and keeps its address. To count it again, give a new slug, and replaces: "${found.election.slug}".`,
    );
  }
  return { ...found, announcement, amendments: progress.amendments };
}

/** As the readers want it. */
export function contestToFill({ contest, amended }: ContestProgress): ContestToFill {
  const { slug, title, scale, blank, candidates } = contest;
  const withdrawn = amended.rules.exclude.map((candidate) => candidates[candidate]);
  return { slug, title, scale: `${scale.min}..${scale.max}`, blank, candidates: listedCandidates(contest), withdrawn };
}

export function contestManifest(
  { announcement, contest, amendments, election, extras }: ContestToCount,
  count: Omit<CountInput, "origin" | "replaces">,
): Manifest {
  return buildAnnouncedManifest(
    { announcement: announcement.signed, contest, amendments },
    { ...count, origin: siteOrigin(), replaces: election?.slug ?? null, timeZone: count.timeZone ?? extras.timeZone },
  );
}

/** What its election takes from the announcement, besides the manifest. */
export function contestParticulars({ announcement, contest }: ContestToCount): {
  announcementId: string;
  isDemo: boolean;
  about: readonly (string | null)[];
} {
  return { announcementId: announcement.id, isDemo: announcement.isDemo, about: contest.about };
}

export function countChanged(): Refusal {
  return new Refusal("conflict", "The announcement or its count changed meanwhile. Look at it again, then retry.");
}

/** Takes the announcement's lock, and refuses if what was read of these contests no longer holds. */
export async function lockForCounting(
  transaction: Prisma.TransactionClient,
  announcement: PublishedAnnouncement,
  contests: readonly ContestToCount[],
): Promise<void> {
  await lockAnnouncement(transaction, announcement);
  const now = await readProgress(announcement, transaction);
  for (const { contest, amendments, election } of contests) {
    const present = requireContest(now, contest.slug);
    checkAwaitsBallots(present);
    if (now.amendments.length !== amendments.length || present.election?.slug !== election?.slug) throw countChanged();
  }
}
