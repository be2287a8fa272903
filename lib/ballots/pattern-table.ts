import { allocateLevels, blankLevel, sharedMemory, type Ballots, type Levels, type Scale } from "./ballots.ts";
import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { t } from "../language/translate.ts";

/** Rows are merged this many at a time, so that their cache misses overlap. */
const BATCH = 32;
const FIRST_CAPACITY = 2 * BATCH;
/** From this many patterns on, it pays to avoid copies. */
const LARGE = 2 ** 14;

export interface Patterns {
  readonly patterns: number;
  readonly width: number;
  /** Pattern `p` starts at `cells[p * stride]`. */
  readonly stride: number;
  readonly cells: Levels;
  readonly counts: Uint32Array;
}

/** Merges equal rows of small whole numbers. Rows are padded to 32-bit words, and hashed and compared by the word. */
export class PatternTable {
  /** The row being written; `add` takes it. `widen` replaces this array. */
  row: Levels;
  voters = 0;

  private readonly stride: number;
  private rowWords: Int32Array;
  /** The distinct patterns, and after them the rows that wait to be merged. */
  private words: Int32Array;
  private counts = new Uint32Array(FIRST_CAPACITY);
  private patterns = 0;
  private waiting = 0;
  private expected = 0;
  private readonly waitingHashes = new Int32Array(BATCH);
  private readonly firstFinds = new Int32Array(BATCH);
  /** Open addressing. A slot is two numbers: a hash, and a pattern plus one. */
  private slots = new Int32Array(4 * FIRST_CAPACITY);
  /** Unknown to a file's author, who could otherwise make every row collide. It affects no result. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  constructor(readonly width: number) {
    this.stride = 4 * Math.ceil(width / 4);
    this.row = new Uint8Array(this.stride);
    this.rowWords = new Int32Array(this.row.buffer);
    this.words = new Int32Array(sharedMemory(FIRST_CAPACITY * this.stride));
  }

  /** A guess at the most patterns there will be. It saves copying as the table grows; memory never written is free. */
  expect(patterns: number): void {
    this.expected = Math.ceil(Math.min(patterns, LIMITS.ballots, LIMITS.patternCells / this.width));
  }

  /** Makes room for values up to `highest`. */
  widen(highest: number): void {
    if (highest <= 0xff || this.row instanceof Uint16Array) return;
    const { cells, patterns, stride } = this.merged();
    this.row = new Uint16Array(this.row);
    this.rowWords = new Int32Array(this.row.buffer);
    this.words = new Int32Array(sharedMemory(2 * this.words.byteLength));
    new Uint16Array(this.words.buffer).set(cells.subarray(0, patterns * stride));
    this.slots.fill(0);
    for (let pattern = 0; pattern < patterns; pattern++) this.place(this.hash(pattern), pattern + 1);
  }

  add(count: number): void {
    this.voters += count;
    if (this.voters > LIMITS.ballots) {
      throw new InputError(t("reader.limits.ballots", { limit: LIMITS.ballots }));
    }
    const { rowWords, words } = this;
    const index = this.patterns + this.waiting;
    for (let word = 0, at = index * rowWords.length; word < rowWords.length; word++) words[at + word] = rowWords[word];
    this.counts[index] = count;
    this.waitingHashes[this.waiting++] = this.hash(index);
    if (this.waiting === BATCH) this.mergeWaiting();
  }

  /** Valid until the next `add`. */
  merged(): Patterns {
    this.mergeWaiting();
    const { patterns, width, stride, counts, words } = this;
    const cells = this.row instanceof Uint16Array ? new Uint16Array(words.buffer) : new Uint8Array(words.buffer);
    return { patterns, width, stride, cells, counts };
  }

  /** The ballots that result when each value `v` becomes the level `levelOf[v]`. This uses the table up. */
  toBallots(candidates: readonly string[], scale: Scale, levelOf: Uint16Array): Ballots {
    const merged = this.merged();
    const isInPlace = merged.patterns > LARGE && merged.cells instanceof Uint8Array && blankLevel(scale) <= 0xff;
    const levels = isInPlace ? translateInPlace(merged, levelOf) : translate(merged, levelOf, scale);
    return { candidates, scale, voters: this.voters, counts: merged.counts.slice(0, merged.patterns), levels };
  }

