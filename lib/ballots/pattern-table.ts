import { allocateLevels, blankLevel, sharedMemory, type Ballots, type Levels, type Scale } from "./ballots.ts";
import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { grouped } from "./wording.ts";

const FIRST_CAPACITY = 64;
/** From this many patterns on, it pays to avoid copies. */
const LARGE = 2 ** 14;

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

  private expected = 0;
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

  /** A guess at the most patterns there will be. It saves copying as the table grows; memory never written is free. */
  expect(patterns: number): void {
    this.expected = Math.ceil(Math.min(patterns, LIMITS.ballots, LIMITS.patternCells / this.width));
  }

  /** The ballots that result when each value `v` becomes the level `levelOf[v]`. This uses the table up. */
  toBallots(candidates: readonly string[], scale: Scale, levelOf: Uint16Array): Ballots {
    const { cells, stride, width, patterns } = this;
    const ballots = { candidates, scale, voters: this.voters, counts: this.counts.slice(0, patterns) };
    if (cells instanceof Uint8Array && blankLevel(scale) <= 0xff && patterns > LARGE) {
      this.translateInPlace(levelOf);
      return { ...ballots, levels: cells.subarray(0, patterns * width) };
    }
    const levels = allocateLevels(scale, patterns * width);
    for (let pattern = 0; pattern < patterns; pattern++) {
      const from = pattern * stride;
      const to = pattern * width;
      for (let column = 0; column < width; column++) levels[to + column] = levelOf[cells[from + column]];
    }
    return { ...ballots, levels };
  }

  /** Four cells at a time, closing up the padding. A row never lands past its own start, so nothing unread is lost. */
  private translateInPlace(levelOf: Uint16Array): void {
    const { stride, width, patterns } = this;
    const pairs = new Uint16Array(2 ** 16).map((_, pair) => (levelOf[pair & 0xff] & 0xff) | (levelOf[pair >> 8] << 8));
    const view = new DataView(this.cells.buffer);
    for (let pattern = 0; pattern < patterns; pattern++) {
      for (let from = pattern * stride, to = pattern * width, end = from + stride; from < end; from += 4, to += 4) {
        const word = view.getInt32(from, true);
        view.setInt32(to, pairs[word & 0xffff] | (pairs[word >>> 16] << 16), true);
      }
    }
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

  private grow(): void {
    const { counts, words, slots, patterns } = this;
    const capacity = patterns >= LARGE && this.expected > patterns ? this.expected + 1 : 2 * patterns;
    this.counts = new Uint32Array(capacity);
    this.counts.set(counts);
    this.words = new Int32Array(sharedMemory(4 * capacity * this.rowWords.length));
    this.words.set(words);
    this.cells =
      this.row instanceof Uint16Array ? new Uint16Array(this.words.buffer) : new Uint8Array(this.words.buffer);
    this.slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(capacity)));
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
