// Psi on a long ladder, as with averaged blanks. A table with a row for each rank would go mostly unread, so each
// score above the lowest is worked out where it stands. The numbers are those that a table would give.
import { lanesAbove, rankAt } from "./columns";
import { HEIGHTS, POINTS, REACHES, SLOPES, STARTS } from "./curve";
import { job, LANES, Mode, ONE, ONE_BITS, ROW64 } from "./job";
import { asIntegers } from "./pairs";
import { weightAfter } from "./stages";

/** A sharer's row holds each ballot's value for them, and then their share, twice. */
export const SHARER_ROW = ROW64 + 16;

/** The points are no longer needed by then. */
const RANKS_IN_REACH = POINTS;
const EMPTY_COLUMN: usize = 0;

function valuePair<Rank>(ladder: usize, column: usize, lane: usize): v128 {
  const first = v128.load_zero<u32>(ladder + 4 * rankAt<Rank>(column, lane));
  return f64x2.convert_low_i32x4_s(v128.load_lane<u32>(ladder + 4 * rankAt<Rank>(column, lane + 1), first, 1));
}

export function addLadderValues<Rank>(column: usize, totals: usize): void {
  const ladder = job().ladder;
  for (let lane: usize = 0; lane < LANES; lane += 2, totals += 16) {
    v128.store(totals, f64x2.add(v128.load(totals), valuePair<Rank>(ladder, column, lane)));
  }
}

export function writeSharer<Rank>(column: usize, share: i32, row: usize): void {
  const ladder = job().ladder;
  for (let lane: usize = 0; lane < LANES; lane += 2) v128.store(row + 8 * lane, valuePair<Rank>(ladder, column, lane));
  v128.store(row, f64x2.splat(share), ROW64);
}

/** The points of `findPoints`, by Newton's method from the top: each quotient tells which values the next one caps. */
export function findSparsePoints(rows: usize, end: usize, constants: usize): void {
  const nudge = floor(job().window / 4);
  const top = job().topValue;
  for (let lane: usize = 0; lane < ROW64; lane += 16) v128.store(constants + lane, f64x2.splat(top), POINTS);
  // A bit for each pair of ballots. Going round them all leaves the processor few branches to guess.
  for (let unsettled: u32 = u32.MAX_VALUE; unsettled != 0;) {
    let left = unsettled;
    for (unsettled = 0; left != 0; left &= left - 1) {
      const pair = ctz(left);
      const point = v128.load(constants + 16 * pair, POINTS);
      let below = f64x2.splat(0);
      let capped = f64x2.splat(0);
      let highest = f64x2.splat(0);
      for (let row = rows; row < end; row += SHARER_ROW) {
        const value = v128.load(row + 16 * pair);
        const share = v128.load(row, ROW64);
        const isCapped = f64x2.gt(value, point);
        const uncapped = v128.andnot(value, isCapped);
        capped = f64x2.add(capped, v128.and(share, isCapped));
        below = f64x2.add(below, f64x2.mul(share, uncapped));
        highest = f64x2.pmax(highest, uncapped);
      }
      const high = f64x2.mul(below, f64x2.splat(1 / ONE));
      const low = f64x2.div(f64x2.add(below, f64x2.splat(nudge * top)), f64x2.sub(f64x2.splat(ONE + nudge), capped));
      const next = f64x2.floor(v128.bitselect(high, low, f64x2.ge(high, f64x2.splat(top))));
      v128.store(constants + 16 * pair, next, POINTS);
      unsettled |= (<u32>v128.any_true(f64x2.lt(next, highest))) << pair;
    }
  }
}

/** Readies the tangents for `sparseGains`: starts and reaches as integers, and the highest rank that is within reach. */
export function prepareGains<Rank>(constants: usize): void {
  const it = job();
  for (let lane: usize = 0; lane < ROW64; lane += 16) {
    v128.store(constants + lane, asIntegers(v128.load(constants + lane, STARTS)), STARTS);
    v128.store(constants + lane, asIntegers(v128.load(constants + lane, REACHES)), REACHES);
  }
  const top = <i64>it.topValue;
  for (let lane: usize = 0; lane < LANES; lane++) {
    const cell = <usize>(min(load<i64>(constants + 8 * lane, REACHES), top) >> ONE_BITS);
    store<Rank>(constants + lane * sizeof<Rank>(), load<Rank>(it.ranksOfCells + 4 * cell), RANKS_IN_REACH);
  }
}

function curveOf(totals: usize, slopes: usize, x: i64): f64 {
  const cell = (<usize>(x >> ONE_BITS)) << 3;
  return load<f64>(totals + cell) + load<f64>(slopes + cell) * <f64>((<i32>x) & (<i32>ONE - 1));
}

/** The candidate's gain over all the block's voters, once the tangents are laid. */
export function sparseGains<Rank>(column: usize, constants: usize, counts: usize): f64 {
  const ladder = job().ladder;
  const totals = job().curveTotals;
  const slopes = job().curveSlopes;
  const shrink = job().shrink;
  const bent = lanesAbove<Rank>(column, constants + RANKS_IN_REACH);
  let sum: f64 = 0;
  for (let lanes = lanesAbove<Rank>(column, EMPTY_COLUMN) & ~bent; lanes != 0; lanes &= lanes - 1) {
    const lane = <usize>ctz(lanes);
    const gain = load<f64>(constants + 8 * lane, SLOPES) * <f64>load<i32>(ladder + 4 * rankAt<Rank>(column, lane));
    sum += load<f64>(counts + 8 * lane) * ceil(gain * shrink);
  }
  for (let lanes = bent; lanes != 0; lanes &= lanes - 1) {
    const lane = <usize>ctz(lanes);
    const ballot = constants + 8 * lane;
    const value = <i64>load<u32>(ladder + 4 * rankAt<Rank>(column, lane));
    const reach = load<i64>(ballot, REACHES);
    const onTangent = min(value, reach);
    const onCurve = curveOf(totals, slopes, load<i64>(ballot, STARTS) + value + reach - onTangent);
    const gain = load<f64>(ballot, SLOPES) * <f64>(<i32>onTangent) + (onCurve - load<f64>(ballot, HEIGHTS));
    sum += load<f64>(counts + 8 * lane) * ceil(gain * shrink);
  }
  return sum;
}

/** What `curveLosses` or `reweight` would give the candidate, where `totals` are the ballots' for the chosen. */
export function sparseMerits<Rank>(column: usize, totals: usize, counts: usize): f64 {
  const it = job();
  let sum: f64 = 0;
  for (let lanes = lanesAbove<Rank>(column, EMPTY_COLUMN); lanes != 0; lanes &= lanes - 1) {
    const lane = <usize>ctz(lanes);
    const value = <f64>load<i32>(it.ladder + 4 * rankAt<Rank>(column, lane));
    const total = load<f64>(totals + 8 * lane);
    let merit: f64;
    if (it.mode == Mode.Reweighted) merit = weightAfter(total) * value;
    else {
      const without = curveOf(it.curveTotals, it.curveSlopes, max(<i64>(total - value), 0));
      merit = (curveOf(it.curveTotals, it.curveSlopes, <i64>total) - without) * it.shrink;
    }
    sum += load<f64>(counts + 8 * lane) * ceil(merit);
  }
  return sum;
}
