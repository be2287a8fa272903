import { compareQuality, type Quality, scoreSet } from "../quality/quality.ts";
import type { WinnerSet } from "../quality/rules.ts";
import { compareByLot } from "../quality/winner-set.ts";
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
  quality: Quality;
  /** In the model's units. A bound below it rules a set out. */
  bar: number;
  /** Best by lot first. Each stands for all the sets that differ from it only in clones. */
  private tied: WinnerSet[];
  private readonly scored = new Set<string>();

  constructor(
    private readonly prepared: Prepared,
    first: WinnerSet,
    private readonly mostTies: number = 1,
  ) {
    this.tied = [prepared.clones.earliest(first)];
    this.scored.add(this.record.join());
    this.quality = prepared.score(this.record);
    this.bar = prepared.barOf(this.quality);
  }

  get record(): WinnerSet {
    return this.tied[0];
  }

  /** The set that a tie must precede by lot to matter, or null while every tie matters. */
  get lastTie(): WinnerSet | null {
    return this.tied.length === this.mostTies ? this.tied[this.mostTies - 1] : null;
  }

  offer(winners: readonly number[]): void {
    const { contest, clones, barOf } = this.prepared;
    const set = clones.earliest(winners);
    if (this.scored.has(set.join())) return;
    if (this.scored.size >= MOST_REMEMBERED) this.scored.clear();
    this.scored.add(set.join());

    const quality = scoreSet(contest, set);
    const order = compareQuality(quality, this.quality);
    if (order === 0) insertByLot(contest.rules.lot, this.tied, set, this.mostTies);
    if (order > 0) this.tied = [set];
    if (this.record === set) this.quality = quality;
    if (order > 0) this.bar = barOf(quality);
  }

  /** The first `mostTies` sets by lot that tie with the record, clones spelt out. */
  ties(): WinnerSet[] {
    const { contest, clones } = this.prepared;
    const sets = [...this.tied];
    for (let next = 0; next < sets.length; next++) {
      for (const successor of clones.successors(sets[next])) {
        insertByLot(contest.rules.lot, sets, successor, this.mostTies);
      }
    }
    return sets;
  }
}
