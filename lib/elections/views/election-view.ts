import { LRUCache } from "lru-cache";
import { requireAnnouncement } from "../announcement.ts";
import { db } from "../../db/client.ts";
import type { CloseEntry } from "../../audit/entries.ts";
import type { Manifest } from "../../audit/manifest.ts";
import type { BallotSummary } from "../../ballots/summary.ts";
import type { ElectionState, SearchPhase } from "../../db/generated/client.ts";
import { singleton } from "../../runtime/singleton.ts";
import { replacementOf, type Events } from "../ledger/events.ts";
import type { Hold } from "../ledger/holds.ts";
import {
  findPublished,
  KEPT_ELECTIONS,
  preloadPublished,
  requirePublished,
  type PublishedElection,
} from "../election.ts";
import type { Listing } from "../listing.ts";
import { chainUpTo, successionOf, type Succession } from "../vacancies/chain.ts";
import { relaxationOf, type Relaxation } from "../vacancies/relax.ts";
import { currentStatus, currentStatuses, type Status } from "./status.ts";
import type { SubmissionView } from "./leaderboard.ts";
import { readViewRows, type Moment, type ViewRow } from "./view-rows.ts";

export interface DeadlineMove {
  readonly at: string;
  readonly from: string;
  readonly to: string;
  readonly reason: string;
  /** Null if the commission moved it. */
  readonly outage: { readonly from: string; readonly to: string } | null;
}

export interface AmendmentView {
  readonly at: string;
  readonly reason: string;
  readonly votingHadOpened: boolean;
}

export interface WithdrawalView extends AmendmentView {
  readonly contest: string;
  readonly candidate: string;
}

/** The announcement that fixed an election's rules. */
export interface AnnouncedIn {
  readonly slug: string;
  readonly title: string;
  readonly fingerprint: string;
  /** The contest's slug. */
  readonly contest: string;
  readonly publishedAt: string;
  readonly votingOpens: string;
  /** The ballots were published before voting was to open, so they may be older than the rules. */
  readonly countedEarly: boolean;
  readonly withdrawals: readonly WithdrawalView[];
}

/** A published election as it stands. Times are ISO 8601 in UTC. */
export interface ElectionView extends PublishedElection, Listing, Succession {
  readonly title: string;
  readonly commission: string;
  readonly timeZone: string;
  readonly announcement: AnnouncedIn | null;
  /** How its quotas differ from those that were announced, or else first published. */
  readonly relaxation: Relaxation | null;
  readonly summary: BallotSummary;
  readonly state: ElectionState;
  /** While it is on hold, it stays as it is, even past its deadline. */
  readonly hold: Hold | null;
  /** The database's clock, which decides. */
  readonly now: string;
  readonly revision: number;
  readonly publishedAt: string;
  readonly deadline: string;
  /** When the commission closed it, if that was before the deadline. */
  readonly closedEarlyAt: string | null;
  readonly deadlineMoves: readonly DeadlineMove[];
  readonly submissionCount: number;
  readonly record: SubmissionView;
  /** "optimal" only once the checker has accepted a proof. */
  readonly status: "optimal" | "feasible";
  readonly upperBound: string;
  /** So few ballots could change the winners that a recount is worth a thought. False until that is known. */
  readonly isThin: boolean;
  readonly search: {
    readonly phase: SearchPhase;
    readonly stopCode: Status["stopCode"] | "electionEnded";
    readonly subtreesDone: number;
    readonly subtreesOpen: number;
    /** The share of all winner sets that the search has settled. */
    readonly settledShare: number;
  };
  /** What the commissioners sign, once the election has closed. */
  readonly close: CloseEntry | null;
  readonly signatures: readonly { readonly name: string; readonly publicKey: string; readonly at: string }[];
  readonly certifiedAt: string | null;
  readonly voided: {
    readonly at: string;
    readonly reason: string;
    readonly replacement: { readonly slug: string; readonly title: string } | null;
  } | null;
}

const latest = singleton(
  "election-views",
  () => new LRUCache<string, { revision: number; view: Promise<ElectionView> }>({ max: KEPT_ELECTIONS }),
);

const iso = (milliseconds: number): string => new Date(milliseconds).toISOString();

export async function getElection(slug: string): Promise<ElectionView | null> {
  const election = await findPublished(slug);
  return election && viewOf(election);
}

/** One query while nothing has changed. */
export async function viewOf(election: PublishedElection): Promise<ElectionView> {
  return currentView({ election, status: await currentStatus(election) });
}

/** A look at an election also closes an overdue vacancy of its chain. */
async function currentView(moment: Moment, row?: ViewRow): Promise<ElectionView> {
  const { election } = moment;
  const view = await viewAt(moment, row);
  const later = view.vacancies.at(-1);
  if (later?.state !== "open" || later.deadline > view.now) return view;
  // Closing it changes who sits, and with that this election's revision.
  await currentStatus(await requirePublished(later.slug));
  return viewAt({ election, status: await currentStatus(election) });
}

function cachedView({ election, status }: Moment): Promise<ElectionView> | undefined {
  const cached = latest.get(election.id);
  return cached && cached.revision >= status.revision ? cached.view : undefined;
}

/** A list reads the rows of all its elections at once, and passes each in. */
async function viewAt(moment: Moment, row?: ViewRow): Promise<ElectionView> {
  const { election, status } = moment;
  let view = cachedView(moment);
  if (!view) {
    view = row ? buildView(moment, row) : readViewRows([moment]).then(([own]) => buildView(moment, own));
    latest.set(election.id, { revision: status.revision, view });
    view.catch(() => latest.delete(election.id));
  }
  return { ...(await view), now: iso(status.now), hold: status.hold };
}

