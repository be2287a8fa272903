/** A score scale from `min` to `max` (plain decimal strings), cut into `steps` equal steps. */
export interface Scale {
  readonly min: string;
  readonly max: string;
  readonly steps: number;
}

/** Bytes while the blank level fits in one, else 16-bit words. */
export type Levels = Uint8Array | Uint16Array;

/** Anonymous ballots: each distinct pattern of scores once, with the number of voters who cast it. */
export interface Ballots {
  /** Names, in the file's order. Elsewhere a candidate is an index into this list. */
  readonly candidates: readonly string[];
  readonly scale: Scale;
  /** The sum of `counts`. */
  readonly voters: number;
  readonly counts: Uint32Array;
  /**
   * `levels[pattern * candidates.length + candidate]` is the score in steps above `scale.min`,
   * or `blankLevel(scale)`. Its buffer may be longer than it is.
   */
  readonly levels: Levels;
}

/** One past the top level, so that a table indexed by level needs no branch for blanks. */
export function blankLevel(scale: Scale): number {
  return scale.steps + 1;
}

/** Shared memory where the platform has it, so that threads read one copy. */
export function sharedMemory(bytes: number): ArrayBufferLike {
  return typeof SharedArrayBuffer === "undefined" ? new ArrayBuffer(bytes) : new SharedArrayBuffer(bytes);
}

export function allocateLevels(scale: Scale, cells: number): Levels {
  return blankLevel(scale) <= 0xff ? new Uint8Array(sharedMemory(cells)) : new Uint16Array(sharedMemory(2 * cells));
}
