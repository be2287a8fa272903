// What the next sweep over the ballots is to do. It lies in memory, so that every thread reads the same job.

/** Ballots in a block. Within a block, one candidate's ranks lie side by side. */
export const LANES: usize = 64;
/** Bytes in one rank's row of a table of 32-bit and of 64-bit numbers. */
export const ROW32: usize = LANES * 4;
export const ROW64: usize = LANES * 8;
/** A whole seat in shares, and the width of one cell of the curve. */
export const ONE: f64 = 16384;
export const ONE_BITS = 14;
/** A top score at full weight, under reweighted range voting: 2^26. */
export const REWEIGHTED_TOP: f64 = 67108864;

export const enum Mode {
  Lines,
  Losses,
  Reweighted,
  States,
}

@unmanaged
export class Job {
  candidates: usize;
  rankBytes: usize;
  mostRanks: usize;
  /** The value of each rank, where the ballots are swept sparsely. Otherwise 0. */
  ladder: usize;
  /** With it, for each cell of the curve up to the top score, the highest rank whose value is not past its start. */
  ranksOfCells: usize;
  /** For each block and candidate, the address of their ranks. Where those are all 0, so is the address. */
  columns: usize;
  counts: usize;
  /** For each block, its number of ranks and the address of their values, which each ballot's own number follows. */
  directory: usize;

  /** Each is 0 under a rule that lacks the stage. */
  layerSlopes: usize;
  layerTotals: usize;
  curveSlopes: usize;
  curveTotals: usize;
  topValue: f64;
  topTotal: f64;
  layerShrink: f64;
  shrink: f64;
  delta: f64;

  mode: Mode;
  /** The chosen candidates, then the free ones, then a share for each free one. */
  lists: usize;
  chosenCount: usize;
  freeCount: usize;
  window: f64;

  nextStates: usize;
  stateValues: usize;
  statesFrom: usize;
  statesTo: usize;
}

/** It follows the empty column. */
export function job(): Job {
  return changetype<Job>(2 * LANES);
}

export function describeBallots(
  candidates: usize,
  rankBytes: usize,
  mostRanks: usize,
  columns: usize,
  directory: usize,
): void {
  const it = job();
  it.candidates = candidates;
  it.rankBytes = rankBytes;
  it.mostRanks = mostRanks;
  it.columns = columns;
  it.directory = directory;
}

export function describeLadder(ladder: usize, ranksOfCells: usize): void {
  const it = job();
  it.ladder = ladder;
  it.ranksOfCells = ranksOfCells;
}

export function describeStages(layerSlopes: usize, layerTotals: usize, curveSlopes: usize, curveTotals: usize): void {
  const it = job();
  it.layerSlopes = layerSlopes;
  it.layerTotals = layerTotals;
  it.curveSlopes = curveSlopes;
  it.curveTotals = curveTotals;
}

export function describeUnits(topValue: f64, seats: f64, layerDivisor: f64, divisor: f64, delta: f64): void {
  const it = job();
  it.topValue = topValue;
  it.topTotal = seats * topValue;
  it.layerShrink = 1 / layerDivisor;
  it.shrink = 1 / divisor;
  it.delta = delta;
}

export function describeSweep(
  mode: Mode,
  counts: usize,
  lists: usize,
  chosenCount: usize,
  freeCount: usize,
  window: f64,
): void {
  const it = job();
  it.mode = mode;
  it.counts = counts;
  it.lists = lists;
  it.chosenCount = chosenCount;
  it.freeCount = freeCount;
  it.window = window;
}

export function describeStates(nextStates: usize, stateValues: usize, from: usize, to: usize): void {
  const it = job();
  it.nextStates = nextStates;
  it.stateValues = stateValues;
  it.statesFrom = from;
  it.statesTo = to;
}
