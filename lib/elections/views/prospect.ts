// Can the record be beaten? Every page takes its answer from here, so that none can contradict another.
import { LRUCache } from "lru-cache";
import type { Margins } from "../../analysis/margins/margins.ts";
import { exactNumber } from "../../quality/exact-number.ts";
import { compareFractions } from "../../ballots/fraction.ts";
import { type WinnerSet, compareByLot } from "../../quality/rules.ts";
import { singleton } from "../../runtime/singleton.ts";
import { inRankOrder, toRanked } from "../submissions/compare.ts";
import { type BestWithCandidate, bestWithEachCandidate, canWin } from "./candidate-best.ts";
import type { ElectionView } from "./election-view.ts";
import { figure } from "./figures.ts";

export interface Challenger {
  readonly winnerSet: WinnerSet;
  readonly q: string;
}

export interface Prospect {
  /**
   * "proved": the election's own proof was accepted. "ruled-out": it has none, but each loser has been ruled out in
   * turn. "beatable": a better set is known. "unknown": none of these.
   */
  readonly verdict: "proved" | "ruled-out" | "beatable" | "unknown";
  /** The known sets that beat the record, best first. */
  readonly challengers: readonly Challenger[];
  /** The best known set that holds each candidate. */
  readonly bestWith: readonly (BestWithCandidate | null)[];
}

const compareDecimals = (a: string, b: string): number => compareFractions(exactNumber(a), exactNumber(b));

/** Whether it is proved that no set with a loser beats the record, given the best known set with them. */
export function isRuledOut({ status, record }: ElectionView, best: BestWithCandidate | null): boolean {
  if (status === "optimal") return true;
  if (!best || best.versusRecord === "beats") return false;
  return best.status === "optimal" || compareDecimals(record.q, best.upperBound) > 0;
}

/** `others` are further sets that are known to beat the record. */
export function judgeProspect(view: ElectionView, bestWith: Prospect["bestWith"], others: Challenger[] = []): Prospect {
  if (view.status === "optimal") return { verdict: "proved", challengers: [], bestWith };
  const challengers = [...bestWith.flatMap((best) => (best?.versusRecord === "beats" ? [best] : [])), ...others].sort(
    (a, b) => compareDecimals(b.q, a.q) || compareByLot(view.rules.lot, a.winnerSet, b.winnerSet),
  );
  if (challengers.length > 0) return { verdict: "beatable", challengers, bestWith };
  const isSettled = bestWith.every(
    (best, candidate) =>
      view.record.winnerSet.includes(candidate) || !canWin(view, candidate) || isRuledOut(view, best),
  );
  return { verdict: isSettled ? "ruled-out" : "unknown", challengers, bestWith };
}

/** Whether it is proved, by the election's own proof or loser by loser, that no set beats the record. */
export function isUnbeatable({ verdict }: Prospect): boolean {
  return verdict === "proved" || verdict === "ruled-out";
}

/** The known sets that tie with the record, so that the lot decides. None while another set beats them all. */
export function tiedSets({ verdict, bestWith }: Prospect): BestWithCandidate[] {
  const tied = bestWith.flatMap((best) => (best?.versusRecord === "loses-by-lot" ? [best] : []));
  return verdict === "beatable" ? [] : [...new Map(tied.map((best) => [best.winnerSet.join(), best])).values()];
}

/** The supporters that each loser lacked, the closest first. Those who are not searched yet are left out. */
export function closestLosers({ rules }: ElectionView, { bestWith }: Prospect): Margins["supportersNeeded"] {
  const losers = bestWith.flatMap((best, candidate) =>
    best?.supportersNeeded
      ? [{ ...toRanked({ ...best, winners: best.winnerSet }), row: { candidate, ...best.supportersNeeded } }]
      : [],
  );
  return inRankOrder(rules, losers).map(({ row }) => row);
}

/** One reading for each revision, which all of its pages share. */
const readings = singleton(
  "best-with-each",
  () =>
    new LRUCache<string, Prospect["bestWith"], ElectionView>({
      max: 100,
      ignoreFetchAbort: true,
      fetchMethod: (_key, _stale, { context }) => bestWithEachCandidate(context),
    }),
);

export async function prospectOf(view: ElectionView): Promise<Prospect> {
  const [bestWith, portrait, surprise] = await Promise.all([
    readings.forceFetch(`${view.id} ${view.revision}`, { context: view }),
    view.status === "optimal" ? null : figure(view, "portrait", view.record.winnerSet),
    view.status === "optimal" ? null : figure(view, "surprise", view.record.winnerSet),
  ]);
  const top = portrait?.topTotals?.comparison;
  return judgeProspect(view, bestWith, [
    ...(top?.better === "b" ? [{ winnerSet: top.b.winners, q: top.b.q }] : []),
    ...(surprise?.reason.kind === "beaten" ? [surprise.swapped] : []),
  ]);
}

/** The best set known under the election's own rules, submitted or not. */
export function bestKnownSet({ record }: ElectionView, { challengers }: Prospect): WinnerSet {
  return (challengers[0] ?? record).winnerSet;
}
