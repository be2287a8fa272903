import type { Ballots } from "../ballots/ballots.ts";
import type { Contest } from "../quality/contest.ts";
import type { FloatModel } from "../quality/formulas/formula.ts";
import { FORMULAS } from "../quality/formulas/index.ts";
import { toNumber } from "../ballots/fraction.ts";
import type { WinnerSet } from "../quality/rules.ts";
import { VoterView } from "./voter-view.ts";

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

/** F, remembering its values, since totals recur and digamma is slow. */
class Curve {
  private readonly xs = new Float64Array(REMEMBERED + 2).fill(-1);
  private readonly values = new Float64Array(REMEMBERED + 2);
  private readonly cellsPerUnit: number;

  constructor(
    private readonly model: FloatModel,
    size: number,
  ) {
    this.cellsPerUnit = REMEMBERED / model.weights.slice(0, size + 1).reduce((total, weight) => total + weight);
  }

  at(x: number): number {
    const cell = (x * this.cellsPerUnit + 0.5) | 0;
    if (Math.abs(this.xs[cell] - x) > ROUNDING * x) {
      this.xs[cell] = x;
      this.values[cell] = this.model.curve(Math.max(0, x));
    }
    return this.values[cell];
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
  const model = FORMULAS[rules.rule].floatModel(rules);
  const curve = model.isLinear ? null : new Curve(model, size);
  const columns = Int32Array.from(moves, ({ candidate }) => candidate);
  const places = Int32Array.from(moves, ({ place }) => place);
  // With more moves than levels, each level gets a slot in advance. Other scores share the slot after those.
  const marked = steps < moves.length ? steps + 1 : 0;
  const firstSlot = size + 1;
  const view = new VoterView(model.weights, size, marked + 1);
  const { rise, fall } = view;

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
    const { x } = view;
    const share = curve ? curve.at(x) : x;
    for (let place = 0; place < size; place++) {
      removals[place] += voters * (curve ? curve.at(x - fall[place]) - share : -fall[place]);
    }
    for (let level = marked - 1, above = 0; level >= 0; level--)
      above = view.mark(firstSlot + level, level / steps, above);
    for (let move = 0, shared = -1; move < columns.length; move++) {
      const candidate = columns[move];
      let level = levels[row + candidate];
      if (level >= marked) {
        if (shared !== candidate) view.mark(firstSlot + marked, level > steps ? blanks[candidate] : level / steps, 0);
        shared = candidate;
        level = marked;
      }
      const up = rise[firstSlot + level] - rise[places[move]];
      const down = fall[firstSlot + level] - fall[places[move]];
      // max(up, 0) + min(down, 0), without a branch to mispredict.
      const change = 0.5 * (up + Math.abs(up) + (down - Math.abs(down)));
      changes[move] += voters * (curve ? curve.at(x + change) - share : change);
    }
  }
  return { removals, changes };
}
