// An announcement as it stands, with the result of each contest so far.
import type { Amendment, Withdrawal } from "../audit/announcement/amendment.ts";
import type { AnnouncedContest } from "../audit/announcement/contest.ts";
import { listedCandidates } from "../audit/write/rules.ts";
import type { Inputs, Turnout } from "../audit/turnout.ts";
import type { WrittenRules } from "../audit/written-rules.ts";
import { db } from "../db/client.ts";
import { candidatesOf, type Candidate } from "../elections/election.ts";
import { databaseTime } from "../elections/ledger/clock.ts";
import { announcementAddress, type Hold, holdOn } from "../elections/ledger/holds.ts";
import type { Listing } from "../elections/listing.ts";
import type { LaterVacancy } from "../elections/vacancies/chain.ts";
import { relaxationOf, type Relaxation } from "../elections/vacancies/relax.ts";
import {
  viewsOf,
  type AmendmentView,
  type ElectionView,
  type WithdrawalView,
} from "../elections/views/election-view.ts";
import { findAnnouncement, requireAnnouncement, type PublishedAnnouncement } from "../elections/announcement.ts";
import type { VoteState } from "../envelopes/voting.ts";
import { correctionOf } from "./corrections.ts";
import { readProgress, stateOf, type ContestProgress, type ContestState } from "./progress.ts";
import { readVote, type Vote, type VoteFigures } from "./vote-state.ts";

/** Its rules are as withdrawals have left them, with candidates as indices. */
export interface ContestView extends WrittenRules, Pick<AnnouncedContest, "slug" | "title" | "scale"> {
  readonly description: string | null;
  readonly candidates: readonly (Candidate & { readonly withdrawn: boolean })[];
  readonly state: ContestState;
  /** Once it is counted, or has ended below its quorum. Blank ballots are then not told. */
  readonly turnout: (Omit<Turnout, "blank"> & Partial<Turnout>) | null;
  readonly inputs: Inputs | null;
  /** While its election is open, the record. */
  readonly winners: readonly string[] | null;
  /** Once the result is final: the winners, as vacancies and resignations have changed them. */
  readonly sitting: readonly string[] | null;
  /** Of its unopposed winners. */
  readonly resignations: readonly WithdrawalView[];
  /** How withdrawals have changed its quotas. */
  readonly relaxation: Relaxation | null;
  /** Those that are not void, oldest first. */
  readonly vacancies: readonly LaterVacancy[];
  /** The latest count of the contest itself, which may be void. */
  readonly election: ElectionView | null;
  /** Every slug, oldest first, of void elections and those for vacancies too. */
  readonly elections: readonly string[];
}

export interface VoteView extends VoteFigures {
  readonly state: VoteState;
  readonly boxKey: string;
  /** As last extended. */
  readonly closesAt: string;
  readonly extensions: readonly (Pick<AmendmentView, "at" | "reason"> & { readonly votingCloses: string })[];
}

/** Times are ISO 8601 in UTC. */
export interface AnnouncementView extends Listing {
  readonly id: string;
  readonly slug: string;
  readonly title: string;
  readonly commission: string;
  readonly commissionId: string;
  readonly isDemo: boolean;
  readonly fingerprint: string;
  readonly siteKey: string;
  readonly origin: string;
  readonly publishedAt: string;
  readonly votingOpens: string;
  /** Null where the vote is held elsewhere. */
  readonly vote: VoteView | null;
  /** Of its ballot paper, mail and slips. */
  readonly language: string;
  readonly timeZone: string;
  /** The database's clock, which decides. */
  readonly now: string;
  readonly state: "published" | "cancelled";
  /** While it is on hold, it stays as it is. */
  readonly hold: Hold | null;
  readonly cancellation: AmendmentView | null;
  /** The announcement that was published in place of this cancelled one. */
  readonly correction: { readonly slug: string; readonly title: string } | null;
  /** Without the resignations. */
  readonly withdrawals: readonly WithdrawalView[];
  readonly contests: readonly ContestView[];
}

function dated({ time, reason }: Amendment, votingOpens: string): AmendmentView {
  return { at: time, reason, votingHadOpened: time >= votingOpens };
}

function withdrawalView(withdrawal: Withdrawal, votingOpens: string): WithdrawalView {
  return { contest: withdrawal.contest, candidate: withdrawal.candidate, ...dated(withdrawal, votingOpens) };
}

