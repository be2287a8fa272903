// The entry of the WebAssembly module: one sweep over a run of blocks.
import { addValues, advance, gather, scatter, successorValues, successorValuesOfTwo } from "./columns";
import { curveGains, curveLosses, findPoints, HEIGHTS, layTangents } from "./curve";
import { job, Mode, ROW32, ROW64 } from "./job";
import {
  addLadderValues,
  findSparsePoints,
  prepareGains,
  SHARER_ROW,
  sparseGains,
  sparseMerits,
  writeSharer,
} from "./sparse";
import { coarsen, copyValues, layerGains, layerLines, reweight } from "./stages";
import { findLevelPoints, levelGains } from "./whole-levels";

export { tallyApprovals } from "./approvals";
export { describeBallots, describeLadder, describeStages, describeStates, describeSweep, describeUnits } from "./job";

const FETCHED_BLOCKS: usize = 8;

function addTo(address: usize, amount: f64): void {
  store<f64>(address, load<f64>(address) + amount);
}

function clear(address: usize, bytes: usize): void {
  for (const end = address + bytes; address < end; address += 16) v128.store(address, i32x4.splat(0));
}

/** The block's column for the i-th candidate of the job's list. */
function columnOf(columns: usize, i: usize): usize {
  return load<u32>(columns + 4 * load<u32>(job().lists + 4 * i));
}

function columnsOf(block: usize): usize {
  return job().columns + 4 * block * job().candidates;
}

/** Reads a byte of each column that the job needs in these blocks, so that the waits for memory overlap. */
function fetch(firstBlock: usize, endBlock: usize, scratch: usize): void {
  const listed = job().chosenCount + job().freeCount;
  let any: u8 = 0;
  for (let at = columnsOf(firstBlock), end = columnsOf(endBlock); at < end; at += 64) any |= load<u8>(at);
  for (let block = firstBlock; block < endBlock; block++) {
    const columns = columnsOf(block);
    for (let i: usize = 0; i < listed; i++) any |= load<u8>(columnOf(columns, i));
  }
  store<u8>(scratch, any);
}

function shareOf(i: usize): i32 {
  const it = job();
  return load<i32>(it.lists + 4 * (it.chosenCount + it.freeCount + i));
}

function addConstants(constants: usize, sums: usize): void {
  let constant = f64x2.splat(0);
  for (let lane: usize = 0; lane < ROW64; lane += 16) constant = f64x2.add(constant, v128.load(constants + lane));
  addTo(sums, f64x2.extract_lane(constant, 0) + f64x2.extract_lane(constant, 1));
}

/** Turns a line for x into a line above curve(x), in the model's units and for all the ballot's voters. */
function curveLines(ranks: usize, values: usize, shares: usize, constants: usize, counts: usize, table: usize): void {
  if (job().layerSlopes) {
    const lengths = values + ranks * ROW32;
    if (shares) findPoints(lengths, table, shares, constants);
    layTangents(constants, counts);
    if (job().freeCount) curveGains(lengths, constants, counts, table);
  } else {
    if (shares) findLevelPoints(ranks, shares, constants);
    const shortestReach = layTangents(constants, counts);
    if (job().freeCount) levelGains(ranks, shortestReach, constants, counts, table);
  }
}