  /** The same, for a table whose values are levels already. */
  asBallots(candidates: readonly string[], scale: Scale): Ballots {
    const unchanged = new Uint16Array(blankLevel(scale) + 1).map((_, level) => level);
    return this.toBallots(candidates, scale, unchanged);
  }

  private mergeWaiting(): void {
    const { words, counts, slots, waiting, waitingHashes, firstFinds } = this;
    const length = this.rowWords.length;
    const mask = slots.length - 2;
    const first = this.patterns;
    // Only to bring the slots into the cache.
    for (let index = 0; index < waiting; index++) firstFinds[index] = slots[waitingHashes[index] & mask];

    for (let index = 0; index < waiting; index++) {
      const hash = waitingHashes[index];
      const row = first + index;
      let slot = hash & mask;
      while (slots[slot + 1] !== 0 && !(slots[slot] === hash && this.areEqual(slots[slot + 1] - 1, row))) {
        slot = (slot + 2) & mask;
      }
      if (slots[slot + 1] !== 0) {
        counts[slots[slot + 1] - 1] += counts[row];
        continue;
      }
      const pattern = this.patterns++;
      if (pattern !== row) {
        for (let word = 0; word < length; word++) words[pattern * length + word] = words[row * length + word];
        counts[pattern] = counts[row];
      }
      slots[slot] = hash;
      slots[slot + 1] = pattern + 1;
    }
    this.waiting = 0;
    checkPatternCells(this.patterns, this.width);
    if (this.patterns + BATCH > counts.length) this.grow();
  }

  private hash(row: number): number {
    const { words } = this;
    let hash = this.seed;
    for (let at = row * this.rowWords.length, end = at + this.rowWords.length; at < end; at++) {
      hash = Math.imul(hash ^ words[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);
    return hash ^ (hash >>> 13);
  }

  private areEqual(a: number, b: number): boolean {
    const { words } = this;
    const length = this.rowWords.length;
    for (let word = 0; word < length; word++) if (words[a * length + word] !== words[b * length + word]) return false;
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
    const { counts, words, slots } = this;
    const doubled = 2 * counts.length;
    const capacity = counts.length >= LARGE && this.expected > counts.length ? this.expected + 2 * BATCH : doubled;
    this.counts = new Uint32Array(capacity);
    this.counts.set(counts);
    this.words = new Int32Array(sharedMemory(capacity * this.rowWords.byteLength));
    this.words.set(words);
    this.slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.5 * capacity)));
    for (let slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot + 1] !== 0) this.place(slots[slot], slots[slot + 1]);
    }
  }
}

function translate({ cells, stride, width, patterns }: Patterns, levelOf: Uint16Array, scale: Scale): Levels {
  const levels = allocateLevels(scale, patterns * width);
  for (let pattern = 0; pattern < patterns; pattern++) {
    const from = pattern * stride;
    const to = pattern * width;
    for (let column = 0; column < width; column++) levels[to + column] = levelOf[cells[from + column]];
  }
  return levels;
}

/** Four cells at a time, closing up the padding. A row never lands past its own start, so nothing unread is lost. */
function translateInPlace({ cells, stride, width, patterns }: Patterns, levelOf: Uint16Array): Levels {
  const pairs = new Uint16Array(2 ** 16);
  const values = Math.min(levelOf.length, 0x100);
  for (let high = 0; high < values; high++) {
    for (let low = 0; low < values; low++) pairs[(high << 8) | low] = (levelOf[high] << 8) | levelOf[low];
  }
  const view = new DataView(cells.buffer);
  for (let pattern = 0; pattern < patterns; pattern++) {
    for (let from = pattern * stride, to = pattern * width, end = from + stride; from < end; from += 4, to += 4) {
      const word = view.getInt32(from, true);
      view.setInt32(to, pairs[word & 0xffff] | (pairs[word >>> 16] << 16), true);
    }
  }
  return cells.subarray(0, patterns * width);
}

export function checkPatternCells(patterns: number, candidates: number): void {
  if (patterns * candidates > LIMITS.patternCells) {
    throw new InputError(t("reader.limits.patternCells", { limit: LIMITS.patternCells }));
  }
}
