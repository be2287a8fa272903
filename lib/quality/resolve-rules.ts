import { InputError } from "../ballots/input-error.ts";
import { LIMITS } from "../ballots/limits.ts";
import { quoted } from "../ballots/wording.ts";
import type { Fraction } from "../ballots/fraction.ts";
import { resolveQuotas } from "./quotas/resolve-quotas.ts";
import { demandValidSet } from "./quotas/valid-sets.ts";
import { readFraction } from "./read-fraction.ts";
import {
  BLANK_POLICIES,
  DEFAULT_BLANK,
  type Quota,
  RULE_NAMES,
  type RuleName,
  type RuleOptions,
  type Rules,
} from "./rules.ts";
import { resolveWeights } from "./weights.ts";
import { resolveCandidates } from "./winner-set.ts";

/** Checks the options against the candidates and fills in the defaults. Candidates go by name or id. */
export function resolveRules(candidates: readonly string[], options: RuleOptions): Rules {
  const rules = resolveAnyRules(candidates, options);
  const { seats, exclude } = rules;
  const left = candidates.length - exclude.length;
  if (seats >= candidates.length) {
    throw new InputError(
      `There must be fewer seats than candidates (seats: ${seats}, candidates: ${candidates.length}).`,
    );
  }
  if (left < seats)
    throw new InputError(`Too many candidates are excluded to fill the seats (left: ${left}, seats: ${seats}).`);
  if (rules.quotas.length > 0) demandValidSet(rules);
  return rules;
}

/** The same, whether or not the seats can be filled: before the vote, a contest may be unopposed. */
export function resolveAnyRules(candidates: readonly string[], options: RuleOptions): Rules {
  const { seats } = options;
  checkSeats(seats, candidates.length);
  const rule = oneOf(RULE_NAMES, options.rule ?? "harmonic", "The rule");
  return {
    seats,
    rule,
    delta: resolveDelta(options.delta ?? "1/2"),
    weights: weightsFor(rule, options),
    blank: oneOf(BLANK_POLICIES, options.blank ?? DEFAULT_BLANK, "The blank policy"),
    ...resolveConstraints(candidates, options),
    lot: options.lot ? resolveEveryone(candidates, options.lot, "lot") : candidates.map((_, index) => index),
    quotas: resolveListedQuotas(candidates, options),
  };
}

function checkSeats(seats: number, candidates: number): void {
  if (candidates > LIMITS.candidates) {
    throw new InputError(`There are ${candidates} candidates, and the limit is ${LIMITS.candidates}.`);
  }
  if (!Number.isInteger(seats) || seats < 1) {
    throw new InputError(`The number of seats must be a whole number of at least 1, not ${seats}.`);
  }
  if (seats > LIMITS.seats) throw new InputError(`There are ${seats} seats, and the limit is ${LIMITS.seats}.`);
}

function oneOf<Choice extends string>(choices: readonly Choice[], given: Choice, what: string): Choice {
  if (choices.includes(given)) return given;
  throw new InputError(`${what} must be one of ${choices.join(", ")}, not ${quoted(String(given))}.`);
}

function resolveDelta(text: string): Fraction {
  const delta = readFraction(String(text), "Delta");
  if (delta.n <= 0n || delta.n > 2n * delta.d) {
    throw new InputError(`Delta must be above 0 and at most 2, not ${quoted(String(text))}.`);
  }
  return delta;
}

function weightsFor(rule: RuleName, { weights, seats }: RuleOptions): Fraction[] | null {
  if (rule !== "weighted") {
    if (weights) throw new InputError(`Weights belong to the weighted rule, but the rule is ${rule}.`);
    return null;
  }
  if (!weights) {
    throw new InputError(
      "The weighted rule needs weights: a list such as 1,1/2,1/3, or power:P, inverse-log or log-power:P.",
    );
  }
  return resolveWeights(weights, seats);
}

function resolveConstraints(candidates: readonly string[], options: RuleOptions): Pick<Rules, "require" | "exclude"> {
  const ascending = (a: number, b: number): number => a - b;
  const required = resolveCandidates(candidates, options.require ?? [], "the required candidates").sort(ascending);
  const excluded = resolveCandidates(candidates, options.exclude ?? [], "the excluded candidates").sort(ascending);
  const both = required.find((candidate) => excluded.includes(candidate));
  if (both !== undefined) throw new InputError(`${quoted(candidates[both])} cannot be both required and excluded.`);
  if (required.length > options.seats) {
    throw new InputError(
      `More candidates are required than there are seats (required: ${required.length}, seats: ${options.seats}).`,
    );
  }
  return { require: required, exclude: excluded };
}

/** The quotas, on the groups of a list that may be in any order. */
export function resolveListedQuotas(
  candidates: readonly string[],
  { candidates: list, quotas = [] }: Pick<RuleOptions, "candidates" | "quotas">,
): Quota[] {
  if (!Array.isArray(quotas)) throw new InputError("The quotas must be a list.");
  if (quotas.length === 0) return [];
  if (!Array.isArray(list)) {
    throw new InputError("Quotas need a list of candidates that says who is in which group.");
  }
  const places = resolveEveryone(
    candidates,
    list.map((listed) => String(listed?.name)),
    "list of candidates",
  );
  return resolveQuotas(
    candidates.map((_, candidate) => list[places.indexOf(candidate)].groups),
    quotas,
  );
}

function resolveEveryone(candidates: readonly string[], names: readonly string[], list: string): number[] {
  const places = resolveCandidates(candidates, names, `the ${list}`);
  const named = new Set(places);
  const missing = candidates.filter((_, candidate) => !named.has(candidate));
  if (missing.length > 0) {
    const others = missing.length > 1 ? ` and ${missing.length - 1} more` : "";
    throw new InputError(
      `The ${list} must name every candidate once, but it leaves out ${quoted(missing[0])}${others}.`,
    );
  }
  return places;
}
