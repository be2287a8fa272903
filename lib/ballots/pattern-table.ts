import { allocateLevels, type Ballots, type Levels, type Scale } from "./ballots.ts";
import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { grouped } from "./wording.ts";

const FIRST_CAPACITY = 64;

/** Merges equal rows of small whole numbers. Rows are padded to 32-bit words, and hashed and compared by the word. */
export class PatternTable {
  /** The row being written; `add` takes it. `widen` replaces this array. */
  row: Levels;
  /** Pattern `p` starts at `cells[p * stride]`. */
  cells: Levels;
  stride: number;
  counts = new Uint32Array(FIRST_CAPACITY);
  patterns = 0;
  voters = 0;

  private rowWords: Int32Array;
  private words: Int32Array;
  /** Open addressing. A slot is two numbers: a hash, and a pattern plus one. */
  private slots = new Int32Array(4 * FIRST_CAPACITY);
  /** Unknown to a file's author, who could otherwise make every row collide. It affects no result. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;

  constructor(readonly width: number) {
    this.stride = 4 * Math.ceil(width / 4);
    this.row = new Uint8Array(this.stride);
    this.cells = new Uint8Array(FIRST_CAPACITY * this.stride);
    this.rowWords = new Int32Array(this.row.buffer);
    this.words = new Int32Array(this.cells.buffer);
  }

  /** Makes room for values up to `highest`. */
  widen(highest: number): void {
    if (highest <= 0xff || this.row instanceof Uint16Array) return;
    this.row = new Uint16Array(this.row);
    const cells = new Uint16Array(this.cells.length);
    cells.set(this.cells.subarray(0, this.patterns * this.stride));
    this.cells = cells;
    this.rowWords = new Int32Array(this.row.buffer);
    this.words = new Int32Array(cells.buffer);
    this.slots.fill(0);
    for (let pattern = 0; pattern < this.patterns; pattern++) {
      this.place(this.hash(this.words, pattern * this.rowWords.length), pattern + 1);
    }
  }

  add(count: number): void {
    this.voters += count;
    if (this.voters > LIMITS.ballots) {
      throw new InputError(`There are more ballots than the limit of ${grouped(LIMITS.ballots)}.`);
    }
    const { rowWords, slots } = this;
    const length = rowWords.length;
    const hash = this.hash(rowWords, 0);
    const mask = slots.length - 2;
    for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.rowEquals(slots[slot + 1] - 1)) {
        this.counts[slots[slot + 1] - 1] += count;
        return;
      }
    }
    checkPatternCells(this.patterns + 1, this.width);
    if (this.patterns === this.counts.length) this.grow();
    const { words } = this;
    for (let word = 0, at = this.patterns * length; word < length; word++) words[at + word] = rowWords[word];
    this.counts[this.patterns++] = count;
    this.place(hash, this.patterns);
  }

  /** The ballots that result when each value `v` becomes the level `levelOf[v]`. */
  toBallots(candidates: readonly string[], scale: Scale, levelOf: Uint16Array): Ballots {
    const { cells, stride, width, patterns } = this;
    const levels = allocateLevels(scale, patterns * width);
    for (let pattern = 0; pattern < patterns; pattern++) {
      const [from, to] = [pattern * stride, pattern * width];
      for (let column = 0; column < width; column++) levels[to + column] = levelOf[cells[from + column]];
    }
    return { candidates, scale, voters: this.voters, counts: this.counts.slice(0, patterns), levels };
  }

  private hash(words: Int32Array, start: number): number {
    let hash = this.seed;
    for (let at = start, end = start + this.rowWords.length; at < end; at++) {
      hash = Math.imul(hash ^ words[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);
    return hash ^ (hash >>> 13);
  }

  private rowEquals(pattern: number): boolean {
    const { rowWords, words } = this;
    for (let word = 0, at = pattern * rowWords.length; word < rowWords.length; word++) {
      if (words[at + word] !== rowWords[word]) return false;
    }
    return true;
  }

  private place(hash: number, entry: number): void {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = hash;
    slots[slot + 1] = entry;
  }

  /** Fourfold while small, since pages that are never written cost nothing and each copy does. */
  private grow(): void {
    const factor = this.words.byteLength < 2 ** 26 ? 4 : 2;
    const { counts, words, slots } = this;
    this.counts = new Uint32Array(factor * counts.length);
    this.counts.set(counts);
    this.words = new Int32Array(factor * words.length);
    this.words.set(words);
    this.cells =
      this.row instanceof Uint16Array ? new Uint16Array(this.words.buffer) : new Uint8Array(this.words.buffer);
    this.slots = new Int32Array(factor * slots.length);
    for (let slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot + 1] !== 0) this.place(slots[slot], slots[slot + 1]);
    }
  }
}

export function checkPatternCells(patterns: number, candidates: number): void {
  if (patterns * candidates > LIMITS.patternCells) {
    throw new InputError(
      `The distinct ballots times the candidates come to more than the limit of ${grouped(LIMITS.patternCells)} scores.`,
    );
  }
}
