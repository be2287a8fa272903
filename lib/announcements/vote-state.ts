// How far a vote on this site has come. Pages, amendments and the count need that much. lib/vote holds the rest.
import { parseAmendment, type Amendment } from "../audit/announcement/amendment.ts";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import type { PublishedAnnouncement } from "../elections/announcement.ts";
import { CLOCK_MS } from "../elections/ledger/clock.ts";
import { announcementAddress } from "../elections/ledger/holds.ts";
import type { VoteState } from "../envelopes/voting.ts";

export interface VoteFigures {
  readonly roll: number;
  readonly lateVoters: number;
  readonly replacedCodes: number;
  /** Null until the close. */
  readonly votedOnline: number | null;
  readonly isRollDeleted: boolean;
}

export interface Vote {
  readonly state: VoteState;
  readonly now: Date;
  readonly closesAt: Date;
  /** The zone that its times are shown in: the announced one, or that of the last extension. */
  readonly timeZone: string;
  /** The site has forgotten whose each envelope was. Until then a vote whose time is up is only overdue. */
  readonly isClosed: boolean;
  readonly amendments: readonly Amendment[];
  readonly figures: VoteFigures;
}

export interface BoxFigures extends Pick<VoteFigures, "roll" | "lateVoters" | "replacedCodes"> {
  readonly envelopes: number;
}

type Row = VoteFigures &
  Pick<Vote, "closesAt" | "timeZone" | "isClosed"> & { now: number; isHeld: boolean; texts: string[] };

export async function readVote(
  { id, slug, signed }: PublishedAnnouncement,
  client: Prisma.TransactionClient = db(),
): Promise<Vote> {
  const [{ now, closesAt, timeZone, isClosed, isHeld, texts, ...figures }] = await client.$queryRaw<[Row]>`
    SELECT ${CLOCK_MS} AS now, closes_at AS "closesAt", is_closed AS "isClosed", roll_size AS roll,
      coalesce(shown_zone, ${signed.timeZone}) AS "timeZone",
      late_voters AS "lateVoters", replaced_codes AS "replacedCodes", voted_online AS "votedOnline",
      is_roll_deleted AS "isRollDeleted", EXISTS (SELECT FROM holds WHERE address = ${announcementAddress(slug)}) AS "isHeld",
      ARRAY(SELECT text FROM amendments WHERE announcement_id = ${id} ORDER BY index) AS texts
    FROM votes WHERE announcement_id = ${id}`;
  const amendments = texts.map(parseAmendment);
  const state = ((): VoteState => {
    if (amendments.at(-1)?.type === "cancellation") return "cancelled";
    if (isHeld && !isClosed) return "held";
    if (isClosed || now >= closesAt.getTime()) return "closed";
    return now < Date.parse(signed.votingOpens) ? "upcoming" : "open";
  })();
  return { state, now: new Date(now), closesAt, timeZone, isClosed, amendments, figures };
}

/** Ends the vote, and deletes whatever ties an envelope to a voter. It needs the announcement's lock. */
export async function forgetVote(transaction: Prisma.TransactionClient, announcementId: string): Promise<void> {
  await transaction.$executeRaw`
    WITH roll AS (SELECT id FROM voters WHERE announcement_id = ${announcementId}),
      unsent AS (DELETE FROM voter_mails WHERE due_at IS NOT NULL AND voter_id IN (SELECT id FROM roll)),
      linked AS (DELETE FROM cast_envelopes WHERE voter_id IN (SELECT id FROM roll))
    UPDATE votes SET is_closed = true WHERE announcement_id = ${announcementId}`;
}
