import { demand } from "../../../lib/audit/message.ts";
import type { Subject } from "../../../lib/audit/proof/format.ts";
import { isAscendingBelow } from "../../../lib/audit/winner-set.ts";
import { isInputError } from "../../../lib/ballots/input-error.ts";
import { resolveRules } from "../../../lib/quality/resolve-rules.ts";
import type { Rules } from "../../../lib/quality/rules.ts";

/** The rules that the proof states, for a checker who has no manifest to take them from. */
export function statedRules(subject: Subject, candidates: readonly string[]): Rules {
  const { seats, rule, delta, weights, blank, quotas = [] } = subject;
  demand(JSON.stringify(subject.candidates) === JSON.stringify(candidates), "proofOtherCandidates");
  const lists = [subject.require, subject.exclude, subject.lot];
  const isNamed = lists.every((list) => list.every((index) => index < candidates.length));
  demand(isNamed && quotas.every(({ members }) => isAscendingBelow(members, candidates.length)), "proofRulesMalformed");
  const [require, exclude, lot] = lists.map((list) => list.map((index) => candidates[index]));
  try {
    const rules = resolveRules(candidates, {
      seats,
      rule,
      delta,
      weights: weights?.join(),
      blank,
      require,
      exclude,
      lot,
    });
    // The proof's winners will show that the quotas can be met.
    return { ...rules, quotas: quotas.map((quota) => ({ ...quota, each: false })) };
  } catch (error) {
    demand(!isInputError(error), "proofRulesForbidden", { cause: (error as Error).message });
    throw error;
  }
}