function sweepLines<Rank>(block: usize, sums: usize, scratch: usize): void {
  const it = job();
  const columns = columnsOf(block);
  const counts = it.counts + block * ROW64;
  const ranks = <usize>load<u32>(it.directory + 8 * block);
  const values = <usize>load<u32>(it.directory + 8 * block, 4);
  const chosenCount = it.chosenCount;
  const freeCount = it.freeCount;
  const hasLayers = it.layerSlopes != 0 && it.mode != Mode.Reweighted;

  // Row 0 of the table is never written: rank 0 is the lowest score, which gains nothing.
  const constants = scratch;
  const table = constants + HEIGHTS + ROW64;
  const shares = table + it.mostRanks * ROW64;
  const seated = shares + ranks * ROW32;
  // Without shares, the points that follow the constants stay 0.
  clear(constants, 2 * ROW64);
  clear(shares, (hasLayers ? 2 : 1) * ranks * ROW32);

  for (let i: usize = 0; i < chosenCount; i++) {
    const column = columnOf(columns, i);
    if (column == 0) continue;
    if (hasLayers) scatter<Rank>(column, seated, 1);
    else addValues<Rank>(column, values, constants);
  }
  let hasShares = false;
  for (let i: usize = 0; i < freeCount; i++) {
    const share = shareOf(i);
    if (share == 0) continue;
    hasShares = true;
    const column = columnOf(columns, chosenCount + i);
    if (column != 0) scatter<Rank>(column, shares, share);
  }

  const isLoss = it.mode == Mode.Losses;
  const slopes = it.layerSlopes - (isLoss ? 8 : 0);
  if (hasLayers && hasShares) layerLines(ranks, values, seated, shares, constants, table, slopes);
  else if (hasLayers) layerGains(ranks, values, seated, constants, table, slopes);
  if (hasLayers && it.curveSlopes) coarsen(ranks, constants, table, it.layerShrink, 0);
  if (it.mode == Mode.Lines && it.curveSlopes) {
    curveLines(ranks, values, hasShares ? shares : 0, constants, counts, table);
  } else {
    if (!hasLayers) copyValues(ranks, values, table);
    if (isLoss && it.curveSlopes) curveLosses(ranks, constants, table);
    if (it.mode == Mode.Reweighted) reweight(ranks, counts, constants, table);
    else coarsen(ranks, constants, table, it.shrink, counts);
  }

  addConstants(constants, sums);
  for (let i: usize = 0; i < freeCount; i++) {
    const column = columnOf(columns, chosenCount + i);
    if (column != 0) addTo(sums + 8 + 8 * i, gather<Rank>(column, table));
  }
}

function sweepSparsely<Rank>(block: usize, sums: usize, constants: usize): void {
  const it = job();
  const columns = columnsOf(block);
  const counts = it.counts + block * ROW64;
  clear(constants, 2 * ROW64);
  for (let i: usize = 0; i < it.chosenCount; i++) addLadderValues<Rank>(columnOf(columns, i), constants);

  if (it.mode == Mode.Lines) {
    const rows = constants + HEIGHTS + ROW64;
    let end = rows;
    for (let i: usize = 0; i < it.freeCount; i++) {
      if (shareOf(i) == 0) continue;
      writeSharer<Rank>(columnOf(columns, it.chosenCount + i), shareOf(i), end);
      end += SHARER_ROW;
    }
    if (end > rows) findSparsePoints(rows, end, constants);
    layTangents(constants, counts);
    addConstants(constants, sums);
    prepareGains<Rank>(constants);
  }
  for (let i: usize = 0; i < it.freeCount; i++) {
    const column = columnOf(columns, it.chosenCount + i);
    if (it.mode == Mode.Lines) addTo(sums + 8 + 8 * i, sparseGains<Rank>(column, constants, counts));
    else addTo(sums + 8 + 8 * i, sparseMerits<Rank>(column, constants, counts));
  }
}

/** Moves the states on by the one chosen candidate, if there is one, and sums the table for each free one. */
function sweepStates(block: usize, sums: usize): void {
  const it = job();
  const columns = columnsOf(block);
  const states = it.statesTo + block * ROW32;
  if (it.chosenCount) advance(columnOf(columns, 0), it.statesFrom + block * ROW32, states, it.nextStates);
  const counts = it.counts + block * ROW64;
  const end = it.chosenCount + it.freeCount;
  let i = it.chosenCount;
  for (; i + 1 < end; i += 2, sums += 16) {
    const two = successorValuesOfTwo(columnOf(columns, i), columnOf(columns, i + 1), states, it.stateValues, counts);
    v128.store(sums, f64x2.add(v128.load(sums, 8), two), 8);
  }
  if (i < end) addTo(sums + 8, successorValues(columnOf(columns, i), states, it.stateValues, counts));
}

/** Adds the blocks' constant, and then each free candidate's gain, to `sums`. Each thread has its own two areas. */
export function sweep(firstBlock: usize, endBlock: usize, sums: usize, scratch: usize): void {
  const it = job();
  for (let block = firstBlock; block < endBlock; block++) {
    if (it.mode != Mode.States && (block - firstBlock) % FETCHED_BLOCKS == 0) {
      fetch(block, min(endBlock, block + FETCHED_BLOCKS), scratch);
    }
    if (it.mode == Mode.States) sweepStates(block, sums);
    else if (it.ladder && it.rankBytes == 1) sweepSparsely<u8>(block, sums, scratch);
    else if (it.ladder) sweepSparsely<u16>(block, sums, scratch);
    else if (it.rankBytes == 1) sweepLines<u8>(block, sums, scratch);
    else sweepLines<u16>(block, sums, scratch);
  }
}
