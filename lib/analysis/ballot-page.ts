import { type Ballots, blankLevel } from "../ballots/ballots.ts";
import { InputError } from "../ballots/input-error.ts";
import { parseRange, scoreTexts } from "../ballots/scale.ts";
import { quoted } from "../ballots/wording.ts";
import type { Contest } from "../quality/contest.ts";
import { divide, fraction, multiply, subtract } from "../ballots/fraction.ts";
import { readFraction } from "../quality/read-fraction.ts";

const LARGEST_PAGE = 500;

/** A score is on the election's own scale, such as "7". A blank meets no condition but "blank". */
export type ScoreCondition =
  | { readonly candidate: number; readonly is: "blank" }
  | { readonly candidate: number; readonly is: "exactly" | "at-least" | "at-most"; readonly score: string };

export interface BallotQuery {
  /** A pattern must meet them all. */
  readonly conditions?: readonly ScoreCondition[];
  /** The ballots' own order by default. */
  readonly order?: "published" | "commonest";
  /** From 1. A page past the end gives the last. */
  readonly page?: number;
  readonly pageSize?: number;
}

export interface BallotPage {
  readonly page: number;
  readonly pages: number;
  readonly matchingPatterns: number;
  readonly matchingVoters: number;
  /** `number` is the pattern's place among all the ballots, from 1. A blank is null. */
  readonly rows: readonly { readonly number: number; readonly count: number; readonly scores: (string | null)[] }[];
}

/** One page of the ballot patterns that meet the conditions. */
export function ballotPage({ ballots }: Contest, query: BallotQuery = {}): BallotPage {
  const { counts, levels, scale, candidates } = ballots;
  const matches = findPatterns(ballots, query.conditions ?? []);
  const pageSize = clamp(query.pageSize ?? 50, LARGEST_PAGE);
  const pages = Math.max(1, Math.ceil(matches.length / pageSize));
  const page = clamp(query.page ?? 1, pages);
  const ordered = query.order === "commonest" ? commonestFirst(matches, counts) : matches;
  const texts = scoreTexts(scale);
  const rows = Array.from(ordered.subarray((page - 1) * pageSize, page * pageSize), (pattern) => ({
    number: pattern + 1,
    count: counts[pattern],
    scores: Array.from(
      levels.subarray(pattern * candidates.length, (pattern + 1) * candidates.length),
      (level) => texts[level] ?? null,
    ),
  }));
  const matchingVoters = matches.reduce((total, pattern) => total + counts[pattern], 0);
  return { page, pages, matchingPatterns: matches.length, matchingVoters, rows };
}

function clamp(value: number, most: number): number {
  return Math.min(most, Math.max(1, Math.floor(value) || 1));
}

function findPatterns(ballots: Ballots, conditions: readonly ScoreCondition[]): Uint32Array {
  const width = ballots.candidates.length;
  const patterns = new Uint32Array(ballots.counts.length);
  for (let pattern = 0; pattern < patterns.length; pattern++) patterns[pattern] = pattern;
  let left = patterns.length;
  for (const condition of conditions) {
    const [lowest, highest] = levelRange(ballots, condition);
    let kept = 0;
    for (let i = 0; i < left; i++) {
      const level = ballots.levels[patterns[i] * width + condition.candidate];
      if (level >= lowest && level <= highest) patterns[kept++] = patterns[i];
    }
    left = kept;
  }
  return patterns.subarray(0, left);
}

function levelRange({ candidates, scale }: Ballots, condition: ScoreCondition): [lowest: number, highest: number] {
  const name: string | undefined = candidates[condition.candidate];
  if (name === undefined) throw new InputError("The search names a candidate who is not in this election.");
  if (condition.is === "blank") return [blankLevel(scale), blankLevel(scale)];
  const { min, max } = parseRange(`${scale.min}..${scale.max}`);
  const score = readFraction(condition.score, `The score for ${quoted(name)}`);
  const { n, d } = multiply(divide(subtract(score, min), subtract(max, min)), fraction(scale.steps));
  if (n < 0n || n > BigInt(scale.steps) * d) {
    throw new InputError(
      `The score for ${quoted(name)} must be from ${scale.min} to ${scale.max}, not ${condition.score}.`,
    );
  }
  return [
    condition.is === "at-most" ? 0 : Number((n + d - 1n) / d),
    condition.is === "at-least" ? scale.steps : Number(n / d),
  ];
}

/** Most patterns of a large election were cast once, so only the others need sorting. */
function commonestFirst(patterns: Uint32Array, counts: Uint32Array): Uint32Array {
  const ordered = new Uint32Array(patterns.length);
  const repeated = patterns.filter((pattern) => counts[pattern] > 1).sort((a, b) => counts[b] - counts[a] || a - b);
  ordered.set(repeated);
  let next = repeated.length;
  for (let i = 0; i < patterns.length; i++) if (counts[patterns[i]] <= 1) ordered[next++] = patterns[i];
  return ordered;
}
