// Which changes to a set that is being built the quotas leave open.
import { effortOf } from "../quality/quotas/completion.ts";
import { quotasCounting } from "../quality/quotas/limits.ts";
import { countQuotas } from "../quality/quotas/quota.ts";
import { barredBeside, findValidSet } from "../quality/quotas/valid-sets.ts";
import type { Rules, WinnerSet } from "../quality/rules.ts";
import type { Move } from "./moves.ts";

/** Past this, a move is closed only where one quota alone says so. */
const SECONDS = 0.2;

/** How a swap changes the number of seats by which the set misses the quotas, if its empty seats went as each needs. */
function missAfterSwap({ quotas, seats }: Rules, chosen: WinnerSet): (move: Move) => number {
  const counts = countQuotas(quotas, chosen);
  const change = (index: number, by: number): number => {
    const { quota, count } = counts[index];
    const miss = (held: number): number =>
      Math.max(0, held - (quota.max ?? Infinity), quota.min - held - (seats - chosen.length));
    return miss(count + by) - miss(count);
  };
  const changeOfOnly = (own: readonly number[], shared: readonly number[], by: number): number =>
    own.reduce((sum, index) => (shared.includes(index) ? sum : sum + change(index, by)), 0);
  return ({ candidate, place }) => {
    const [coming, going] = [candidate, chosen[place]].map((one) => quotasCounting(quotas, one));
    return changeOfOnly(coming, going, 1) + changeOfOnly(going, coming, -1);
  };
}

/** A move is open if the set can then meet the quotas. Only where none is, so is a swap that comes nearer. */
export function openMoves(rules: Rules, chosen: WinnerSet, moves: Move[]): Move[] {
  if (rules.quotas.length === 0) return moves;
  const effort = effortOf(SECONDS);
  const barredAt: ReadonlySet<number>[] = [];
  const open = moves.filter(({ candidate, place }) => {
    barredAt[place] ??= barredBeside(rules, chosen.toSpliced(place, 1), effort);
    return !barredAt[place].has(candidate);
  });
  if (open.length > 0 || findValidSet(rules, chosen, SECONDS) !== "none") return open;
  const changeInMiss = missAfterSwap(rules, chosen);
  const hopeless = barredBeside(rules, [], effort);
  return moves.filter((move) => move.place < chosen.length && !hopeless.has(move.candidate) && changeInMiss(move) < 0);
}
