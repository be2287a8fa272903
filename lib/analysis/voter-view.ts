/**
 * One voter's view of a set, from which their x = Σ A_j s_j after any swap takes a few operations.
 *
 * Think of a ballot as a stack of approval layers, where the layer at height t approves n(t) winners. Raising one
 * winner's score through t adds A[n(t)] to x, and lowering it takes A[n(t) − 1] away. `rise` and `fall` are the
 * integrals of those two from 0 up to a score, so a swap changes x by the difference in one of them.
 */
export class VoterView {
  x = NaN;
  /** By slot: first the winners' places, then an empty seat, then any scores given to `mark`. */
  readonly rise: Float64Array;
  readonly fall: Float64Array;
  /** The winners' scores and places, highest first, and then an empty seat with a score of 0. */
  private readonly sorted: Float64Array;
  private readonly order: Int32Array;
  /** The weights with a 0 at each end, so that A[n] is at n + 1. */
  private readonly weights: Float64Array;

  constructor(
    weights: readonly number[],
    private readonly size: number,
    extraSlots: number,
  ) {
    this.rise = new Float64Array(size + 1 + extraSlots);
    this.fall = new Float64Array(size + 1 + extraSlots);
    this.sorted = new Float64Array(size + 1);
    this.order = new Int32Array(size + 1).fill(size);
    this.weights = new Float64Array(size + 2);
    this.weights.set(weights.slice(0, size + 1), 1);
  }

  load(scores: Float64Array): void {
    const { size, sorted, order, rise, fall, weights } = this;
    for (let place = 0; place < size; place++) {
      const score = scores[place];
      let rank = place;
      for (; rank > 0 && sorted[rank - 1] < score; rank--) {
        sorted[rank] = sorted[rank - 1];
        order[rank] = order[rank - 1];
      }
      sorted[rank] = score;
      order[rank] = place;
    }
    let x = 0;
    for (let rank = size - 1; rank >= 0; rank--) {
      x += sorted[rank] * weights[rank + 1];
      const gap = sorted[rank] - sorted[rank + 1];
      rise[order[rank]] = rise[order[rank + 1]] + gap * weights[rank + 2];
      fall[order[rank]] = fall[order[rank + 1]] + gap * weights[rank + 1];
    }
    this.x = x;
  }

  /** Fills a slot for an outsider's score. Returns how many winners are above it: a `from` for any lower score. */
  mark(slot: number, score: number, from: number): number {
    const { sorted, order, rise, fall, weights } = this;
    let above = from;
    while (sorted[above] > score) above++;
    const gap = score - sorted[above];
    rise[slot] = rise[order[above]] + gap * weights[above + 1];
    fall[slot] = fall[order[above]] + gap * weights[above];
    return above;
  }
}
