import { type Model, termOf } from "../model/model.ts";
import { logChoose } from "../sets.ts";

/** All that a ballot's term depends on, as a state; seating a candidate moves it on by that candidate's rank. */
export interface Automaton {
  /** At `state * ranks + rank`, the next state. State 0 is the empty set's. */
  readonly next: readonly number[];
  /** At the same place, the ballot's term in that next state. */
  readonly terms: readonly number[];
}

/** With no layers only the total of the scores matters, else how often each occurs. */
export function countTransitions(model: Model, values: readonly number[]): number {
  const { seats, layers, grid } = model;
  const states =
    !layers && grid.isExact ? seats * grid.cells : Math.exp(logChoose(values.length + seats - 2, seats - 1));
  return states * values.length;
}

export function buildAutomaton(model: Model, values: readonly number[]): Automaton {
  const next: number[] = [];
  const terms: number[] = [];
  const states = [{ key: 0n, scores: [] as number[] }];
  const known = new Map([[0n, 0]]);
  const keySteps = values.map((value, rank) => (model.layers && value > 0 ? 1n << BigInt(9 * rank) : BigInt(value)));
  // Breadth first, so that a state is first met with the fewest scores that reach it.
  for (const { key, scores } of states) {
    values.forEach((value, rank) => {
      const more =
        value === 0 ? scores : scores.toSpliced(scores.findLastIndex((score) => score >= value) + 1, 0, value);
      const nextKey = key + keySteps[rank];
      if (!known.has(nextKey) && more.length < model.seats) {
        known.set(nextKey, states.length);
        states.push({ key: nextKey, scores: more });
      }
      next.push(known.get(nextKey) ?? 0);
      terms.push(termOf(model, more));
    });
  }
  return { next, terms };
}
