const GUESS_CELLS = 1024;

/** 0, then each sum of the first m values. */
export function runningSums(values: readonly number[]): Float64Array {
  const sums = new Float64Array(values.length + 1);
  values.forEach((value, index) => (sums[index + 1] = sums[index] + value));
  return sums;
}

/** The stretches of x from each running sum of the weights to the next, in floats. */
export class Segments {
  readonly corners: Float64Array;
  private readonly guesses = new Uint16Array(GUESS_CELLS + 1);
  private readonly cellsPerUnit: number;

  constructor(readonly weights: readonly number[]) {
    this.corners = runningSums(weights);
    this.cellsPerUnit = GUESS_CELLS / this.corners[weights.length];
    for (let segment = 1; segment < weights.length; segment++) {
      this.guesses.fill(segment, Math.floor(this.corners[segment] * this.cellsPerUnit) + 1);
    }
  }

  find(x: number): number {
    let segment = this.guesses[(x * this.cellsPerUnit) | 0];
    while (this.corners[segment + 1] < x && segment < this.weights.length - 1) segment++;
    return segment;
  }
}
