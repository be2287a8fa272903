// Draws a line above each ballot's term, and adds the lines up ("Lines" in docs/proof-format.md).
// The shares decide only how close a line lies. Whatever they are, it is above the term for every set of the node.
import type { RankedBallots } from "./ranked-ballots.ts";
import type { LinesAt } from "./format.ts";
import { type BrokenLine, CELL, heightAt, type WholeRule } from "./whole-rule.ts";

/** No set's Q, in whole units, exceeds the constant plus the gains of the free candidates in it. */
export interface Lines {
  readonly constant: number;
  /** In the order of the free candidates. */
  readonly gains: readonly number[];
}

export const NO_SHARES: LinesAt = { shares: [], window: 1 };

/** A slope between the two that meet at the knot, so that the line through the knot stays above a concave function. */
function slopeNear({ slopes }: BrokenLine, knot: number, past: number, window: number): number {
  if (past >= window || knot === 0) return slopes[knot];
  if (past <= -window) return slopes[knot - 1];
  return slopes[knot] + Math.floor(((slopes[knot - 1] - slopes[knot]) * (window - past)) / (2 * window));
}

/** One ballot at a time. Arrays go by rank. */
class BallotLine {
  /** How many chosen candidates have the rank, and the sum of the shares of the free ones who have it. */
  readonly chosen: Int32Array;
  readonly shares: Int32Array;
  readonly gains: Float64Array;
  constant = 0.0;
  length = 0;

  constructor(
    mostRanks: number,
    private readonly rule: WholeRule,
    private readonly window: number,
  ) {
    this.chosen = new Int32Array(mostRanks);
    this.shares = new Int32Array(mostRanks);
    this.gains = new Float64Array(mostRanks);
  }

  /** The ballot's total, which is a line already. */
  total(values: Int32Array, start: number): void {
    let constant = 0;
    for (let rank = 1; rank < this.length; rank++) {
      constant += this.chosen[rank] * values[start + rank];
      this.gains[rank] = values[start + rank];
    }
    this.constant = constant;
  }

  /** Each step from one value to the next is an approval ballot, worth a concave function of its winners' number. */
  overLayers(layers: BrokenLine, values: Int32Array, start: number): void {
    const { gains, length } = this;
    let chosen = 0;
    let shares = 0;
    let constant = 0;
    for (let rank = length - 1; rank > 0; rank--) {
      chosen += this.chosen[rank];
      shares += this.shares[rank];
      const more = (shares + CELL / 2) >> 14;
      const slope =
        more === 0 ? layers.slopes[chosen] : slopeNear(layers, chosen + more, shares - more * CELL, this.window);
      const thickness = values[start + rank] - values[start + rank - 1];
      constant += thickness * (layers.heights[chosen + more] - slope * more);
      gains[rank] = thickness * slope;
    }
    for (let rank = 2; rank < length; rank++) gains[rank] += gains[rank - 1];
    this.constant = constant;
  }

  shrink(divisor: number): void {
    this.constant = Math.ceil(this.constant / divisor);
    for (let rank = 1; rank < this.length; rank++) this.gains[rank] = Math.ceil(this.gains[rank] / divisor);
  }

  /** Where to touch the curve, past the constant. Any point would be valid. */
  private touchingPoint(): number {
    const { gains, shares, length } = this;
    const { top } = this.rule;
    let above = 0;
    let total = 0;
    for (let rank = 1; rank < length; rank++) {
      above += shares[rank];
      total += shares[rank] * gains[rank];
    }
    if (total >= CELL * top) return Math.floor(total / CELL);
    const nudge = this.window >> 2;
    let point = top;
    let below = nudge * top;
    for (let rank = 0; rank < length; rank++) {
      if (rank > 0 && shares[rank] === 0) continue;
      if (rank > 0) above -= shares[rank];
      below += shares[rank] * gains[rank];
      // The floor of a quotient of whole numbers below 2^53 is exact.
      if (above < CELL + nudge) point = Math.min(point, Math.floor(below / (CELL + nudge - above)));
    }
    return point;
  }

  /** The tangent, except that a gain beyond the touching point follows the curve. */
  overCurve(curve: BrokenLine, hasShares: boolean): void {
    const { gains, constant: start } = this;
    const point = hasShares ? this.touchingPoint() : 0;
    const x = Math.min(start + point, this.rule.seats * this.rule.top);
    const knot = Math.floor(x / CELL + 0.5);
    const slope = slopeNear(curve, knot, x - knot * CELL, this.window);
    const reach = point === 0 ? 0 : Math.max(0, knot * CELL - start);
    const constant = heightAt(curve, start + reach) - slope * reach;
    for (let rank = 1; rank < this.length; rank++) {
      gains[rank] = gains[rank] <= reach ? slope * gains[rank] : heightAt(curve, start + gains[rank]) - constant;
    }
    this.constant = constant;
  }
}

export function drawLines(
  { width, counts, ranks, values, starts }: RankedBallots,
  rule: WholeRule,
  node: { readonly chosen: readonly number[]; readonly free: readonly number[] },
  at: LinesAt,
): Lines {
  const [chosen, free] = [Int32Array.from(node.chosen), Int32Array.from(node.free)];
  const sharers = Int32Array.from(at.shares, ([candidate]) => candidate);
  const shares = Int32Array.from(at.shares, ([, share]) => share);
  const line = new BallotLine(starts ? width + 1 : values.length, rule, at.window);
  const { layers, curve, between } = rule;
  const unit = 1 / rule.divisor;
  const gains = new Float64Array(free.length);
  let constant = 0;

  for (let ballot = 0, row = 0; ballot < counts.length; ballot++, row += width) {
    const start = starts ? starts[ballot] : 0;
    const length = (line.length = starts ? starts[ballot + 1] - start : values.length);
    for (let i = 0; i < chosen.length; i++) line.chosen[ranks[row + chosen[i]]]++;
    for (let i = 0; i < sharers.length; i++) line.shares[ranks[row + sharers[i]]] += shares[i];

    if (layers) line.overLayers(layers, values, start);
    else line.total(values, start);
    if (layers && curve) line.shrink(between);
    if (curve) line.overCurve(curve, sharers.length > 0);

    const voters = counts[ballot];
    constant += voters * Math.ceil(line.constant * unit);
    for (let rank = 0; rank < length; rank++) {
      line.gains[rank] = voters * Math.ceil(line.gains[rank] * unit);
      line.chosen[rank] = line.shares[rank] = 0;
    }
    for (let i = 0; i < free.length; i++) gains[i] += line.gains[ranks[row + free[i]]];
  }
  return { constant, gains: [...gains] };
}
