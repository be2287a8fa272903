// The fractional winner set with the highest gains within the limits, by the dual simplex method. It works in floats,
// so it only suggests sets and prices: whoever relies on one confirms it in whole numbers.
// It is no library's, since it runs synchronously at every sweep, and ties need exact prices from its tableau.
import type { Limit } from "./limits.ts";
import { type PricedLines, wholePrices, withPrices } from "./prices.ts";

const TOLERANCE = 1e-7;
/** Every whole number up to 16 divides it. The tableau's entries are fractions with such small denominators. */
export const PRICE_SCALE = 720_720;

/**
 * The variables are each free candidate's share, then each limit's count, then the seats. Each row gives a basic
 * variable in terms of the others, which rest at one of their ends. A limit gets a row only once it is broken.
 */
export class LinearProgram {
  /** Cells of the tableau written so far. Unlike a clock, it is the same in every run. */
  work = 0;
  private readonly size: number;
  private readonly low: Float64Array;
  private readonly high: Float64Array;
  private readonly values: Float64Array;
  private readonly rows: Float64Array[] = [];
  private readonly basic: number[] = [];
  private readonly resting: number[];
  private readonly costs: Float64Array;
  private readonly unused: Set<number>;
  /** Prices under which no set is worth 0, once a row has shown that the limits cannot be met. */
  private ray: number[] | null = null;

  /** `seatsLeft` is from 1 to the number of gains. Prices are valid even if `mostWork` cuts it short. */
  constructor(
    gains: readonly number[],
    private readonly seatsLeft: number,
    private readonly limits: readonly Limit[],
    mostWork: number = Infinity,
  ) {
    this.size = gains.length;
    this.low = Float64Array.from([...gains.map(() => 0), ...limits.map(({ min }) => min), seatsLeft]);
    this.high = Float64Array.from([...gains.map(() => 1), ...limits.map(({ max }) => max), seatsLeft]);
    this.values = new Float64Array(this.low.length);
    this.resting = gains.map((_, place) => place);
    this.costs = Float64Array.from(gains);
    this.unused = new Set(limits.keys());

    const highest = this.resting.toSorted((a, b) => gains[b] - gains[a]).slice(0, seatsLeft);
    for (const place of highest) this.values[place] = 1;
    this.addRow(this.low.length - 1, this.resting);
    this.pivot(0, highest[seatsLeft - 1], seatsLeft);
    const patience = 2 * this.low.length;
    for (let pivots = 0; pivots < 10 * patience && this.work < mostWork; pivots++) {
      if (!this.mendOneRow(pivots > patience)) break;
    }
  }

  /** By free candidate, from 0 to 1. */
  get shares(): Float64Array {
    return this.values.subarray(0, this.size);
  }

  /** By limit, in the units of the gains. */
  get prices(): number[] {
    return this.byLimit((column) => this.costs[column], 0);
  }

  /** The prices for exact gains that are all but those given, times `PRICE_SCALE`. */
  exactPrices(gains: readonly bigint[]): bigint[] {
    const priceAt = (column: number): bigint =>
      this.basic.reduce(
        (sum, variable, row) =>
          variable < this.size ? sum + gains[variable] * BigInt(Math.round(this.rows[row][column] * PRICE_SCALE)) : sum,
        0n,
      );
    return this.byLimit(priceAt, 0n);
  }

  /** Prices that prove, in whole numbers, that no set meets the limits. Null if it found none. */
  clash(): PricedLines | null {
    if (!this.ray) return null;
    const nothing = { constant: 0n, gains: Array<bigint>(this.size).fill(0n) };
    for (const scale of [1, PRICE_SCALE]) {
      const priced = withPrices(nothing, this.seatsLeft, this.limits, wholePrices(this.ray, scale));
      if (priced.bound < 0n) return priced;
    }
    return null;
  }

  private byLimit<Price>(priceAt: (column: number) => Price, none: Price): Price[] {
    const prices = this.limits.map(() => none);
    this.resting.forEach((variable, column) => {
      const limit = variable - this.size;
      if (limit >= 0 && limit < prices.length) prices[limit] = priceAt(column);
    });
    return prices;
  }

