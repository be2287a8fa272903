import { blankLevel, type Ballots, type Scale } from "./ballots.ts";
import { levelCounts } from "./level-counts.ts";
import { grouped, quoted } from "./wording.ts";

/** Under this many ballots, a commission has to confirm that it wants them published. */
export const FEW_BALLOTS = 30;

export interface CandidateSummary {
  /** Voters who did not leave this candidate blank. */
  readonly scoredBy: number;
  /** The sum of their levels (steps above `scale.min`). */
  readonly total: number;
  /** Voters at each level from 0 to `scale.steps`. Blanks are not in it. */
  readonly histogram: readonly number[];
}

export interface BallotSummary {
  readonly candidates: readonly string[];
  readonly scale: Scale;
  readonly voters: number;
  readonly patterns: number;
  /** Ballots whose pattern nobody else cast. */
  readonly uniqueBallots: number;
  /** Every score is the lowest or the highest of the scale, and none is blank. */
  readonly isApproval: boolean;
  /** In the order of `candidates`. */
  readonly perCandidate: readonly CandidateSummary[];
  /** The file gave its candidates costs, which the count does not use. */
  readonly ignoresCosts?: true;
}

/** In the order of the candidates. The totals are whole numbers below 2^53, so they are exact. */
export function summarizeCandidates(ballots: Ballots): CandidateSummary[] {
  const blank = blankLevel(ballots.scale);
  return levelCounts(ballots).map((atLevel) => {
    const histogram = Array.from(atLevel.subarray(0, blank));
    const total = histogram.reduce((sum, count, level) => sum + count * level, 0);
    return { scoredBy: ballots.voters - atLevel[blank], total, histogram };
  });
}

export function summarizeBallots(ballots: Ballots): BallotSummary {
  const { candidates, scale, voters, counts } = ballots;
  const perCandidate = summarizeCandidates(ballots);
  let uniqueBallots = 0;
  for (const count of counts) if (count === 1) uniqueBallots++;
  const isApproval = perCandidate.every(({ histogram }) => histogram[0] + histogram[scale.steps] === voters);
  return { candidates, scale, voters, patterns: counts.length, uniqueBallots, isApproval, perCandidate };
}

/** The candidates whom under half of the voters scored. */
export function thinlyScored({ voters, perCandidate }: BallotSummary): number[] {
  return perCandidate.flatMap(({ scoredBy }, candidate) => (isThinlyScored(scoredBy, voters) ? [candidate] : []));
}

export interface Scored {
  readonly name: string;
  readonly scoredBy: number;
}

/** Every one is named, however many they are: any of them might win. */
export function thinlyScoredWarnings(thin: readonly Scored[], voters: number): string[] {
  const each = thin.map(({ name, scoredBy }) => `${quoted(name)} (${grouped(scoredBy)} of ${grouped(voters)})`);
  if (thin.length === 0) return [];
  const risk = "Where a blank counts as the candidate's average, those few voters speak for everyone.";
  return [`Under half of the voters scored ${each.join(", ")}. ${risk}`];
}

/** Those warnings, where a blank counts as the average. */
export function scoringWarnings(summary: BallotSummary, blank: string): string[] {
  const thin = blank === "average" ? thinlyScored(summary) : [];
  const scored = thin.map((at) => ({ name: summary.candidates[at], scoredBy: summary.perCandidate[at].scoredBy }));
  return thinlyScoredWarnings(scored, summary.voters);
}

export function isThinlyScored(scoredBy: number, voters: number): boolean {
  return 2 * scoredBy < voters;
}
