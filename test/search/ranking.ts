// Order, successors and ties as docs/method.md words them, by scoring every set that could matter.
import { qualityOf } from "../../lib/audit/definition.ts";
import type { Contest } from "../../lib/quality/contest.ts";
import { compareQuality } from "../../lib/quality/quality.ts";
import type { WinnerSet } from "../../lib/quality/rules.ts";
import { optimalSets } from "./elections.ts";

/** The best set once `leaver` has gone and the others keep their seats, as a vacancy's election finds it. */
function successorOf(contest: Contest, winners: WinnerSet, leaver: number) {
  const require = winners.filter((winner) => winner !== leaver);
  const [best] = optimalSets({
    ...contest,
    rules: { ...contest.rules, require, exclude: [...contest.rules.exclude, leaver] },
  });
  return best?.find((member) => !require.includes(member)) ?? null;
}

/** In the form of `solve --json`. `ties` are all the sets that tie with the winners. */
export function plainRanking(contest: Contest, winners: WinnerSet, ties: readonly WinnerSet[]) {
  const { candidates } = contest.ballots;
  const named = (list: readonly number[]) => list.map((one) => candidates[one]);
  const order: number[] = [];
  const groups: number[][] = [];
  while (order.length < winners.length) {
    const left = contest.rules.lot.filter((one) => winners.includes(one) && !order.includes(one));
    const qualities = left.map((one) => qualityOf(contest, [...order, one]));
    const best = left.filter((_, i) => qualities.every((other) => compareQuality(qualities[i], other) >= 0));
    order.push(best[0]);
    if (best.length > 1 && !groups.some((group) => best.every((one) => group.includes(one)))) groups.push(best);
  }
  const seated = winners.filter((winner) => ties.some((set) => !set.includes(winner)));
  const passedOver = [...candidates.keys()].filter(
    (one) => !winners.includes(one) && ties.some((set) => set.includes(one)),
  );
  const successors = order.map((winner) => [
    candidates[winner],
    candidates[successorOf(contest, winners, winner) ?? -1] ?? null,
  ]);
  return {
    order: named(order),
    successors: Object.fromEntries(successors),
    decidedByLot: {
      seats: seated.length > 0 ? { seated: named(seated), passedOver: named(passedOver) } : null,
      order: groups.map((group) => named(order.filter((one) => group.includes(one)))),
    },
  };
}
