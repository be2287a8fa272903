// Under psi, A can tie with B and B with C while C is above A. So a tie is always measured from the highest Q of all,
// and the choice does not depend on the order in which the sets come.
import { compareQuality, type Quality, WIDTHS } from "./quality.ts";
import { type WinnerSet, compareByLot } from "./rules.ts";

export interface Contender {
  readonly winners: WinnerSet;
  readonly quality: Quality;
}

/** Sets of one and the same Q. */
interface Level<Set> {
  readonly quality: Quality;
  /** The first few by lot. */
  readonly sets: Set[];
  count: number;
}

/** Of the sets offered, those that tie with the highest Q. Offer each set once, and one before reading anything. */
export class Leaders<Set extends Contender = Contender> {
  /** Highest first, and all near the first. There is only one unless psi values nearly tie. */
  private levels: Level<Set>[] = [];
  private tiedLevels: Level<Set>[] = [];
  /** The first `most` by lot. */
  tied: readonly Set[] = [];

  constructor(
    private readonly lot: readonly number[],
    private readonly most: number = 1,
  ) {}

  get best(): Set {
    return this.tied[0];
  }

  get highestQuality(): Quality {
    return this.levels[0].quality;
  }

  /** How many sets tie, the best included. */
  get count(): number {
    return this.tiedLevels.reduce((total, level) => total + level.count, 0);
  }

  /** Whether a set lies just below those that tie. The best may then not beat every other set in pairs. */
  get hasNearMiss(): boolean {
    return this.levels.length > this.tiedLevels.length;
  }

  offer(set: Set): void {
    if (this.levels.length > 0 && compareQuality(set.quality, this.highestQuality, WIDTHS.near) < 0) return;
    const level = this.levelOf(set.quality);
    level.count++;
    const later = level.sets.findIndex((other) => this.byLot(set, other) < 0);
    level.sets.splice(later < 0 ? level.sets.length : later, 0, set);
    level.sets.length = Math.min(level.sets.length, this.most);
    const [first, ...others] = this.tiedLevels;
    this.tied =
      others.length === 0
        ? first.sets
        : this.tiedLevels
            .flatMap(({ sets }) => sets)
            .sort((a, b) => this.byLot(a, b))
            .slice(0, this.most);
  }

  private byLot(a: Set, b: Set): number {
    return compareByLot(this.lot, a.winners, b.winners);
  }

  private levelOf(quality: Quality): Level<Set> {
    const orders = this.levels.map((level) => compareQuality(level.quality, quality, WIDTHS.same));
    if (orders.includes(0)) return this.levels[orders.indexOf(0)];
    const level: Level<Set> = { quality, sets: [], count: 0 };
    this.levels.splice(orders.filter((order) => order > 0).length, 0, level);
    const [highest, ...lower] = this.levels;
    const near = lower.filter((other) => compareQuality(other.quality, highest.quality, WIDTHS.near) === 0);
    this.levels = [highest, ...near];
    this.tiedLevels = [highest, ...near.filter((other) => compareQuality(other.quality, highest.quality) === 0)];
    return level;
  }
}