interface ListFilter {
  readonly commissionId?: string;
  /** Without the contests of announcements. */
  readonly standalone?: boolean;
  /** Without those, and without unlisted elections. */
  readonly frontPage?: boolean;
}

/** Newest first. */
export async function listElections({ commissionId, standalone, frontPage }: ListFilter = {}): Promise<ElectionView[]> {
  const where = {
    commissionId,
    ...((standalone || frontPage) && { announcementId: null }),
    ...(frontPage && { unlisted: false }),
  };
  return viewsOf((await db().election.findMany({ where, select: { slug: true } })).map(({ slug }) => slug));
}

/** Newest first. A list of any length costs a few queries. */
export async function viewsOf(slugs: readonly string[]): Promise<ElectionView[]> {
  await preloadPublished(slugs);
  const moments: Moment[] = [];
  for (const status of await currentStatuses(slugs)) {
    moments.push({ election: await requirePublished(status.slug), status });
  }
  const stale = moments.filter((moment) => !cachedView(moment));
  const rows = new Map((await readViewRows(stale)).map((row, at) => [stale[at], row]));
  const views: ElectionView[] = [];
  // One at a time, so that those with vacancies to look up leave the other connections to submissions.
  for (const moment of moments) views.push(await currentView(moment, rows.get(moment)));
  return views;
}

async function buildView({ election, status }: Moment, row: ViewRow): Promise<ElectionView> {
  const { manifest } = election;
  const { state, revision, submissionCount, upperBound } = status;
  const { summary, listing, shownZone, events, record, isThin, hasVacancy, firstCountedAt } = row;
  const close = events.close[0] ?? null;
  const isSigned = close !== null && events.signature.length >= manifest.signaturesRequired;
  return {
    ...election,
    ...listing,
    ...(await successionOf(election, state, record.winnerSet, hasVacancy)),
    announcement: await announcedIn(election, firstCountedAt),
    relaxation: relaxationOf(await firstQuotas(election), manifest.quotas),
    title: manifest.title,
    commission: manifest.commission,
    timeZone: shownZone ?? manifest.timeZone,
    summary,
    state,
    hold: status.hold,
    now: iso(status.now),
    revision,
    publishedAt: iso(status.publishedAt),
    deadline: iso(status.deadline),
    closedEarlyAt: close && close.time < close.deadline ? close.time : null,
    deadlineMoves: deadlineMovesOf(events, manifest.deadline),
    submissionCount,
    record,
    status: status.phase === "proved" ? "optimal" : "feasible",
    upperBound,
    isThin,
    search: searchOf(status),
    close,
    signatures: events.signature.map(({ publicKey, time }) => ({
      name: manifest.signers.find((signer) => signer.publicKey === publicKey)?.name ?? "",
      publicKey,
      at: time,
    })),
    certifiedAt: isSigned ? (events.signature.at(-1) ?? close).time : null,
    voided: await voidingOf(events),
  };
}

function deadlineMovesOf(events: Events, firstDeadline: string): DeadlineMove[] {
  const moves = [...events.deadline, ...events.outage].sort((a, b) => a.deadline.localeCompare(b.deadline));
  return moves.map((entry, at) => ({
    at: entry.time,
    from: moves[at - 1]?.deadline ?? firstDeadline,
    to: entry.deadline,
    ...(entry.type === "deadline"
      ? { reason: entry.reason, outage: null }
      : {
          reason: "The site could take no submissions, and gave the lost time back.",
          outage: { from: entry.from, to: entry.to },
        }),
  }));
}

async function firstQuotas({ manifest }: PublishedElection): Promise<Manifest["quotas"]> {
  if (!manifest.announcement) return (await chainUpTo(manifest))[0].quotas;
  const { slug, contest } = manifest.announcement;
  return (await requireAnnouncement(slug)).contests.find((one) => one.slug === contest)?.quotas;
}

async function announcedIn({ manifest }: PublishedElection, firstCountedAt: Date | null): Promise<AnnouncedIn | null> {
  if (!manifest.announcement) return null;
  const { slug, fingerprint, contest, publishedAt, votingOpens, withdrawals } = manifest.announcement;
  const { signed } = await requireAnnouncement(slug);
  // A later count of the contest, or a vacancy, has the same ballots behind it.
  const countedEarly = firstCountedAt !== null && firstCountedAt < new Date(votingOpens);
  return {
    ...{ slug, title: signed.title, fingerprint, contest, publishedAt, votingOpens, countedEarly },
    withdrawals: withdrawals.map(({ candidate, time, reason }) => {
      return { contest, candidate, at: time, reason, votingHadOpened: time >= votingOpens };
    }),
  };
}

function searchOf(status: Status): ElectionView["search"] {
  const { state, phase, stopCode, subtreesDone, subtreesOpen, settledShare } = status;
  const search = { phase, stopCode, subtreesDone, subtreesOpen, settledShare };
  if (state === "open" || phase === "proved" || phase === "stopped") return search;
  return { ...search, phase: "stopped", stopCode: "electionEnded" };
}

async function voidingOf(events: Events): Promise<ElectionView["voided"]> {
  const [entry] = events.void;
  if (!entry) return null;
  const slug = replacementOf(events);
  return {
    at: entry.time,
    reason: entry.reason,
    // A restored site may have the void back, and not its replacement.
    replacement: slug === null ? null : { slug, title: (await findPublished(slug))?.manifest.title ?? slug },
  };
}
