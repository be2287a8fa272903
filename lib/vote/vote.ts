// Every change to a vote holds its announcement's lock, and reads the clock under it.
import { readVote, type Vote } from "../announcements/vote-state.ts";
import { amendContest } from "../audit/announcement/amended-contest.ts";
import type { Amendment } from "../audit/announcement/amendment.ts";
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
import type { LockOptions } from "../elections/ledger/holds.ts";
import type { BallotContest } from "../envelopes/voting.ts";
import { Refusal } from "../runtime/refusal.ts";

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
