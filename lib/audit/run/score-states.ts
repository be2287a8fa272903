// Speeds up long enumerations on a short scale, for every check of a proof but the verifier's. A ballot's term depends
// only on the values that it gave the winners, so each list of values is a numbered state, with its line in a table.
import { countSets, type Shortcut } from "../proof/enumeration.ts";
import type { Lines } from "../proof/lines.ts";
import type { RankedBallots } from "../proof/ranked-ballots.ts";
import { termFor, type WholeRule } from "../proof/whole-rule.ts";

const MOST_ENTRIES = 2 ** 21;
const MOST_STORED_STATES = 2 ** 26;
const MOST_LISTS_TRIED = 4_000_000n;
/** Building the states takes about as long as drawing this many ballots' lines. */
const LINES_BEFORE_STATES = 400_000;

/** A state is the start of its row. At `state + rank` are the state and the term with one more winner of that rank. */
interface StateTable {
  readonly next: Int32Array;
  readonly terms: Float64Array;
  /** For each state in turn, the fewest winners that lead to it. They never fall. */
  readonly sizes: readonly number[];
}

function tabulate(values: Int32Array, rule: WholeRule): StateTable | null {
  const lists: number[][] = [[]];
  const rows = new Map<string | number, number>();
  const [next, terms]: number[][] = [[], []];
  for (const [row, list] of lists.entries()) {
    if (next.length > MOST_ENTRIES) return null;
    for (const value of values) {
      const longer = list.toSpliced(list.filter((other) => other >= value).length, 0, value);
      let nextRow = value === 0 ? row : 0;
      if (value > 0 && longer.length < rule.seats) {
        // Without layers, lists with one total are one state.
        const key = rule.layers ? longer.join() : longer.reduce((total, other) => total + other);
        nextRow = rows.get(key) ?? lists.push(longer) - 1;
        rows.set(key, nextRow);
      }
      next.push(nextRow * values.length);
      terms.push(termFor(rule, longer));
    }
  }
  return { next: Int32Array.from(next), terms: Float64Array.from(terms), sizes: lists.map((list) => list.length) };
}

/** The least constant that puts the gains above the term, whichever `length` ranks from `from` up are added. */
function constantFor(table: StateTable, gains: Float64Array, state: number, from: number, length: number): number {
  let constant = -Infinity;
  for (let rank = from; rank < gains.length; rank++) {
    const needed =
      length > 1 ? constantFor(table, gains, table.next[state + rank], rank, length - 1) : table.terms[state + rank];
    if (needed - gains[rank] > constant) constant = needed - gains[rank];
  }
  return constant;
}

function advance(next: Int32Array, before: Int32Array, column: Uint8Array, after: Int32Array): void {
  for (let ballot = 0; ballot < before.length; ballot++) after[ballot] = next[(before[ballot] + column[ballot]) | 0];
}

/** Four ballots a round, which doubles the speed. The arrays are padded with ballots that nobody cast. */
function sumOver(entries: Float64Array, counts: Float64Array, states: Int32Array, column: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < states.length; i += 4) {
    const a = counts[i] * entries[(states[i] + column[i]) | 0];
    const b = counts[i + 1] * entries[(states[i + 1] + column[i + 1]) | 0];
    const c = counts[i + 2] * entries[(states[i + 2] + column[i + 2]) | 0];
    const d = counts[i + 3] * entries[(states[i + 3] + column[i + 3]) | 0];
    sum += a + b + (c + d);
  }
  return sum;
}

class ScoreStates {
  private readonly counts: Float64Array;
  /** Each candidate's ranks, ballot by ballot. */
  private readonly columns: Uint8Array[];
  /** The chosen candidates of the last call, and every ballot's state after each number of them. */
  private readonly path: number[] = [];
  private readonly states: Int32Array[];
  /** By the seats left: each state's gains, with an equal part of its constant in each. */
  private readonly lineTables = new Map<number, Float64Array | null>();

