// What looks like a miscount to someone who adds up the scores, and what really decided it.
import { type Contest, createContest } from "../../quality/contest.ts";
import { compareFractions, type Fraction, toNumber } from "../../ballots/fraction.ts";
import { compareQuality, describeQuality, scoreSet } from "../../quality/quality.ts";
import { breachesOf } from "../../quality/quotas/quota.ts";
import { type WinnerSet, compareByLot } from "../../quality/rules.ts";
import { candidateTotals } from "../top-totals.ts";
import { reliance } from "./reliance.ts";

type OfBoth = readonly [winner: number, loser: number];

export type Reason =
  /** The winner adds more to Q. `reliance`: by candidate, the voters who like them and none of the other winners. */
  | { readonly kind: "proportionality"; readonly reliance: readonly number[] }
  /** The loser has more points only as the ballots were marked. `isDecisive`: with blanks lowest, the swap wins. */
  | { readonly kind: "blanks"; readonly marked: OfBoth; readonly counted: OfBoth; readonly isDecisive: boolean }
  /** The swap ties and loses by lot; would win, but breaks a quota; or does win, and was not submitted. */
  | { readonly kind: "lot" | "quota" | "beaten" };

export interface Surprise {
  readonly winner: number;
  readonly loser: number;
  /** The winners, with the loser in that winner's place. */
  readonly swapped: { readonly winnerSet: WinnerSet; readonly q: string };
  readonly reason: Reason;
}

/** The winner with the fewest points and the loser with the most, if the loser has more. The lot orders equals. */
function oddPair({ rules }: Contest, winners: WinnerSet, totals: readonly Fraction[]): OfBoth | null {
  const byPoints = rules.lot
    .filter((candidate) => !rules.require.includes(candidate) && !rules.exclude.includes(candidate))
    .sort((a, b) => compareFractions(totals[b], totals[a]));
  const winner = byPoints.findLast((candidate) => winners.includes(candidate));
  const loser = byPoints.find((candidate) => !winners.includes(candidate));
  if (winner === undefined || loser === undefined) return null;
  return compareFractions(totals[loser], totals[winner]) > 0 ? [winner, loser] : null;
}

/** Null if no loser has more points than a winner, either as the rules count them or as they were marked. */
export function surprise(contest: Contest, winners: WinnerSet): Surprise | null {
  const { ballots, rules } = contest;
  const asMarked = createContest(ballots, { ...rules, blank: "lowest" });
  const counted = candidateTotals(contest);
  const marked = rules.blank === "lowest" ? counted : candidateTotals(asMarked);
  const byRules = oddPair(contest, winners, counted);
  const pair = byRules ?? oddPair(contest, winners, marked);
  if (!pair) return null;

  const [winner, loser] = pair;
  const others = winners.filter((candidate) => candidate !== winner);
  const winnerSet = [...others, loser].sort((a, b) => a - b);
  const quality = scoreSet(contest, winnerSet);
  const lead = compareQuality(scoreSet(contest, winners), quality);
  const winsTie = compareByLot(rules.lot, winners, winnerSet) < 0;
  const breaksQuota = breachesOf(rules.quotas, winnerSet).length > 0;
  const because = (reason: Reason): Surprise => {
    return { winner, loser, swapped: { winnerSet, q: describeQuality(quality).q }, reason };
  };

  if (lead < 0 || (lead === 0 && !winsTie)) {
    if (!breaksQuota) return because({ kind: "beaten" });
    return byRules && because({ kind: "quota" });
  }
  if (lead === 0) return byRules && because({ kind: breaksQuota ? "quota" : "lot" });
  if (byRules) return because({ kind: "proportionality", reliance: reliance(contest, others) });
  const range = Number(ballots.scale.max) - Number(ballots.scale.min);
  const points = (totals: readonly Fraction[]): OfBoth => [
    toNumber(totals[winner]) * range,
    toNumber(totals[loser]) * range,
  ];
  const markedLead = compareQuality(scoreSet(asMarked, winners), scoreSet(asMarked, winnerSet));
  const isDecisive = markedLead < 0 || (markedLead === 0 && !winsTie);
  return because({ kind: "blanks", marked: points(marked), counted: points(counted), isDecisive });
}
