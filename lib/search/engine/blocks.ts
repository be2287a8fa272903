// Lays the ballots out for the kernels: in blocks, candidate by candidate, with each score as a rank in a short list.
// Ballots are not merged again once candidates are dropped: too few sweeps follow to repay it.
import type { Ballots } from "../../ballots/ballots.ts";
import type { Model } from "../model/model.ts";
import type { Arena } from "./arena.ts";
import { LANES } from "./kernels.ts";
import { likeWithLike } from "./order.ts";
import { BlockRanker, ladderOf } from "./ranks.ts";
import { drawSamples, type Samples } from "./sample.ts";

/** Up to this many values, a table with a row for each serves all ballots. */
const MOST_SHARED_VALUES = 16;

export interface Blocks extends Samples {
  readonly count: number;
  readonly rankBytes: 1 | 2;
  readonly mostRanks: number;
  /** The value of each rank, where all ballots have the same short list. */
  readonly sharedValues: readonly number[] | null;
  /** The value of each rank, where the ballots are swept sparsely. */
  readonly sparseValues: readonly number[] | null;
  /** For each block and candidate, the address of their ranks. At address 0 lies the column whose ranks are all 0. */
  readonly columns: number;
  readonly counts: number;
  /** For each block, its number of ranks and the address of their values, which each ballot's own number follows. */
  readonly directory: number;
}

/** Copies the columns that are not all 0 to `address` on, lists them at `table`, and returns the next free address. */
function storeColumns({ int32 }: Arena, columns: Int32Array, words: number, table: number, address: number): number {
  let end = address >>> 2;
  for (let start = 0, entry = table >>> 2; start < columns.length; start += words, entry++) {
    let any = 0;
    for (let word = 0; word < words; word++) any |= int32[end + word] = columns[start + word];
    if (any === 0) continue;
    int32[entry] = end << 2;
    end += words;
  }
  return 4 * end;
}

export function layOutBlocks(arena: Arena, ballots: Ballots, { grid, layers }: Model): Blocks {
  const ladder = ladderOf(grid);
  const candidates = ballots.candidates.length;
  const patterns = ballots.counts.length;
  const count = Math.ceil(patterns / LANES);
  const sharedValues = ladder.values.length <= MOST_SHARED_VALUES ? ladder.values : null;
  // Layers need a ballot's scores in order, so on a long ladder each ballot has its own short list of them.
  const hasOwnLists = layers !== null && !sharedValues;
  const isSparse = !layers && !(sharedValues && grid.isExact);
  const mostRanks = Math.min(ladder.values.length, hasOwnLists ? candidates + 1 : Infinity);
  const rankBytes = mostRanks <= 256 ? 1 : 2;
  const { order, ...samples } = drawSamples(arena, ballots, likeWithLike(ballots));
  const blocks: Blocks = {
    count,
    rankBytes,
    mostRanks,
    sharedValues,
    sparseValues: isSparse ? ladder.values : null,
    ...samples,
    columns: arena.allocate(count * candidates * 4),
    counts: arena.allocate(count * LANES * 8),
    directory: arena.allocate(count * 8),
  };
  const sharedAddress = sharedValues
    ? arena.storeInt32([...sharedValues, mostRanks].flatMap((value) => Array(LANES).fill(value)))
    : 0;
  const ranker = new BlockRanker(ballots, ladder, mostRanks, rankBytes);
  // Memory that is never written costs nothing.
  let free = arena.allocate(count * ranker.columns.byteLength);

  for (let block = 0; block < count; block++) {
    const members = order.subarray(block * LANES, (block + 1) * LANES);
    const length = hasOwnLists ? ranker.rankInOwnLists(members) : ranker.rankInLadder(members);
    free = storeColumns(arena, ranker.columns, (LANES * rankBytes) / 4, blocks.columns + 4 * block * candidates, free);
    const counts = blocks.counts / 8 + block * LANES;
    for (let lane = 0; lane < members.length; lane++) arena.float64[counts + lane] = ballots.counts[members[lane]];
    const values = hasOwnLists ? arena.storeInt32(ranker.values.subarray(0, (length + 1) * LANES)) : sharedAddress;
    arena.int32.set([length, values], blocks.directory / 4 + 2 * block);
  }
  return blocks;
}

/** The ranks of about a block's worth of ballots from all over the blocks, sorted. They must be bytes. */
export function typicalRanks(arena: Arena, blocks: Blocks, candidates: number): Uint8Array {
  const bytes = new Uint8Array(arena.memory.buffer);
  return Uint8Array.from({ length: LANES * candidates }, (_, cell) => {
    const lane = cell % LANES;
    const block = Math.floor((lane * (blocks.count - 1)) / LANES);
    return bytes[(arena.int32[blocks.columns / 4 + block * candidates + (cell - lane) / LANES] >>> 0) + lane];
  }).sort();
}

/** Orders candidates by their columns of ranks. It gives 0 when no ballot ranks them apart. */
export function columnComparer(arena: Arena, blocks: Blocks, candidates: number): (a: number, b: number) => number {
  const words = (LANES * blocks.rankBytes) / 4;
  const end = blocks.columns / 4 + blocks.count * candidates;
  return (a, b) => {
    const cells = arena.int32;
    for (let table = blocks.columns / 4; table < end; table += candidates) {
      const [first, second] = [cells[table + a] >>> 2, cells[table + b] >>> 2];
      for (let word = 0; word < words && first !== second; word++) {
        const difference = cells[first + word] - cells[second + word];
        if (difference !== 0) return difference;
      }
    }
    return 0;
  };
}
