// A candidate's support, in voters.
import { formatPercent } from "@/components/ui/format.ts";
import { formatShares } from "@/components/ui/format-shares.ts";
import { likedBy, lowestLiking } from "@/lib/analysis/electorate/liking.ts";
import type { Portrait } from "@/lib/analysis/index.ts";
import type { CountRange } from "@/lib/analysis/margins/margins.ts";
import { scoreTexts } from "@/lib/ballots/scale.ts";
import type { BallotSummary } from "@/lib/ballots/summary.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { averagesBlanks } from "@/lib/elections/views/rules-in-play.ts";
import { t } from "@/lib/language/translate.ts";
import { type WinnerShare, winnersByShare } from "@/lib/sharing/winner-shares.ts";
import { sentences, withMinusSign } from "@/lib/language/formats.ts";

/** The share of the voters who like a candidate, and the same in words. */
export function supportFor(summary: BallotSummary, candidate: number): [number, string] {
  if (summary.perCandidate[candidate].scoredBy === 0) return [0, t("candidate.support.nobody")];
  const voters = likedBy(summary, candidate);
  const share = voters / summary.voters;
  const key = summary.isApproval ? "candidate.support.approvedBy" : "candidate.support.likedBy";
  return [share, t(key, { count: voters, share: formatPercent(share) })];
}

export function likingInWords({ isApproval, scale }: BallotSummary): string {
  if (isApproval) return t("candidate.support.likingApproval");
  const lowest = lowestLiking(scale);
  return t(lowest < scale.steps ? "candidate.support.likingFrom" : "candidate.support.likingOnly", {
    score: withMinusSign(scoreTexts(scale)[lowest]),
    top: withMinusSign(scale.max),
  });
}

/** How to put a number of supporters. It is a range where the searches behind it are not proved. */
export function rangeKind({ atLeast, atMost }: CountRange): "exactly" | "atMost" | "between" {
  if (atLeast === atMost) return "exactly";
  return atLeast <= 1 ? "atMost" : "between";
}

export function supporterInWords(election: CountView): string {
  return sentences(
    t(election.summary.isApproval ? "candidate.supporter.approves" : "candidate.supporter.scores"),
    averagesBlanks(election) && t("candidate.supporter.averages"),
  );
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
