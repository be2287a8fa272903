// Lays the ballots out for the kernels: in blocks, candidate by candidate, with each score as a rank in a short list.
import type { Ballots, Levels } from "../../ballots/ballots.ts";
import type { Grid } from "../model/grid.ts";
import type { Arena } from "./arena.ts";
import { LANES } from "./kernels.ts";
import { drawSample, type Sample } from "./sample.ts";

/** Up to this many values, one list serves all ballots. Past it, a ballot's own list is shorter. */
const MOST_SHARED_VALUES = 16;

export interface Blocks {
  readonly count: number;
  readonly rankBytes: 1 | 2;
  readonly mostRanks: number;
  /** The value of each rank, where all ballots have the same list. */
  readonly sharedValues: readonly number[] | null;
  /** Null where the ballots are few. */
  readonly sample: Sample | null;
  readonly ranks: number;
  readonly counts: number;
  readonly directory: number;
}

/** Every value that a score can have, ascending, and the place in that list of each level and each blank. */
interface Ladder {
  readonly values: readonly number[];
  readonly ofLevel: Uint16Array;
  readonly ofBlank: Uint16Array;
}

function ladderOf({ levelValues, blankValues }: Grid): Ladder {
  const values = [...new Set([...levelValues, ...blankValues])].sort((a, b) => a - b);
  const places = new Map(values.map((value, place) => [value, place]));
  const placesOf = (list: readonly number[]): Uint16Array => Uint16Array.from(list, (value) => places.get(value) ?? 0);
  return { values, ofLevel: placesOf(levelValues), ofBlank: placesOf(blankValues) };
}

function copyPlaces(levels: Levels, patterns: Uint32Array, { ofLevel, ofBlank }: Ladder, to: Levels, at: number): void {
  const blank = ofLevel.length;
  const width = ofBlank.length;
  const rows = new Int32Array(patterns.length);
  for (let lane = 0; lane < rows.length; lane++) rows[lane] = patterns[lane] * width;
  for (let candidate = 0; candidate < width; candidate++, at += LANES) {
    const blankPlace = ofBlank[candidate];
    for (let lane = 0; lane < rows.length; lane++) {
      const level = levels[(rows[lane] >>> 0) + candidate];
      to[at + lane] = level === blank ? blankPlace : ofLevel[level];
    }
  }
}

/** Gives each ballot of a block its own list of values. */
class BlockRanker {
  readonly places: Uint16Array;
  readonly values: Int32Array;
  private readonly present: Int32Array;
  private readonly rankOfPlace: Uint16Array;

  constructor(
    private readonly ladder: Ladder,
    mostRanks: number,
  ) {
    this.places = new Uint16Array(ladder.ofBlank.length * LANES);
    this.values = new Int32Array(mostRanks * LANES);
    this.present = new Int32Array(Math.ceil(ladder.values.length / 32));
    this.rankOfPlace = new Uint16Array(ladder.values.length);
  }

  /** Turns `places` into ranks, fills `values`, and returns the longest list's length. Shorter lists repeat their top. */
  rank(to: Levels, at: number): number {
    const { places, values, present, rankOfPlace } = this;
    const lengths: number[] = [];
    for (let lane = 0; lane < LANES; lane++) {
      present[0] = 1;
      for (let cell = lane; cell < places.length; cell += LANES) present[places[cell] >> 5] |= 1 << places[cell];
      let length = 0;
      for (let word = 0; word < present.length; word++) {
        for (let bits = present[word]; bits !== 0; bits &= bits - 1) {
          const place = 32 * word + 31 - Math.clz32(bits & -bits);
          values[length * LANES + lane] = this.ladder.values[place];
          rankOfPlace[place] = length++;
        }
        present[word] = 0;
      }
      for (let cell = lane; cell < places.length; cell += LANES) to[at + cell] = rankOfPlace[places[cell]];
      lengths.push(length);
    }
    const longest = Math.max(...lengths);
    lengths.forEach((length, lane) => {
      for (let cell = length * LANES + lane; cell < longest * LANES; cell += LANES) values[cell] = values[cell - LANES];
    });
    return longest;
  }
}

function rankView(arena: Arena, { ranks, rankBytes, count }: Blocks, candidates: number): Levels {
  return new (rankBytes === 1 ? Uint8Array : Uint16Array)(arena.memory.buffer, ranks, count * candidates * LANES);
}

export function layOutBlocks(arena: Arena, ballots: Ballots, grid: Grid): Blocks {
  const ladder = ladderOf(grid);
  const candidates = ballots.candidates.length;
  const patterns = ballots.counts.length;
  const count = Math.ceil(patterns / LANES);
  const sharedValues = ladder.values.length <= MOST_SHARED_VALUES ? ladder.values : null;
  const mostRanks = sharedValues?.length ?? Math.min(ladder.values.length, candidates + 1);
  const rankBytes = mostRanks <= 256 ? 1 : 2;
  const { order, draws, scale } = drawSample(ballots);
  const sampleBlocks = Math.ceil(draws.length / LANES);
  const sampleCounts = Float64Array.from({ length: sampleBlocks * LANES }, (_, slot) => draws[slot] ?? 0);
  const blocks: Blocks = {
    count,
    rankBytes,
    mostRanks,
    sharedValues,
    sample: sampleBlocks > 0 ? { blocks: sampleBlocks, counts: arena.storeFloat64(sampleCounts), scale } : null,
    ranks: arena.allocate(count * candidates * LANES * rankBytes),
    counts: arena.allocate(count * LANES * 8),
    directory: arena.allocate(count * 8),
  };
  const sharedAddress = sharedValues && arena.storeInt32(sharedValues.flatMap((value) => Array(LANES).fill(value)));
  const ranker = new BlockRanker(ladder, mostRanks);

  for (let block = 0; block < count; block++) {
    const ranks = rankView(arena, blocks, candidates);
    const start = block * candidates * LANES;
    const members = order.subarray(block * LANES, (block + 1) * LANES);
    if (sharedValues) copyPlaces(ballots.levels, members, ladder, ranks, start);
    else copyPlaces(ballots.levels, members, ladder, ranker.places, 0);
    const counts = blocks.counts / 8 + block * LANES;
    for (let lane = 0; lane < members.length; lane++) arena.float64[counts + lane] = ballots.counts[members[lane]];
    const length = sharedValues?.length ?? ranker.rank(ranks, start);
    const values = sharedAddress ?? arena.storeInt32(ranker.values.subarray(0, length * LANES));
    arena.int32.set([length, values], blocks.directory / 4 + 2 * block);
  }
  return blocks;
}

/** Orders candidates by their columns of ranks. It gives 0 when no ballot ranks them apart. */
export function columnComparer(arena: Arena, blocks: Blocks, candidates: number): (a: number, b: number) => number {
  const words = (LANES * blocks.rankBytes) / 4;
  const end = blocks.ranks / 4 + blocks.count * candidates * words;
  return (a, b) => {
    const cells = arena.int32;
    for (let block = blocks.ranks / 4; block < end; block += candidates * words) {
      for (let word = block; word < block + words; word++) {
        const difference = cells[word + a * words] - cells[word + b * words];
        if (difference !== 0) return difference;
      }
    }
    return 0;
  };
}
