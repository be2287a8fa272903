// Speeds up long enumerations on a short scale. A ballot's term depends only on the values that it gave the winners,
// so each list of values is a numbered state with its term in a table.
import type { Lines } from "./lines.ts";
import type { RankedBallots } from "./ranked-ballots.ts";
import { termFor, type WholeRule } from "./whole-rule.ts";

const MOST_ENTRIES = 2 ** 21;
const MOST_STORED_STATES = 2 ** 26;

export class ScoreStates {
  /** Each candidate's ranks, ballot by ballot. */
  private readonly columns: Uint8Array[];
  /** The chosen candidates of the last call, and every ballot's state after each number of them. */
  private readonly path: number[] = [];
  private readonly states: Int32Array[];

  /** A state is the start of its row. At `state + rank` are the state and the term with one more winner of that rank. */
  private constructor(
    private readonly ballots: RankedBallots,
    private readonly next: Int32Array,
    private readonly terms: Float64Array,
    seats: number,
  ) {
    const { width, counts, ranks } = ballots;
    this.columns = Array.from({ length: width }, (_, c) =>
      Uint8Array.from(counts, (_, ballot) => ranks[ballot * width + c]),
    );
    this.states = Array.from({ length: seats }, () => new Int32Array(counts.length));
  }

  /** Null where the tables would be too large. */
  static build(ballots: RankedBallots, rule: WholeRule): ScoreStates | null {
    if (ballots.starts || ballots.counts.length * rule.seats > MOST_STORED_STATES) return null;
    const lists: number[][] = [[]];
    const rows = new Map<string | number, number>();
    const [next, terms]: number[][] = [[], []];
    for (const [state, list] of lists.entries()) {
      if (next.length > MOST_ENTRIES) return null;
      for (const value of ballots.values) {
        const longer = [...list.filter((v) => v >= value), value, ...list.filter((v) => v < value)];
        let row = value === 0 ? state : 0;
        if (value > 0 && longer.length < rule.seats) {
          // Without layers, lists with one total are one state.
          const key = rule.layers ? longer.join() : longer.reduce((total, v) => total + v);
          row = rows.get(key) ?? lists.push(longer) - 1;
          rows.set(key, row);
        }
        next.push(row * ballots.values.length);
        terms.push(termFor(rule, longer));
      }
    }
    return new ScoreStates(ballots, Int32Array.from(next), Float64Array.from(terms), rule.seats);
  }

  /** `constant` is the rounded Q of the chosen, and `constant + gain` the rounded Q with that candidate too. */
  lines(chosen: readonly number[], free: readonly number[], constant: number): Lines {
    const { path, states } = this;
    let depth = 0;
    while (depth < chosen.length && path[depth] === chosen[depth]) depth++;
    for (; depth < chosen.length; depth++) {
      path.splice(depth, path.length, chosen[depth]);
      this.advance(states[depth], this.columns[chosen[depth]], states[depth + 1]);
    }
    return {
      constant,
      gains: free.map((candidate) => this.sumOfTerms(states[depth], this.columns[candidate]) - constant),
    };
  }

  private advance(before: Int32Array, column: Uint8Array, after: Int32Array): void {
    const { next } = this;
    for (let ballot = 0; ballot < before.length; ballot++) after[ballot] = next[(before[ballot] + column[ballot]) | 0];
  }

  private sumOfTerms(states: Int32Array, column: Uint8Array): number {
    const { terms } = this;
    const { counts } = this.ballots;
    let sum = 0;
    for (let ballot = 0; ballot < states.length; ballot++)
      sum += counts[ballot] * terms[(states[ballot] + column[ballot]) | 0];
    return sum;
  }
}
