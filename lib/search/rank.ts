// Orders a winner set, and finds its successors and ties. Sweeps only pass over those who are clearly behind.
import { compareQuality, type Quality, scoreSet, WIDTHS } from "../quality/quality.ts";
import { joinable } from "../quality/quotas/limits.ts";
import { type Exchange, exchangeFor, namingEveryone, type Ranking, tiesOfOrder } from "../quality/ranking.ts";
import { compareByLot, type WinnerSet } from "../quality/rules.ts";
import { firstOfKind } from "./heuristics/close-calls.ts";
import type { Prepared } from "./prepared.ts";
import { ascending, without } from "./sets.ts";

/** One seat beside `set`, for one of `pool`. Its answers keep the rivals' order. */
class Seat {
  private readonly gains: ReadonlyMap<number, number>;
  private readonly scored = new Map<number, Quality>();

  constructor(
    private readonly prepared: Prepared,
    private readonly set: readonly number[],
    pool: readonly number[],
  ) {
    this.gains = new Map(prepared.engine.sweep(set, pool).gains.map((gain, i) => [pool[i], gain]));
  }

  /** Those of `rivals` who tie for the highest Q. */
  best(rivals: readonly number[]): number[] {
    const near = this.near(rivals, Math.max(...rivals.map((rival) => this.gainOf(rival))));
    if (near.length <= 1) return near;
    const qualities = this.qualitiesOf(near);
    const highest = qualities.reduce((a, b) => (compareQuality(b, a, WIDTHS.same) > 0 ? b : a));
    return near.filter((_, i) => compareQuality(qualities[i], highest) === 0);
  }

  /** Those of `rivals` who give the same Q as `holder`. */
  levelWith(holder: number, rivals: readonly number[]): number[] {
    const near = this.near(rivals, this.gainOf(holder));
    if (near.length === 0) return near;
    const [own, ...qualities] = this.qualitiesOf([holder, ...near]);
    return near.filter((_, i) => compareQuality(qualities[i], own) === 0);
  }

  private gainOf(candidate: number): number {
    return this.gains.get(candidate) ?? NaN;
  }

  private near(rivals: readonly number[], gain: number): number[] {
    return rivals.filter((rival) => Math.abs(this.gainOf(rival) - gain) <= 2 * this.prepared.engine.model.gainError);
  }

  private qualitiesOf(rivals: readonly number[]): Quality[] {
    const { contest } = this.prepared;
    return firstOfKind(contest, this.set, rivals).map((rival) => {
      const quality = this.scored.get(rival) ?? scoreSet(contest, ascending([...this.set, rival]));
      this.scored.set(rival, quality);
      return quality;
    });
  }
}

/** `ties` are further sets that are known to tie with the winners. It finds those that differ by one swap itself. */
export function rankWinners(prepared: Prepared, winners: WinnerSet, ties: readonly WinnerSet[] = []): Ranking {
  const { lot, require, exclude, quotas } = prepared.contest.rules;
  const outsiders = without(lot, [...winners, ...exclude]);
  const order: number[] = [];
  const level: number[][] = [];
  while (order.length < winners.length) {
    const left = without(lot, [...outsiders, ...exclude, ...order]);
    const best = left.length === 1 ? left : new Seat(prepared, order, left).best(left);
    order.push(best[0]);
    level.push(best);
  }

  const swaps: Exchange[] = [];
  const successors = order.map((winner) => {
    const others = without(winners, [winner]);
    const rivals = joinable(quotas, { chosen: others, free: outsiders, seatsLeft: 1 });
    if (rivals.length === 0) return null;
    const seat = new Seat(prepared, others, [winner, ...rivals]);
    const later = require.includes(winner) ? [] : without(rivals, lot.slice(0, lot.indexOf(winner)));
    for (const rival of seat.levelWith(winner, later)) swaps.push({ out: [winner], in: [rival] });
    return seat.best(rivals)[0];
  });
  const wider = ties.filter((set) => compareByLot(lot, winners, set) < 0).map((set) => exchangeFor(winners, set));
  return { order, successors, tiedInOrder: tiesOfOrder(order, level), tiedSets: namingEveryone([...swaps, ...wider]) };
}
