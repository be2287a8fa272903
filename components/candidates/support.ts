// A candidate's support, in voters.
import { formatCount, formatPercent, plural, withMinusSign } from "@/components/ui/format.ts";
import { formatShares } from "@/components/ui/format-shares.ts";
import { likedBy, lowestLiking } from "@/lib/analysis/electorate/liking.ts";
import type { Portrait } from "@/lib/analysis/index.ts";
import type { CountRange } from "@/lib/analysis/margins/margins.ts";
import { scoreTexts } from "@/lib/ballots/scale.ts";
import type { BallotSummary } from "@/lib/ballots/summary.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { averagesBlanks } from "@/lib/elections/views/rules-in-play.ts";
import { type WinnerShare, winnersByShare } from "@/lib/sharing/winner-shares.ts";

/** The share of the voters who like a candidate, and the same in words. */
export function supportFor(summary: BallotSummary, candidate: number): [number, string] {
  if (summary.perCandidate[candidate].scoredBy === 0) return [0, "Scored by nobody"];
  const voters = likedBy(summary, candidate);
  const share = voters / summary.voters;
  return [
    share,
    `${summary.isApproval ? "Approved" : "Liked"} by ${plural(voters, "voter")} (${formatPercent(share)})`,
  ];
}

export function likingInWords({ isApproval, scale }: BallotSummary): string {
  if (isApproval) return "A voter likes the candidates whom they approved.";
  const lowest = lowestLiking(scale);
  const score = withMinusSign(scoreTexts(scale)[lowest]) + (lowest < scale.steps ? " or more" : "");
  return `A voter likes the candidates whom they scored ${score} out of ${withMinusSign(scale.max)}.`;
}

/** "3 more supporters", or a range where the searches behind it are not proved. */
export function moreSupporters({ atLeast, atMost }: CountRange): string {
  const most = plural(atMost, "more supporter");
  if (atLeast === atMost) return most;
  return atLeast <= 1 ? `at most ${most}` : `${formatCount(atLeast)} to ${most}`;
}

export function supporterInWords(election: CountView): string {
  const ballot = election.summary.isApproval
    ? "approves that candidate alone"
    : "gives that candidate the top score, and all others the lowest";
  const averages = averagesBlanks(election) ? " The averages that fill the blanks are held as they are." : "";
  return `A supporter here is one more voter who ${ballot}.${averages}`;
}

export interface SharesInWords {
  readonly winners: readonly (WinnerShare & { readonly percent: string })[];
  /** The percentage of the voters whom no winner serves. */
  readonly unserved: string;
}

/** With more seats than this, whole percentages would hide the differences. */
const FEW_SEATS = 10;

/** Whom each winner represents, in the percentages that every page gives. */
export function sharesInWords(election: CountView, portrait: Portrait): SharesInWords {
  const winners = winnersByShare(election, portrait);
  const parts = [...winners.map(({ share }) => share), portrait.unserved / election.summary.voters];
  const percents = formatShares(parts, { decimals: winners.length > FEW_SEATS ? 1 : 0 });
  return {
    winners: winners.map((winner, at) => ({ ...winner, percent: percents[at] })),
    unserved: percents[winners.length],
  };
}
