import { z } from "zod";
import { isCounted, readProgress } from "../announcements/progress.ts";
import { quoted } from "../ballots/wording.ts";
import { parseInput } from "../runtime/parse-input.ts";
import { Refusal } from "../runtime/refusal.ts";
import { changeVote, overRefusal, requireOwnVote } from "./vote.ts";

export const checkInSchema = z.strictObject({
  paper: z.boolean().describe("False takes back a check-in that was a mistake."),
});

/** Postal ballots are often opened after the close, so this goes on until the voter's contests are counted. */
export async function checkIn(commissionId: string, slug: string, id: string, input: unknown): Promise<void> {
  const announcement = await requireOwnVote(commissionId, slug);
  const { paper } = parseInput(checkInSchema, input);
  await changeVote(announcement, async (vote) => {
    const { transaction } = vote;
    if (vote.state === "cancelled") throw overRefusal(vote);
    const voter = await transaction.voter.findFirst({
      where: { id, announcementId: announcement.id },
      include: { envelopes: { take: 1, select: { contest: true } } },
    });
    if (!voter) throw new Refusal("not-found", "The roll has no such voter.");
    const refuse = (why: string): Refusal => new Refusal("conflict", `${quoted(voter.name)} ${why}.`);
    if (voter.voted === "online" || voter.envelopes.length > 0)
      throw refuse("has voted online, and gets no paper ballot");
    // Two desks must not both hand out a paper.
    if (paper && voter.voted) throw refuse("is checked in already, and gets no second paper ballot");
    const { contests } = await readProgress(announcement, transaction);
    const own = contests.filter(({ contest }) => voter.contests.length === 0 || voter.contests.includes(contest.slug));
    if (own.some(isCounted)) throw refuse("votes in a contest whose ballots are published already");
    await transaction.voter.update({ where: { id }, data: { voted: paper ? "paper" : null } });
  });
}