  private constructor(
    private readonly ballots: RankedBallots,
    private readonly rule: WholeRule,
    private readonly table: StateTable,
  ) {
    const { width, counts, ranks } = ballots;
    const padded = 4 * Math.ceil(counts.length / 4);
    this.counts = new Float64Array(padded);
    this.counts.set(counts);
    this.columns = Array.from({ length: width }, (_, c) =>
      new Uint8Array(padded).map((_, i) => ranks[i * width + c] ?? 0),
    );
    this.states = Array.from({ length: rule.seats }, () => new Int32Array(padded));
    this.lineTables.set(1, table.terms);
  }

  /** Null where the tables would be too large. */
  static build(ballots: RankedBallots, rule: WholeRule): ScoreStates | null {
    const table =
      !ballots.starts && ballots.counts.length * rule.seats <= MOST_STORED_STATES && tabulate(ballots.values, rule);
    return table ? new ScoreStates(ballots, rule, table) : null;
  }

  /** Valid under every rule, for sets that fill exactly the seats left. Null where the table would take too long. */
  lines(chosen: readonly number[], free: readonly number[], seatsLeft: number): Lines | null {
    const { path, states, columns } = this;
    if (!this.lineTables.has(seatsLeft)) this.lineTables.set(seatsLeft, this.lineTable(seatsLeft));
    const entries = this.lineTables.get(seatsLeft);
    if (!entries) return null;
    const shared = chosen.findIndex((candidate, depth) => path[depth] !== candidate);
    for (let depth = shared; depth >= 0 && depth < chosen.length; depth++) {
      path.splice(depth, path.length, chosen[depth]);
      advance(this.table.next, states[depth], columns[chosen[depth]], states[depth + 1]);
    }
    const gains: number[] = [];
    for (const candidate of free) gains.push(sumOver(entries, this.counts, states[chosen.length], columns[candidate]));
    return { constant: 0, gains };
  }

  private lineTable(seatsLeft: number): Float64Array | null {
    const { table, rule } = this;
    const { values, ranks } = this.ballots;
    const rows = table.sizes.findLastIndex((size) => size + seatsLeft <= rule.seats) + 1;
    if (BigInt(rows) * countSets(values.length + seatsLeft - 1, seatsLeft) > MOST_LISTS_TRIED) return null;

    // The gains are a guess, from a typical fill of the other seats. It is the constant that makes the line valid.
    const sample = Uint8Array.from({ length: 4096 }, (_, i) => ranks[(i * 1_000_003) % ranks.length]).sort();
    const fill = Array.from({ length: seatsLeft - 1 }, (_, i) => sample[Math.floor((4096 * (i + 1)) / seatsLeft)]);
    const entries = new Float64Array(rows * values.length);
    for (let state = 0; state < entries.length; state += values.length) {
      const filled = fill.reduce((reached, rank) => table.next[reached + rank], state);
      const rises = table.terms.slice(filled, filled + values.length).map((term) => term - table.terms[filled]);
      const gains = rule.layers
        ? rises
        : rises.map((_, rank) => Math.round((values[rank] / rule.top) * rises[values.length - 1]));
      const part = Math.ceil(constantFor(table, gains, state, 0, seatsLeft) / seatsLeft);
      entries.set(
        gains.map((gain) => gain + part),
        state,
      );
    }
    return entries;
  }
}

/** For one check of one proof. A few sweeps over many ballots do not pay for the states, so it builds them late. */
export function byScoreStates(): Shortcut {
  let linesDrawn = 0;
  let states: ScoreStates | null | undefined;
  return (ballots, rule, { chosen, free, seatsLeft }) => {
    if (seatsLeft === 1 || rule.isConcave) linesDrawn += Math.min(ballots.counts.length, LINES_BEFORE_STATES / 20);
    if (states === undefined && linesDrawn > LINES_BEFORE_STATES) states = ScoreStates.build(ballots, rule);
    return states?.lines(chosen, free, seatsLeft) ?? null;
  };
}
