import type { Contest } from "../../quality/contest.ts";

/** A whole seat in shares, and the width of one cell of the grid. */
export const ONE = 2 ** 14;
const MOST_CELLS = 1024;

/** Scores as whole numbers from 0 to `top`, rounded up where they fall between two. */
export interface Grid {
  /** Cells from the lowest score to the highest. */
  readonly cells: number;
  readonly top: number;
  /** Whether every score lies on the edge of a cell, so that none was rounded. */
  readonly isExact: boolean;
  readonly levelValues: readonly number[];
  readonly blankValues: readonly number[];
}

export function divideUp(a: bigint, b: bigint): bigint {
  return (a + b - 1n) / b;
}

export function gridOf({ ballots, rules, blankValues }: Contest): Grid {
  const { steps } = ballots.scale;
  const isShort = steps <= (rules.rule === "weighted" ? 1 : MOST_CELLS);
  const isExact = isShort && blankValues.every(({ d }) => BigInt(steps) % d === 0n);
  const cells = isExact ? steps : MOST_CELLS;
  const top = cells * ONE;
  return {
    cells,
    top,
    isExact,
    levelValues: Array.from({ length: steps + 1 }, (_, level) => Math.ceil((level * top) / steps)),
    blankValues: blankValues.map(({ n, d }) => Number(divideUp(n * BigInt(top), d))),
  };
}
