import { InputError } from "../ballots/input-error.ts";
import { breachesOf } from "../quality/quotas/quota.ts";
import { describeBreach } from "../quality/quotas/wording.ts";
import type { Rules, WinnerSet } from "../quality/rules.ts";

export function checkKnown({ lot }: Rules, candidates: readonly number[], what: string): void {
  const stranger = candidates.find((candidate) => !lot.includes(candidate));
  if (stranger !== undefined) throw new InputError(`${what} holds ${stranger}, which is no candidate's index.`);
}

export function checkWinnerSet(rules: Rules, winners: WinnerSet, what: string): void {
  checkKnown(rules, winners, what);
  if (winners.some((one) => rules.exclude.includes(one)) || rules.require.some((one) => !winners.includes(one))) {
    throw new InputError(`${what} holds an excluded candidate, or lacks a required one.`);
  }
  if (winners.length !== rules.seats || new Set(winners).size !== rules.seats) {
    throw new InputError(`${what} must hold exactly ${rules.seats} different candidates.`);
  }
  const [breach] = breachesOf(rules.quotas, winners);
  if (breach) throw new InputError(`${what} ${describeBreach(breach)}.`);
}
