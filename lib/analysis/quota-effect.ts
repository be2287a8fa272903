import type { Contest } from "../quality/contest.ts";
import { formatShortDecimal } from "../quality/decimal.ts";
import { type Fraction, subtract, toNumber, ZERO } from "../ballots/fraction.ts";
import { preciseValue, scoreSet } from "../quality/quality.ts";
import { breachesOf } from "../quality/quotas/quota.ts";
import { describeBreach } from "../quality/quotas/wording.ts";
import type { WinnerSet } from "../quality/rules.ts";
import { compareSets } from "./compare-sets.ts";

/** The id of the variant that leaves the quotas out. */
export const WITHOUT_QUOTAS = "quotas:none";

/** What the quotas changed, and what that cost the voters. */
export interface QuotaEffect {
  /** Who is in, and who is out, because of the quotas. */
  readonly seated: WinnerSet;
  readonly unseated: WinnerSet;
  /** How the set without quotas breaks them. Each phrase follows the name of that set: "has 3 whose ...". */
  readonly broken: readonly string[];
  /** How much higher its Q is. It is 0 if it ties, or if a search that was cut short found nothing better. */
  readonly qLost: string;
  /** That loss as a share of the satisfaction that the voters would have had. */
  readonly shareLost: number;
  /** That loss as a number of voters who each lose their only winner, whom they gave the top score. */
  readonly votersLost: number;
  readonly votersWorseOff: number;
  readonly votersBetterOff: number;
}

export function withoutQuotas(contest: Contest): Contest {
  return { ...contest, rules: { ...contest.rules, quotas: [] } };
}

/** `unbound` is the best set under the same rules without quotas. */
export function quotaEffect(contest: Contest, winners: WinnerSet, unbound: WinnerSet): QuotaEffect {
  const { rules, ballots } = contest;
  const { a, onlyA, onlyB, gain, lose, better, isTie } = compareSets(contest, unbound, winners);
  const preciseQ = (set: WinnerSet): Fraction => preciseValue(scoreSet(contest, set));
  const loss = better === "a" && !isTie ? subtract(preciseQ(unbound), preciseQ(winners)) : ZERO;
  const votersLost = toNumber(loss) * toNumber(rules.delta);
  return {
    seated: onlyB,
    unseated: onlyA,
    broken: breachesOf(rules.quotas, unbound).map(describeBreach),
    qLost: formatShortDecimal(loss),
    shareLost: a.satisfaction > 0 ? votersLost / (a.satisfaction * ballots.voters) : 0,
    votersLost,
    votersWorseOff: lose,
    votersBetterOff: gain,
  };
}
