import { type Model, termOf } from "../model/model.ts";
import { logChoose } from "../sets.ts";

/** The most lists of further scores that one table of bounds may try, over all its states. */
const MOST_TRIALS = 4e6;

/** With no layers only the total of the scores matters, else how often each occurs. */
function countStates({ layers, grid }: Model, ranks: number, scores: number): number {
  return !layers && grid.isExact ? scores * grid.cells + 1 : Math.exp(logChoose(ranks + scores - 1, scores));
}

export function countTransitions(model: Model, values: readonly number[]): number {
  return countStates(model, values.length, model.seats - 1) * values.length;
}

/** All that a ballot's term depends on, as a state; seating a candidate moves it on by that candidate's rank. */
export class Automaton {
  /** A state is the start of its row. At `state + rank` is the next state. State 0 is the empty set's. */
  readonly next: number[] = [];
  /** At the same place, the ballot's term in that next state. */
  private readonly terms: number[] = [];
  private readonly states = [{ key: 0n, scores: [] as number[] }];

  /** `values` are those of the ranks, and `typicalRanks` is a sorted sample of the ballots' ranks. */
  constructor(
    private readonly model: Model,
    private readonly values: readonly number[],
    private readonly typicalRanks: Uint8Array,
  ) {
    const known = new Map([[0n, 0]]);
    const keySteps = values.map((value, rank) => (model.layers && value > 0 ? 1n << BigInt(9 * rank) : BigInt(value)));
    // Breadth first, so that a state is first met with the fewest scores that reach it.
    for (const { key, scores } of this.states) {
      values.forEach((value, rank) => {
        const place = scores.findLastIndex((score) => score >= value) + 1;
        const more = value === 0 ? scores : scores.toSpliced(place, 0, value);
        const nextKey = key + keySteps[rank];
        if (more.length < model.seats && !known.has(nextKey)) {
          known.set(nextKey, this.states.length * values.length);
          this.states.push({ key: nextKey, scores: more });
        }
        this.next.push(known.get(nextKey) ?? 0);
        this.terms.push(termOf(model, more));
      });
    }
  }

  /**
   * At `state + rank`, a number such that those of any `seatsLeft` further ranks add up to at least the term they lead
   * to. With one seat left it is that term. Null where it would take too long to work out.
   */
  boundsFor(seatsLeft: number): number[] | null {
    if (seatsLeft === 1) return this.terms;
    const { model, values, next, terms, typicalRanks } = this;
    const lists = Math.exp(logChoose(values.length + seatsLeft - 1, seatsLeft));
    if (lists * countStates(model, values.length, model.seats - seatsLeft) > MOST_TRIALS) return null;

    return this.states.flatMap(({ scores }, index) => {
      if (scores.length + seatsLeft > model.seats) return [];
      // Any gains would be valid. Those after the other seats have gone to typical candidates lie close.
      let typical = index * values.length;
      for (let seat = 1; seat < seatsLeft; seat++) {
        typical = next[typical + typicalRanks[Math.floor((seat * typicalRanks.length) / seatsLeft)]];
      }
      const perValue = (terms[typical + values.length - 1] - terms[typical]) / model.grid.top;
      const gains = values.map((value, rank) =>
        model.layers ? terms[typical + rank] - terms[typical] : Math.round(value * perValue),
      );
      const shortfall = this.mostAbove(gains, index * values.length, 0, seatsLeft);
      return gains.map((gain) => gain + Math.ceil(shortfall / seatsLeft));
    });
  }

  /** The most by which a term exceeds the gains that lead to it, over all rising lists of ranks. */
  private mostAbove(gains: readonly number[], state: number, lowest: number, length: number): number {
    let most = -Infinity;
    for (let rank = lowest; rank < gains.length; rank++) {
      const term =
        length === 1 ? this.terms[state + rank] : this.mostAbove(gains, this.next[state + rank], rank, length - 1);
      most = Math.max(most, term - gains[rank]);
    }
    return most;
  }
}
