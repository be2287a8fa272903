import { z } from "zod";
import { appendAmendment } from "../announcements/amend.ts";
import { InputError } from "../ballots/input-error.ts";
import { deadlineSchema, reasonSchema } from "../elections/settings.ts";
import { parseInput } from "../runtime/parse-input.ts";
import { changeVote, refuseIfOver, requireOwnVote } from "./vote.ts";

export const voteExtensionSchema = z.strictObject({
  votingCloses: deadlineSchema,
  reason: reasonSchema.describe("Published with the announcement, for good."),
});

/** Only before the close, which is final. From then on, pages and mail show times in `shownZone`, if it is given. */
export async function extendVote(
  commissionId: string,
  slug: string,
  input: unknown,
  shownZone?: string,
): Promise<void> {
  const announcement = await requireOwnVote(commissionId, slug);
  const { votingCloses: text, reason } = parseInput(voteExtensionSchema, input);
  const votingCloses = new Date(text);
  await changeVote(announcement, async (vote) => {
    refuseIfOver(vote);
    const { transaction, amendments, closesAt, now: time } = vote;
    if (votingCloses <= closesAt) {
      throw new InputError(`Voting closes at ${closesAt.toISOString()}, and that can only be moved later.`);
    }
    await appendAmendment(transaction, announcement, amendments, {
      type: "extension",
      votingCloses: votingCloses.toISOString(),
      reason,
      time,
    });
    await transaction.$executeRaw`
      UPDATE votes SET closes_at = ${votingCloses.toISOString()}::timestamptz, shown_zone = coalesce(${shownZone ?? null}, shown_zone)
      WHERE announcement_id = ${announcement.id}`;
  });
}