function contestView(
  { contest, extras, amended, elections }: ContestProgress,
  election: ElectionView | null,
  votingOpens: string,
): ContestView {
  const state = stateOf(amended, election);
  const counted = election?.state === "void" ? null : election;
  const [elected, standing] = [amended.elected, amended.standing].map((set) =>
    state === "unopposed" ? set.map((at) => contest.candidates[at]) : null,
  );
  return {
    slug: contest.slug,
    title: contest.title,
    scale: contest.scale,
    ...amended.rules,
    description: extras.description || null,
    candidates: candidatesOf(listedCandidates(contest)).map((candidate, at) => ({
      ...candidate,
      withdrawn: !amended.elected.includes(at),
    })),
    state,
    turnout: (counted?.manifest ?? amended.inquorate)?.turnout ?? null,
    inputs: (counted?.manifest ?? amended.inquorate)?.inputs ?? null,
    winners: counted?.record.winners ?? elected,
    sitting: counted?.sitting?.map(({ name }) => name) ?? standing,
    resignations: amended.withdrawals.flatMap((one) => (one.resigned ? withdrawalView(one, votingOpens) : [])),
    relaxation: relaxationOf(contest.quotas, amended.rules.quotas),
    vacancies: counted?.vacancies ?? [],
    election,
    elections: elections.map(({ slug }) => slug),
  };
}

function voteView({ state, closesAt, figures, amendments }: Vote, boxKey: string): VoteView {
  const extensions = amendments.flatMap((one) =>
    one.type === "extension" ? { at: one.time, reason: one.reason, votingCloses: one.votingCloses } : [],
  );
  return { state, boxKey, closesAt: closesAt.toISOString(), extensions, ...figures };
}

export async function viewOfAnnouncement(announcement: PublishedAnnouncement): Promise<AnnouncementView> {
  const { id, slug, commissionId, isDemo, fingerprint } = announcement;
  const { title, commission, siteKey, origin, publishedAt, votingOpens, boxKey } = announcement.signed;
  const vote = boxKey ? await readVote(announcement) : null;
  const { timeZone } = vote ?? announcement.signed;
  const { amendments, contests } = await readProgress(announcement);
  const counts = await viewsOf(contests.flatMap(({ election }) => election?.slug ?? []));
  const countOf = new Map(counts.map((count) => [count.announcement?.contest, count]));
  const select = { description: true, contact: true, unlisted: true, language: true };
  const listing = await db().announcement.findUniqueOrThrow({ where: { id }, select });
  const cancellation = amendments.find(({ type }) => type === "cancellation");
  return {
    ...{ id, slug, title, commission, commissionId, isDemo, fingerprint, siteKey, origin },
    ...{ publishedAt, votingOpens, timeZone, ...listing },
    vote: vote && boxKey ? voteView(vote, boxKey) : null,
    now: (await databaseTime()).toISOString(),
    state: cancellation ? "cancelled" : "published",
    hold: await holdOn(announcementAddress(slug)),
    cancellation: cancellation ? dated(cancellation, votingOpens) : null,
    correction: cancellation ? await correctionOf(announcement) : null,
    withdrawals: amendments.flatMap((one) =>
      one.type === "withdrawal" && !one.resigned ? withdrawalView(one, votingOpens) : [],
    ),
    contests: contests.map((one) => contestView(one, countOf.get(one.contest.slug) ?? null, votingOpens)),
  };
}

export async function getAnnouncement(slug: string): Promise<AnnouncementView | null> {
  const announcement = await findAnnouncement(slug);
  return announcement && viewOfAnnouncement(announcement);
}

/** Newest first. */
export async function listAnnouncements({
  commissionId,
  frontPage,
}: { readonly commissionId?: string; readonly frontPage?: boolean } = {}): Promise<AnnouncementView[]> {
  const rows = await db().announcement.findMany({
    where: { commissionId, ...(frontPage && { unlisted: false }) },
    orderBy: { publishedAt: "desc" },
    select: { slug: true },
  });
  const views: AnnouncementView[] = [];
  for (const { slug } of rows) views.push(await viewOfAnnouncement(await requireAnnouncement(slug)));
  return views;
}

/** Differs after every change that a reader could see, a passed deadline included. Null if none is published. */
export async function announcementRevision(slug: string): Promise<number | null> {
  const announcement = await findAnnouncement(slug);
  if (!announcement) return null;
  const [{ revision }] = await db().$queryRaw<[{ revision: number }]>`
    SELECT (hashtext(row(description, contact, unlisted)::text)::int8
      + (SELECT count(*) FROM amendments WHERE announcement_id = announcements.id)
      -- A large step, so that a release and an amendment together do not cancel out.
      + (SELECT count(*) * 1000003 FROM holds WHERE address = '/a/' || announcements.slug)
      + (SELECT coalesce(sum(hashtext(row(votes, closes_at <= clock_timestamp(),
          ${announcement.signed.votingOpens}::timestamptz <= clock_timestamp())::text)), 0)
        FROM votes WHERE announcement_id = announcements.id)
      + (SELECT count(*) FROM announcements AS later WHERE later.replaces_id = announcements.id)
      + (SELECT coalesce(sum(elections.revision + searches.revision + (deadline <= clock_timestamp())::int), 0)
        FROM elections JOIN searches ON election_id = elections.id WHERE announcement_id = announcements.id))::float8 AS revision
    FROM announcements WHERE id = ${announcement.id}`;
  return revision;
}
