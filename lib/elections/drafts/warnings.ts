import { describeThinlyScored, FEW_BALLOTS, isThinlyScored, type BallotSummary } from "../../ballots/summary.ts";
import { grouped, quoted } from "../../ballots/wording.ts";
import type { BlankPolicy } from "../../quality/rules.ts";
import { reportNotices } from "../../readers/describe-report.ts";
import type { Draft } from "./store.ts";

export interface ThinlyScored {
  readonly name: string;
  readonly scoredBy: number;
}

export const FEW_BALLOTS_WARNING = `With fewer than ${FEW_BALLOTS} ballots, people who know each other may work out who cast which.`;
export const UNUSUAL_PATTERNS_RISK =
  "A voter under pressure can be told to cast an unusual pattern, and be checked against the published ballots.";

export function earlyCountWarning(votingOpens: string): string {
  return (
    `Voting is announced to open at ${votingOpens}, which is still to come. If you publish ballots before then, ` +
    "the pages and the verifier will say so for good."
  );
}

/** Those whom under half of the voters scored. */
export function thinlyScoredAmong(candidates: readonly ThinlyScored[], voters: number): ThinlyScored[] {
  return candidates.filter(({ scoredBy }) => isThinlyScored(scoredBy, voters));
}

export function thinlyScoredOf({ candidates, perCandidate, voters }: BallotSummary): ThinlyScored[] {
  const scored = perCandidate.map(({ scoredBy }, at) => ({ name: candidates[at], scoredBy }));
  return thinlyScoredAmong(scored, voters);
}

/** Every one is named, however many they are: any of them might win. */
export function thinlyScoredWarnings(thin: readonly ThinlyScored[], voters: number): string[] {
  if (thin.length === 0) return [];
  const each = thin.map(({ name, scoredBy }) => `${quoted(name)} (${grouped(scoredBy)} of ${grouped(voters)})`);
  return [describeThinlyScored(each.join(", "))];
}

export function scoringWarnings(summary: BallotSummary, blank: BlankPolicy | undefined): string[] {
  return blank === "average" ? thinlyScoredWarnings(thinlyScoredOf(summary), summary.voters) : [];
}

/** What a commission that publishes through the API must weigh first. */
export function draftWarnings({ summary, settings, report, awaitsVoting }: Draft): string[] {
  const { voters, uniqueBallots } = summary;
  const warnings = [...(report ? reportNotices(report) : []), ...scoringWarnings(summary, settings.blank)];
  if (awaitsVoting) warnings.push(earlyCountWarning(awaitsVoting));
  if (uniqueBallots > 0) {
    warnings.push(
      `Ballots with a pattern of scores that nobody else cast: ${uniqueBallots} of ${voters}. ${UNUSUAL_PATTERNS_RISK}`,
    );
  }
  if (voters < FEW_BALLOTS) warnings.push(FEW_BALLOTS_WARNING);
  return warnings;
}
