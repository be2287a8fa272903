import { isInputError } from "../../ballots/input-error.ts";
import { resolveRules } from "../../quality/resolve-rules.ts";
import type { RuleOptions, Rules } from "../../quality/rules.ts";
import type { DecodedProof } from "./decode.ts";
import { demand, Rejection } from "./rejection.ts";

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

/** The scale that the proof states, as "MIN..MAX". */
export function statedScale({ subject }: DecodedProof): string {
  const { min, max } = Object(subject.scale) as Record<string, unknown>;
  demand(typeof min === "string" && typeof max === "string", "The proof states no scale.");
  return `${min}..${max}`;
}

/** The rules that the proof states, for a checker who has no manifest to take them from. */
export function statedRules({ subject }: DecodedProof, candidates: readonly string[]): Rules {
  const { candidates: stated, seats, rule, delta, weights, blank } = subject;
  demand(
    isTextList(stated) && JSON.stringify(stated) === JSON.stringify(candidates),
    "The proof is for other ballots: the candidates differ.",
  );
  const malformed = "The proof's rules are malformed.";
  const namesOf = (list: unknown): string[] => {
    demand(Array.isArray(list) && list.every((c) => Number.isInteger(c) && c >= 0 && c < candidates.length), malformed);
    return list.map((candidate) => candidates[candidate]);
  };
  demand(
    typeof seats === "number" && isTextList([rule, delta, blank]) && (weights === null || isTextList(weights)),
    malformed,
  );
  const [require, exclude, lot] = [subject.require, subject.exclude, subject.lot].map(namesOf);
  try {
    return resolveRules(candidates, {
      seats,
      rule,
      delta,
      weights: weights?.join(),
      blank,
      require,
      exclude,
      lot,
    } as RuleOptions);
  } catch (error) {
    throw isInputError(error) ? new Rejection(`The proof's rules are not allowed. ${error.message}`) : error;
  }
}
