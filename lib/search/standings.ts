import { Leaders } from "../quality/near-ties.ts";
import { type Quality, scoreSet } from "../quality/quality.ts";
import { breachesOf } from "../quality/quotas/quota.ts";
import { type WinnerSet, compareByLot } from "../quality/rules.ts";
import type { Prepared } from "./prepared.ts";

const MOST_REMEMBERED = 100_000;

/** Inserts into a list that is sorted by lot, and cuts the list to `most` sets. */
function insertByLot(lot: readonly number[], sets: WinnerSet[], set: WinnerSet, most: number): void {
  let [low, high] = [0, sets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = compareByLot(lot, set, sets[middle]);
    if (order === 0) return;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  sets.splice(low, 0, set);
  sets.length = Math.min(sets.length, most);
}

/** The record and the sets that tie with it. Only exact arithmetic and the lot change them. */
export class Standings {
  /** In the model's units. A bound below it rules a set out. */
  bar: number;
  /** The lot has closed a node, so sets that tie may have gone unseen. */
  hasSkippedTies = false;
  /** Each stands for all the sets that differ from it only in clones. */
  private readonly leaders: Leaders;
  private readonly scored = new Set<string>();

  constructor(
    private readonly prepared: Prepared,
    first: WinnerSet,
    private readonly mostTies: number = 1,
  ) {
    const winners = prepared.clones.earliest(first);
    this.leaders = new Leaders(prepared.contest.rules.lot, mostTies);
    this.leaders.offer({ winners, quality: prepared.score(winners) });
    this.scored.add(winners.join());
    this.bar = prepared.barOf(this.quality);
  }

  get record(): WinnerSet {
    return this.leaders.best.winners;
  }

  get quality(): Quality {
    return this.leaders.best.quality;
  }

  /** Under psi, whether near-ties may form a chain, so that no set beats every other in pairs. */
  get hasNearMiss(): boolean {
    return this.leaders.hasNearMiss;
  }

  /** False only if a finished search shows that no set ties with the record, but for its clones. */
  get mayTie(): boolean {
    return this.hasSkippedTies || this.leaders.count > 1;
  }

  /** The set that a tie must precede by lot to matter, or null while every tie matters. */
  get lastTie(): WinnerSet | null {
    return this.leaders.tied[this.mostTies - 1]?.winners ?? null;
  }

  /** A set that breaks a quota is passed over. */
  offer(winners: readonly number[]): void {
    const { contest, clones, barOf } = this.prepared;
    const set = clones.earliest(winners);
    if (this.scored.has(set.join()) || breachesOf(contest.rules.quotas, set).length > 0) return;
    if (this.scored.size >= MOST_REMEMBERED) {
      this.scored.clear();
      for (const tied of this.leaders.tied) this.scored.add(tied.winners.join());
    }
    this.scored.add(set.join());

    const highest = this.leaders.highestQuality;
    this.leaders.offer({ winners: set, quality: scoreSet(contest, set) });
    if (this.leaders.highestQuality !== highest) this.bar = barOf(this.quality);
  }

  /** The first `mostTies` sets by lot that tie with the record, clones spelt out. */
  ties(): WinnerSet[] {
    const { contest, clones } = this.prepared;
    const sets = this.leaders.tied.map(({ winners }) => winners);
    for (let next = 0; next < sets.length; next++) {
      for (const successor of clones.successors(sets[next])) {
        insertByLot(contest.rules.lot, sets, successor, this.mostTies);
      }
    }
    return sets;
  }
}
