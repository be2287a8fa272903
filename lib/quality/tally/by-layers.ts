import type { Contest } from "../contest.ts";
import { toNumber } from "../../ballots/fraction.ts";
import type { WinnerSet } from "../rules.ts";
import { type Grouping, groupOf, type RankedSums } from "./grouping.ts";
import { BLOCK, rowSummer } from "./row-sums.ts";
import type { ScoreLadder } from "./score-ladder.ts";
import type { Segments } from "./segments.ts";

// The Kotze-Pereira transform needs no sorting: a ballot is a stack of approval layers, layer t approving whoever
// is above rung t, and all that matters is how many winners each layer approves. Those counts are packed side by
// side, a few to a 12-bit chunk and four chunks to a word, so one addition a winner updates a word's worth. Voters
// are tallied by chunk, and only the tallies are unpacked.

// The two hot loops spell these out in hexadecimal, as a bundled constant is a variable to be read each time.
const CHUNK_BITS = 12;
const CHUNK_VALUES = 1 << CHUNK_BITS;
const WORD_CELLS = 4 * CHUNK_VALUES;
/** With more words than this, sorting is faster. */
const MOST_WORDS = 10;

interface Packing {
  readonly layers: number;
  readonly fieldBits: number;
  readonly perChunk: number;
  readonly chunks: number;
  readonly words: number;
}

function packingFor(winners: WinnerSet, ladder: ScoreLadder): Packing {
  const layers = ladder.scores.length - 1;
  const fieldBits = Math.max(1, 32 - Math.clz32(winners.length));
  const perChunk = Math.floor(CHUNK_BITS / fieldBits);
  const chunks = Math.ceil(layers / perChunk);
  return { layers, fieldBits, perChunk, chunks, words: Math.ceil(chunks / 4) };
}

export function layersFit(winners: WinnerSet, ladder: ScoreLadder): boolean {
  return packingFor(winners, ladder).words <= MOST_WORDS;
}

export function sumByLayers(
  contest: Contest,
  winners: WinnerSet,
  ladder: ScoreLadder,
  grouping: Grouping | null,
): RankedSums[] {
  const { counts } = contest.ballots;
  const packing = packingFor(winners, ladder);
  const words = Array.from({ length: packing.words }, (_, word) => ({
    sumBlock: rowSummer(contest.ballots, winners, (place, level) =>
      packedWord(packing, word, ladder.rungOf(place, level)),
    ),
    sums: new Float64Array(BLOCK),
    at: word * WORD_CELLS,
    chunks: Math.min(4, packing.chunks - 4 * word),
  }));
  const shares = grouping && sharesOfX(packing, ladder, grouping.segments);

  const groups = grouping ? winners.length : 1;
  const groupSize = packing.chunks * CHUNK_VALUES;
  const tallies = new Uint32Array(groups * groupSize);
  const xs = new Float64Array(BLOCK);
  const offsets = new Int32Array(BLOCK);
  for (let first = 0; first < counts.length; first += BLOCK) {
    const block = counts.subarray(first, first + BLOCK);
    for (const { sumBlock, sums } of words) sumBlock(first, sums);
    if (shares) {
      xs.fill(0);
      for (const { sums, at } of words) addShares(sums, shares, at, xs);
      findOffsets(grouping, xs, first, block.length, groupSize, offsets);
    }
    for (const { sums, at, chunks } of words) tallyWord(sums, chunks, block, offsets, at, tallies);
  }

  return Array.from({ length: groups }, (_, group) => ({
    group,
    ...unpack(tallies.subarray(group * groupSize, (group + 1) * groupSize), packing, ladder, winners.length),
  })).filter(({ voters }) => voters > 0);
}

/** A 1 in the field of each of the word's layers that approves `rung`. */
function packedWord({ fieldBits, perChunk }: Packing, word: number, rung: number): number {
  let packed = 0;
  for (let field = 0; field < 4 * perChunk && 4 * perChunk * word + field < rung; field++) {
    packed += 2 ** (CHUNK_BITS * Math.floor(field / perChunk) + fieldBits * (field % perChunk));
  }
  return packed;
}

