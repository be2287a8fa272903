import type { ListedCandidate } from "../ballots/listed-candidate.ts";
import type { Fraction } from "../ballots/fraction.ts";
import type { Quota, QuotaOption } from "./quotas/quota.ts";

export type { Quota, QuotaOption };

export const RULE_NAMES = ["harmonic", "psi", "weighted"] as const;
export type RuleName = (typeof RULE_NAMES)[number];

export const BLANK_POLICIES = ["average", "lowest"] as const;
export type BlankPolicy = (typeof BLANK_POLICIES)[number];
export const DEFAULT_BLANK: BlankPolicy = "lowest";

/** Candidate indices in ascending order. */
export type WinnerSet = readonly number[];

/** Everything besides the ballots that decides which winner set is best. */
export interface Rules {
  readonly seats: number;
  readonly rule: RuleName;
  readonly delta: Fraction;
  /** One weight a seat under the weighted rule, else null. */
  readonly weights: readonly Fraction[] | null;
  readonly blank: BlankPolicy;
  readonly require: readonly number[];
  readonly exclude: readonly number[];
  /** Every candidate once, earliest in the lot first. */
  readonly lot: readonly number[];
  /** A set that breaks one is no winner set. */
  readonly quotas: readonly Quota[];
}

/** Rules as people write them: names and text, with defaults left out. */
export interface RuleOptions {
  readonly seats: number;
  readonly rule?: RuleName;
  readonly delta?: string;
  readonly weights?: string;
  readonly blank?: BlankPolicy;
  readonly require?: readonly string[];
  readonly exclude?: readonly string[];
  readonly lot?: readonly string[];
  /** Every candidate, with the groups that quotas are about. */
  readonly candidates?: readonly ListedCandidate[];
  readonly quotas?: readonly QuotaOption[];
}

/** Negative when `a` wins the tie, by holding the earliest candidate in the lot who is not in both. */
export function compareByLot(lot: readonly number[], a: WinnerSet, b: WinnerSet): -1 | 0 | 1 {
  const [inA, inB] = [new Set(a), new Set(b)];
  const decider = lot.find((candidate) => inA.has(candidate) !== inB.has(candidate));
  return decider === undefined ? 0 : inA.has(decider) ? -1 : 1;
}
