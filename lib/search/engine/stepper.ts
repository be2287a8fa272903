import { buildAutomaton, countTransitions } from "./automaton.ts";
import type { Engine, Lines } from "./engine.ts";
import { LANES, MODE } from "./kernels.ts";

const MOST_TRANSITIONS = 2 ** 21;
const MOST_STATE_BYTES = 2 ** 28;
/** In the units of `Engine.work`. */
const COST_OF_TRANSITION = 1000;

interface Tables {
  readonly next: number;
  readonly terms: number;
  /** For each number of chosen candidates, every ballot's state. */
  readonly states: readonly number[];
}

/**
 * What each free candidate would add, for sets that differ little from one call to the next.
 * On a short scale that is one look-up for each ballot and candidate, once the tables have earned their cost.
 */
export class Stepper {
  /** The cost of one more set for one ballot, in the units of `Engine.work`. */
  readonly costOfSet: number;
  /** A gain can be too low by this much, where rounding has raised the constant. */
  readonly rounding: number;
  private workBeforeTables = Infinity;
  private tables: Tables | null = null;
  /** The candidates, in order, that the stored states have seen. */
  private readonly path: number[] = [];

  constructor(private readonly engine: Engine) {
    const { model, blocks, contest } = engine;
    const transitions = blocks.sharedValues ? countTransitions(model, blocks.sharedValues) : Infinity;
    const fits = transitions <= MOST_TRANSITIONS && 4 * model.seats * blocks.count * LANES <= MOST_STATE_BYTES;
    if (fits) this.workBeforeTables = transitions * COST_OF_TRANSITION;
    this.costOfSet = fits ? 1.5 : engine.costOfLines(model.seats, 4) / 4;
    const steepest = model.layers && model.curve ? model.curve.slopes[0] : 0;
    this.rounding = 2 * contest.ballots.voters * (1 + Math.ceil(steepest / model.divisor));
  }

  /** `chosen` must leave a seat open. `known`, if given, is its Q from the last call that had it as a successor. */
  lines(chosen: readonly number[], free: readonly number[], known?: number): Lines {
    const { engine } = this;
    if (!this.tables || known === undefined) {
      const before = engine.work;
      const lines = engine.sweep(chosen, free);
      this.workBeforeTables -= engine.work - before;
      if (!this.tables && this.workBeforeTables < 0) this.tables = this.buildTables();
      return lines;
    }
    const { next, terms, states } = this.tables;
    let depth = 0;
    while (depth < chosen.length && this.path[depth] === chosen[depth]) depth++;
    for (; depth < chosen.length; depth++) {
      engine.kernels.describeStates(next, terms, states[depth], states[depth + 1]);
      engine.sweep([chosen[depth]], [], { mode: MODE.advance });
      this.path.length = depth;
      this.path.push(chosen[depth]);
    }
    engine.kernels.describeStates(next, terms, states[depth], 0);
    const { gains: successors } = engine.sweep([], free, { mode: MODE.successors });
    return { constant: known, gains: successors.map((value) => value - known) };
  }

  private buildTables(): Tables {
    const { arena, model, blocks } = this.engine;
    const values = blocks.sharedValues ?? [];
    const { next, terms } = buildAutomaton(model, values);
    return {
      // The kernels hold a state as the offset of its row of terms.
      next: arena.storeInt32(next.map((state) => 8 * state * values.length)),
      terms: arena.storeFloat64(terms),
      states: Array.from({ length: model.seats }, () => arena.allocate(4 * blocks.count * LANES)),
    };
  }
}