function addShares(sums: Float64Array, shares: Float64Array, at: number, xs: Float64Array): void {
  for (let i = 0; i < xs.length; i++) {
    const high = (sums[i] * (1 / 0x1000000)) | 0;
    const low = (sums[i] - high * 0x1000000) | 0;
    xs[i] +=
      shares[at | (low & 0xfff)] +
      shares[at | 0x1000 | (low >> 12)] +
      (shares[at | 0x2000 | (high & 0xfff)] + shares[at | 0x3000 | (high >> 12)]);
  }
}

function findOffsets(
  grouping: Grouping,
  xs: Float64Array,
  first: number,
  length: number,
  groupSize: number,
  offsets: Int32Array,
): void {
  for (let i = 0; i < length; i++) offsets[i] = groupOf(grouping, xs[i], first + i) * groupSize;
}

function tallyWord(
  sums: Float64Array,
  chunks: number,
  counts: Uint32Array,
  offsets: Int32Array,
  at: number,
  tallies: Uint32Array,
): void {
  for (let i = 0; i < counts.length; i++) {
    const high = (sums[i] * (1 / 0x1000000)) | 0;
    const low = (sums[i] - high * 0x1000000) | 0;
    const start = (offsets[i] + at) | 0;
    const count = counts[i];
    tallies[start | (low & 0xfff)] += count;
    if (chunks > 1) tallies[(start + 0x1000) | (low >> 12)] += count;
    if (chunks > 2) tallies[(start + 0x2000) | (high & 0xfff)] += count;
    if (chunks > 3) tallies[(start + 0x3000) | (high >> 12)] += count;
  }
}

/** How many winners `layer` approves, out of the value of the chunk that holds it. */
function approvedIn({ fieldBits, perChunk }: Packing, layer: number, value: number): number {
  return (value >> (fieldBits * (layer % perChunk))) & ((1 << fieldBits) - 1);
}

/** What each value of each chunk adds to x: its layers' heights times the weights of the winners they approve. */
function sharesOfX(packing: Packing, { scores, denominator }: ScoreLadder, { corners }: Segments): Float64Array {
  const running = new Float64Array(1 << packing.fieldBits);
  running.set(corners);
  const shares = new Float64Array(packing.words * WORD_CELLS);
  for (let layer = 0; layer < packing.layers; layer++) {
    const height = toNumber({ n: scores[layer + 1] - scores[layer], d: denominator });
    const at = Math.floor(layer / packing.perChunk) * CHUNK_VALUES;
    for (let value = 0; value < CHUNK_VALUES; value++) {
      shares[at + value] += height * running[approvedIn(packing, layer, value)];
    }
  }
  return shares;
}

/** A voter's j-th highest score is the height of all their layers that approve j winners or more. */
function unpack(tallies: Uint32Array, packing: Packing, ladder: ScoreLadder, size: number): Omit<RankedSums, "group"> {
  const approving = new Uint32Array(packing.layers * (size + 1));
  for (let chunk = 0; chunk < packing.chunks; chunk++) {
    const end = Math.min(packing.layers, (chunk + 1) * packing.perChunk);
    for (let value = 0; value < CHUNK_VALUES; value++) {
      const count = tallies[chunk * CHUNK_VALUES + value];
      if (count === 0) continue;
      for (let layer = chunk * packing.perChunk; layer < end; layer++) {
        approving[layer * (size + 1) + approvedIn(packing, layer, value)] += count;
      }
    }
  }
  const sums = new Array<bigint>(size).fill(0n);
  for (let layer = 0; layer < packing.layers; layer++) {
    const height = ladder.scores[layer + 1] - ladder.scores[layer];
    for (let approved = size, atLeast = 0; approved > 0; approved--) {
      atLeast += approving[layer * (size + 1) + approved];
      if (atLeast > 0) sums[approved - 1] += height * BigInt(atLeast);
    }
  }
  return { voters: approving.subarray(0, size + 1).reduce((total, count) => total + count, 0), sums };
}
