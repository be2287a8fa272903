import type { Contest } from "../contest.ts";
import { toNumber } from "../fraction.ts";
import type { WinnerSet } from "../rules.ts";
import type { Grouping, RankedSums } from "./grouping.ts";
import { BLOCK, rowSummer } from "./row-sums.ts";
import type { ScoreLadder } from "./score-ladder.ts";

// The Kotze-Pereira transform needs no sorting: a ballot is a stack of approval layers, layer t approving whoever
// is above rung t, and all that matters is how many winners each layer approves. Those counts are packed side by
// side, a few to a 12-bit chunk and four chunks to a word, so one addition a winner updates a word's worth. Voters
// are tallied by chunk, and only the tallies are unpacked.

const CHUNK_BITS = 12;
const CHUNK_VALUES = 1 << CHUNK_BITS;
const CHUNK_MASK = CHUNK_VALUES - 1;
const HALF_WORD = CHUNK_VALUES ** 2;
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
  const { chunks } = packing;
  const summers = Array.from({ length: packing.words }, (_, word) =>
    rowSummer(contest.ballots, winners, (place, level) => packedWord(packing, word, ladder.rungOf(place, level))),
  );
  const shares = grouping && sharesOfX(packing, ladder, grouping.weights);

  const groupSize = chunks * CHUNK_VALUES;
  const tallies = new Uint32Array((grouping?.groups ?? 1) * groupSize);
  const sums = new Float64Array(BLOCK);
  const values = new Uint16Array(4 * packing.words * BLOCK);
  const offsets = new Int32Array(BLOCK);
  for (let first = 0; first < counts.length; first += BLOCK) {
    const length = Math.min(BLOCK, counts.length - first);
    for (let word = 0; word < summers.length; word++) {
      summers[word](first, sums);
      splitIntoChunks(sums, length, values, 4 * word * BLOCK);
    }
    if (shares) findGroups(grouping, shares, values, chunks, first, length, offsets);
    for (let chunk = 0; chunk < chunks; chunk++) tallyChunk(values, chunk, counts, first, length, offsets, tallies);
  }

  return Array.from({ length: grouping?.groups ?? 1 }, (_, group) => ({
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

function splitIntoChunks(sums: Float64Array, length: number, values: Uint16Array, at: number): void {
  for (let i = 0; i < length; i++) {
    const high = (sums[i] * (1 / HALF_WORD)) | 0;
    const low = (sums[i] - high * HALF_WORD) | 0;
    values[at + i] = low & CHUNK_MASK;
    values[at + BLOCK + i] = low >> CHUNK_BITS;
    values[at + 2 * BLOCK + i] = high & CHUNK_MASK;
    values[at + 3 * BLOCK + i] = high >> CHUNK_BITS;
  }
}

function findGroups(
  { groupOf }: Grouping,
  shares: Float64Array,
  values: Uint16Array,
  chunks: number,
  first: number,
  length: number,
  offsets: Int32Array,
): void {
  for (let i = 0; i < length; i++) {
    let x = 0;
    for (let chunk = 0; chunk < chunks; chunk++) x += shares[chunk * CHUNK_VALUES + values[chunk * BLOCK + i]];
    offsets[i] = groupOf(x, first + i) * chunks * CHUNK_VALUES;
  }
}

function tallyChunk(
  values: Uint16Array,
  chunk: number,
  counts: Uint32Array,
  first: number,
  length: number,
  offsets: Int32Array,
  tallies: Uint32Array,
): void {
  const from = chunk * BLOCK;
  const to = chunk * CHUNK_VALUES;
  for (let i = 0; i < length; i++) tallies[(offsets[i] + to + values[from + i]) | 0] += counts[first + i];
}

/** How many winners `layer` approves, out of the value of the chunk that holds it. */
function approvedIn({ fieldBits, perChunk }: Packing, layer: number, value: number): number {
  return (value >> (fieldBits * (layer % perChunk))) & ((1 << fieldBits) - 1);
}

/** What each value of each chunk adds to x: its layers' heights times the weights of the winners they approve. */
function sharesOfX(packing: Packing, { scores, denominator }: ScoreLadder, weights: readonly number[]): Float64Array {
  const running = new Float64Array(1 << packing.fieldBits);
  for (let approved = 1; approved <= weights.length; approved++) {
    running[approved] = running[approved - 1] + weights[approved - 1];
  }
  const shares = new Float64Array(packing.chunks * CHUNK_VALUES);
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