  private addRow(variable: number, members: readonly number[]): void {
    const isMember = new Uint8Array(this.low.length);
    for (const place of members) isMember[place] = 1;
    const row = new Float64Array(this.size);
    for (let column = 0; column < row.length; column++) row[column] = isMember[this.resting[column]];
    this.basic.forEach((member, at) => isMember[member] && this.addTo(row, this.rows[at], 1));
    this.values[variable] = this.countOf(members);
    this.rows.push(row);
    this.basic.push(variable);
    this.work += 2 * this.size;
  }

  private addTo(row: Float64Array, other: Float64Array, times: number): void {
    for (let column = 0; column < row.length; column++) row[column] += times * other[column];
    this.work += row.length;
  }

  private countOf(members: readonly number[]): number {
    let count = 0;
    for (const place of members) count += this.values[place];
    return count;
  }

  /** The row furthest out of its range, or by Bland's rule, which cannot go round in circles, the first variable's. */
  private brokenRow(isWary: boolean): number {
    const { basic, values, low, high } = this;
    let [worst, worstRank] = [-1, -Infinity];
    basic.forEach((variable, row) => {
      const excess = Math.max(low[variable] - values[variable], values[variable] - high[variable]);
      const rank = isWary ? -variable : excess;
      if (excess > TOLERANCE && rank > worstRank) [worst, worstRank] = [row, rank];
    });
    return worst;
  }

  private addBrokenLimits(): boolean {
    const before = this.rows.length;
    for (const limit of this.unused) {
      const { members, min, max } = this.limits[limit];
      const count = this.countOf(members);
      this.work += members.length;
      if (count > min - TOLERANCE && count < max + TOLERANCE) continue;
      this.unused.delete(limit);
      this.addRow(this.size + limit, members);
    }
    return this.rows.length > before;
  }

  /** False when there is nothing left to mend, or no way to. */
  private mendOneRow(isWary: boolean): boolean {
    const { resting, values, low, high, costs } = this;
    const row = this.brokenRow(isWary);
    if (row < 0) return this.addBrokenLimits();
    const [leaving, entries] = [this.basic[row], this.rows[row]];
    const direction = values[leaving] < low[leaving] ? 1 : -1;

    let [entering, leastCost] = [-1, Infinity];
    for (let column = 0; column < resting.length; column++) {
      const variable = resting[column];
      const effect = entries[column] * direction * (values[variable] === low[variable] ? 1 : -1);
      if (effect < TOLERANCE || low[variable] === high[variable]) continue;
      const cost = Math.abs(costs[column]) / effect;
      if (cost < leastCost || (cost === leastCost && variable < resting[entering]))
        [entering, leastCost] = [column, cost];
    }
    this.work += 4 * this.size;
    if (entering >= 0) {
      this.pivot(row, entering, direction > 0 ? low[leaving] : high[leaving]);
      return true;
    }
    this.ray = this.byLimit((column) => direction * entries[column], 0);
    if (leaving >= this.size) this.ray[leaving - this.size] = -direction;
    return false;
  }

  /** Moves the column's variable until the row's has the value `target`, and lets the two change places. */
  private pivot(row: number, column: number, target: number): void {
    const { rows, basic, resting, values } = this;
    const entries = rows[row];
    const entry = entries[column];
    const step = (target - values[basic[row]]) / entry;
    values[resting[column]] += step;
    basic.forEach((variable, at) => (values[variable] += rows[at][column] * step));
    values[basic[row]] = target;
    [basic[row], resting[column]] = [resting[column], basic[row]];

    for (let other = 0; other < entries.length; other++) entries[other] /= -entry;
    entries[column] = 1 / entry;
    for (const other of [...rows, this.costs]) {
      const times = other[column];
      if (other === entries || times === 0) continue;
      other[column] = 0;
      this.addTo(other, entries, times);
    }
  }
}
