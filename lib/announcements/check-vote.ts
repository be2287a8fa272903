import { BOX_KEY } from "../audit/announcement/announcement.ts";
import type { AnnouncedContest } from "../audit/announcement/contest.ts";
import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { canSealTo } from "../envelopes/box-key.ts";
import { hasWholeScores } from "./paper.ts";
import type { AnnouncementSettings } from "./settings.ts";

const WIDEST_SCALE = 100;

/** What the announcement signs of a vote on this site, if it is held here. */
export async function checkedVote(
  { votingOpens, votingCloses, boxKey }: AnnouncementSettings,
  contests: readonly AnnouncedContest[],
): Promise<{ votingCloses: string; boxKey: string } | undefined> {
  if (votingCloses === undefined && boxKey === undefined) return undefined;
  if (!votingCloses || !boxKey) throw new InputError("A vote on this site needs both votingCloses and boxKey.");
  // The message must not repeat it, since it may be the secret half.
  if (!BOX_KEY.test(boxKey) || !(await canSealTo(boxKey))) {
    throw new InputError(
      "boxKey: must be the public half of a box key, which starts with age1. Check it for a typing mistake.",
    );
  }
  if (new Date(votingCloses) <= new Date(votingOpens)) throw new InputError("votingCloses: must be after votingOpens.");
  const unfit = contests.find(
    ({ scale }) => !hasWholeScores(scale) || Number(scale.max) - Number(scale.min) > WIDEST_SCALE,
  );
  if (unfit) {
    throw new InputError(
      `For a vote on this site, the scale of ${quoted(unfit.title)} must run between whole numbers at most ${WIDEST_SCALE} apart.`,
    );
  }
  return { votingCloses: new Date(votingCloses).toISOString(), boxKey };
}
