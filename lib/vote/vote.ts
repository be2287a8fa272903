// A vote on this site, as it stands. Every change to one holds its announcement's lock, and reads the clock under it.
import { amendContest } from "../audit/announcement/amended-contest.ts";
import { parseAmendment, type Amendment } from "../audit/announcement/amendment.ts";
import type { AnnouncedContest } from "../audit/announcement/contest.ts";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import {
  lockAnnouncement,
  requireAnnouncement,
  requireOwnAnnouncement,
  type PublishedAnnouncement,
} from "../elections/announcement.ts";
import { STORING } from "../elections/ballot-store.ts";
import { CLOCK_MS } from "../elections/ledger/clock.ts";
import { announcementAddress, type LockOptions } from "../elections/ledger/holds.ts";
import type { BallotContest, VoteState } from "../envelopes/voting.ts";
import { Refusal } from "../runtime/refusal.ts";

export interface Vote {
  readonly state: VoteState;
  readonly now: Date;
  readonly closesAt: Date;
  /** The site has forgotten whose each envelope was. Until then a vote whose time is up is only overdue. */
  readonly isClosed: boolean;
  readonly amendments: readonly Amendment[];
}

export interface LockedVote extends Vote {
  readonly transaction: Prisma.TransactionClient;
}

function withVote(announcement: PublishedAnnouncement): PublishedAnnouncement {
  if (announcement.signed.boxKey) return announcement;
  throw new Refusal("not-found", "This announcement's vote is not held on this site.");
}

export async function requireVote(slug: string): Promise<PublishedAnnouncement> {
  return withVote(await requireAnnouncement(slug));
}

export async function requireOwnVote(commissionId: string, slug: string): Promise<PublishedAnnouncement> {
  return withVote(await requireOwnAnnouncement(commissionId, slug));
}

export async function readVote(
  { id, slug, signed }: PublishedAnnouncement,
  client: Prisma.TransactionClient = db(),
): Promise<Vote> {
  const [row] = await client.$queryRaw<
    [{ now: number; closesAt: Date; isClosed: boolean; isHeld: boolean; amendments: string[] }]
  >`
    SELECT ${CLOCK_MS} AS now, closes_at AS "closesAt", is_closed AS "isClosed",
      EXISTS (SELECT FROM holds WHERE address = ${announcementAddress(slug)}) AS "isHeld",
      ARRAY(SELECT text FROM amendments WHERE announcement_id = ${id} ORDER BY index) AS amendments
    FROM votes WHERE announcement_id = ${id}`;
  const { closesAt, isClosed, isHeld } = row;
  const [now, amendments] = [new Date(row.now), row.amendments.map(parseAmendment)];
  const state = ((): VoteState => {
    if (amendments.at(-1)?.type === "cancellation") return "cancelled";
    if (isHeld && !isClosed) return "held";
    if (isClosed || now >= closesAt) return "closed";
    return now < new Date(signed.votingOpens) ? "upcoming" : "open";
  })();
  return { state, now, closesAt, isClosed, amendments };
}

export function changeVote<Result>(
  announcement: PublishedAnnouncement,
  change: (vote: LockedVote) => Promise<Result>,
  options?: LockOptions,
): Promise<Result> {
  return db().$transaction(async (transaction) => {
    await lockAnnouncement(transaction, announcement, options);
    return change({ ...(await readVote(announcement, transaction)), transaction });
  }, STORING);
}

export function overRefusal({ state, closesAt }: Vote): Refusal {
  if (state === "cancelled") return new Refusal("conflict", "This vote is cancelled.");
  return new Refusal("conflict", `Voting closed at ${closesAt.toISOString()}, and the close is final.`);
}

export function refuseIfOver(vote: Vote): void {
  if (vote.state === "closed" || vote.state === "cancelled") throw overRefusal(vote);
}

/** Of those slugs, or with none of all, the contests that have more candidates than seats. */
export function contestedAmong(
  { contests }: PublishedAnnouncement,
  amendments: readonly Amendment[],
  slugs: readonly string[] = [],
): AnnouncedContest[] {
  const withdrawals = amendments.filter(({ type }) => type === "withdrawal");
  return contests
    .filter(({ slug }) => slugs.length === 0 || slugs.includes(slug))
    .filter((contest) => amendContest(contest, withdrawals).state === "contested");
}

export function onBallot(contest: AnnouncedContest, amendments: readonly Amendment[]): BallotContest {
  const { slug, title, seats, scale, blank, candidates, about } = contest;
  const groups = candidates.map((_, at) => contest.groups.flatMap(({ values }) => values[at] ?? []));
  const withdrawn = amendContest(contest, amendments).rules.exclude;
  return { slug, title, seats, scale, blank, candidates, about, groups, withdrawn };
}
