import type { Engine } from "./engine.ts";
import { LANES } from "./kernels.ts";

const FEWEST_BLOCKS = 64;
const MOST_BLOCKS = 512;
const SHARE = 1 / 32;
/** A sample saves little unless it is this many times smaller than the whole. */
const LEAST_SAVING = 6;

/** The first blocks of the ballots. A sample steers the search, and never decides anything. */
export interface Sample {
  readonly blocks: number;
  /** All voters over those in the sample. */
  readonly scale: number;
}

export function sampleOf(engine: Engine): Sample | null {
  const { counts, voters } = engine.contest.ballots;
  // A few patterns with many voters make a sample worth fewer ballots than it holds.
  const unevenness = (counts.length * counts.reduce((sum, count) => sum + count * count, 0)) / voters ** 2;
  const blocks = Math.ceil(
    Math.max(FEWEST_BLOCKS * unevenness, Math.min(MOST_BLOCKS, (counts.length / LANES) * SHARE)),
  );
  return blocks * LEAST_SAVING > engine.blocks.count ? null : { blocks, scale: voters / engine.votersIn(blocks) };
}
