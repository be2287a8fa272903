import type { Ballots } from "../ballots/ballots.ts";
import type { Contest } from "../quality/contest.ts";
import type { FloatModel } from "../quality/formulas/formula.ts";
import { FORMULAS } from "../quality/formulas/index.ts";
import { toNumber } from "../quality/fraction.ts";
import type { WinnerSet } from "../quality/rules.ts";

/** Seats `candidate` instead of the winner at `place` in the set, or as well, when `place` is the set's size. */
export interface Move {
  readonly candidate: number;
  readonly place: number;
}

/** Patterns, and the voters that each stands for. */
export interface Sample {
  readonly patterns: Uint32Array;
  readonly voters: ArrayLike<number>;
}

export function everyPattern({ counts }: Ballots): Sample {
  const patterns = new Uint32Array(counts.length);
  for (let pattern = 0; pattern < patterns.length; pattern++) patterns[pattern] = pattern;
  return { patterns, voters: counts };
}

/** Every pattern if there are at most `most`; else those of `most` evenly spaced voters. */
export function sampleOf(ballots: Ballots, most: number): Sample {
  if (ballots.counts.length <= most) return everyPattern(ballots);
  const gap = ballots.voters / most;
  const patterns: number[] = [];
  const voters: number[] = [];
  for (let pattern = 0, passed = 0, taken = 0; pattern < ballots.counts.length; pattern++) {
    passed += ballots.counts[pattern];
    const due = Math.round(passed / gap);
    if (due === taken) continue;
    patterns.push(pattern);
    voters.push((due - taken) * gap);
    taken = due;
  }
  return { patterns: Uint32Array.from(patterns), voters };
}

const REMEMBERED = 1 << 14;
/** Two float sums of the same scores differ by less than this share. */
const ROUNDING = 1e-13;

/** One voter's view of a set, from which their share of Q after any move takes a few operations. */
class VoterView {
  /** Their scores for the winners, highest first, and where each place of the set comes in that order. */
  private readonly sorted: Float64Array;
  private readonly order: Int32Array;
  private readonly rankOf: Int32Array;
  /** Running sums of the sorted scores times their own weights, the weights one rank up, and one rank down. */
  private readonly kept: Float64Array;
  private readonly raised: Float64Array;
  private readonly lowered: Float64Array;
  private readonly weights: Float64Array;
  private readonly cellsPerUnit: number;
  private readonly rememberedX = new Float64Array(REMEMBERED).fill(-1);
  private readonly rememberedShare = new Float64Array(REMEMBERED);
  private share = NaN;

  constructor(
    private readonly model: FloatModel,
    private readonly size: number,
  ) {
    [this.sorted, this.kept, this.raised, this.lowered] = [0, 0, 0, 0].map(() => new Float64Array(size + 2));
    [this.order, this.rankOf] = [0, 0].map(() => new Int32Array(size + 1).fill(size));
    this.weights = new Float64Array(size + 2);
    this.weights.set(model.weights.slice(0, size + 2));
    this.cellsPerUnit = (REMEMBERED - 2) / this.weights.reduce((total, weight) => total + weight);
  }

  /** An empty seat follows the winners as a score of 0, so that adding a candidate is a swap with it. */
  load(scores: Float64Array): void {
    const { size, sorted, order, rankOf, kept, raised, lowered, weights } = this;
    for (let place = 0; place < size; place++) {
      let rank = place;
      for (; rank > 0 && sorted[rank - 1] < scores[place]; rank--) {
        sorted[rank] = sorted[rank - 1];
        order[rank] = order[rank - 1];
      }
      sorted[rank] = scores[place];
      order[rank] = place;
    }
    for (let rank = 0; rank <= size; rank++) {
      rankOf[order[rank]] = rank;
      kept[rank + 1] = kept[rank] + weights[rank] * sorted[rank];
      raised[rank + 1] = rank === 0 ? 0 : raised[rank] + weights[rank - 1] * sorted[rank];
      lowered[rank + 1] = lowered[rank] + weights[rank + 1] * sorted[rank];
    }
    this.share = this.curve(kept[size]);
  }

  /** How many winners the voter scored above `score`. */
  countAbove(score: number): number {
    let above = 0;
    while (this.sorted[above] > score) above++;
    return above;
  }

  /** The change in the voter's share when `score` takes over from the winner at `place`. */
  change(place: number, score: number, above: number): number {
    const { size, kept, raised, lowered, weights } = this;
    const rank = this.rankOf[place];
    if (score === this.sorted[rank]) return 0;
    const x =
      above <= rank
        ? kept[above] + weights[above] * score + (lowered[rank] - lowered[above]) + (kept[size + 1] - kept[rank + 1])
        : kept[rank] + (raised[above] - raised[rank + 1]) + weights[above - 1] * score + (kept[size + 1] - kept[above]);
    return this.curve(x) - this.share;
  }

  /** Totals recur, and digamma is slow. */
  private curve(x: number): number {
    const cell = (x * this.cellsPerUnit + 0.5) | 0;
    if (Math.abs(this.rememberedX[cell] - x) > ROUNDING * x) {
      this.rememberedX[cell] = x;
      this.rememberedShare[cell] = this.model.curve(x);
    }
    return this.rememberedShare[cell];
  }
}

/** In floats, what removing each winner and what each move would do to Q. */
export function changesFrom(
  { ballots, rules, blankValues }: Contest,
  chosen: WinnerSet,
  moves: readonly Move[],
  sample: Sample,
): { removals: Float64Array; changes: Float64Array } {
  const { levels } = ballots;
  const { steps } = ballots.scale;
  const size = chosen.length;
  const blanks = Float64Array.from(blankValues, toNumber);
  const view = new VoterView(FORMULAS[rules.rule].floatModel(rules), size);
  const columns = Int32Array.from(moves, ({ candidate }) => candidate);
  const places = Int32Array.from(moves, ({ place }) => place);
  // With many moves and few levels, each voter's changes are worked out once a level, and then looked up.
  const usedPlaces = [...new Set(places)];
  const tabled = (steps + 1) * usedPlaces.length <= moves.length ? steps + 1 : 0;
  const table = new Float64Array(tabled * (size + 1));

  const scores = new Float64Array(size);
  const removals = new Float64Array(size);
  const changes = new Float64Array(moves.length);
  for (let i = 0; i < sample.patterns.length; i++) {
    const row = sample.patterns[i] * ballots.candidates.length;
    const voters = sample.voters[i];
    for (let place = 0; place < size; place++) {
      const level = levels[row + chosen[place]];
      scores[place] = level > steps ? blanks[chosen[place]] : level / steps;
    }
    view.load(scores);
    const aboveZero = view.countAbove(0);
    for (let place = 0; place < size; place++) removals[place] += voters * view.change(place, 0, aboveZero);
    for (let level = 0; level < tabled; level++) {
      const above = view.countAbove(level / steps);
      for (const place of usedPlaces)
        table[level * (size + 1) + place] = voters * view.change(place, level / steps, above);
    }
    for (let move = 0; move < columns.length; move++) {
      const level = levels[row + columns[move]];
      if (level < tabled) {
        changes[move] += table[level * (size + 1) + places[move]];
      } else {
        const score = level > steps ? blanks[columns[move]] : level / steps;
        changes[move] += voters * view.change(places[move], score, view.countAbove(score));
      }
    }
  }
  return { removals, changes };
}
