import { Refusal } from "../runtime/refusal.ts";
import { giveCodes } from "./codes.ts";
import { enrol } from "./roll.ts";
import { changeVote, refuseIfOver, requireVote } from "./vote.ts";

/** Visitors could else fill the disk, so the oldest make way. */
const MOST_DEMO_VOTERS = 1000;

/** Puts a made-up voter on a demo's roll, for a newcomer to vote as. */
export async function demoCode(slug: string): Promise<string> {
  const announcement = await requireVote(slug);
  if (!announcement.isDemo)
    throw new Refusal("forbidden", "Only a demo gives out codes. Ask the commission for yours.");
  return changeVote(announcement, async (vote) => {
    refuseIfOver(vote);
    await vote.transaction.$executeRaw`
      WITH gone AS (
        DELETE FROM voters WHERE id IN (
          SELECT id FROM voters WHERE announcement_id = ${announcement.id} ORDER BY position DESC OFFSET ${MOST_DEMO_VOTERS - 1})
        RETURNING is_late)
      UPDATE votes SET roll_size = roll_size - (SELECT count(*) FROM gone),
        late_voters = late_voters - (SELECT count(*) FROM gone WHERE is_late) WHERE announcement_id = ${announcement.id}`;
    const [{ id }] = await enrol(announcement, vote, [{ name: "A made-up voter" }]);
    return (await giveCodes(announcement, vote, [id])).get(id) as string;
  });
}
