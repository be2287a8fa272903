// What announcing, amending and counting need to know of a vote on this site. lib/vote holds the vote itself.
import type { Prisma } from "../db/generated/client.ts";

export interface BoxFigures {
  readonly roll: number;
  readonly lateVoters: number;
  readonly replacedCodes: number;
  readonly envelopes: number;
}

/** Ends the vote, and deletes whatever ties an envelope to a voter. It needs the announcement's lock. */
export async function forgetVote(transaction: Prisma.TransactionClient, announcementId: string): Promise<void> {
  await transaction.$executeRaw`
    WITH roll AS (SELECT id FROM voters WHERE announcement_id = ${announcementId}),
      unsent AS (DELETE FROM voter_mails WHERE due_at IS NOT NULL AND voter_id IN (SELECT id FROM roll)),
      linked AS (DELETE FROM cast_envelopes WHERE voter_id IN (SELECT id FROM roll))
    UPDATE votes SET is_closed = true WHERE announcement_id = ${announcementId}`;
}
