// Each ballot's line, two ballots at a time: a constant, and a gain for each rank.
// But for `reweight`, every number is a whole one below 2^53, so nothing is rounded unless it says so.
// docs/proof-format.md defines the lines.
import { job, ONE_BITS, REWEIGHTED_TOP, ROW32, ROW64 } from "./job";
import { forVoters, leanAt, loadPair, pick, slopeAt } from "./pairs";

/** Turns each layer's own gain into the sum of all up to it. */
function addUpGains(ranks: usize, table: usize, lane: usize): void {
  let gain = f64x2.splat(0);
  for (let at = ROW64 + 2 * lane; at < ranks * ROW64; at += ROW64) {
    gain = f64x2.add(gain, v128.load(table + at));
    v128.store(table + at, gain);
  }
}

/** A line above the sum over approval layers. With `slopes` moved one back, the gains are losses. */
export function layerLines(
  ranks: usize,
  values: usize,
  seated: usize,
  shares: usize,
  constants: usize,
  table: usize,
  slopes: usize,
): void {
  const totals = job().layerTotals;
  const perOffset = f64x2.splat(0.5 / job().window);
  const half = i32x4.splat(1 << (ONE_BITS - 1));
  for (let lane: usize = 0; lane < ROW32; lane += 8) {
    let chosen = i32x4.splat(0);
    let mass = i32x4.splat(0);
    let constant = f64x2.splat(0);
    let upper = loadPair(values + (ranks - 1) * ROW32 + lane);
    for (let at = (ranks - 1) * ROW32 + lane; at >= ROW32; at -= ROW32) {
      chosen = i32x4.add(chosen, v128.load_zero<u64>(seated + at));
      mass = i32x4.add(mass, v128.load_zero<u64>(shares + at));
      const nearest = i32x4.shr_u(i32x4.add(mass, half), ONE_BITS);
      const knots = i32x4.shl(i32x4.add(chosen, nearest), 3);
      const first = <usize>i32x4.extract_lane(knots, 0);
      const second = <usize>i32x4.extract_lane(knots, 1);
      const added = f64x2.convert_low_i32x4_s(nearest);
      const offset = f64x2.convert_low_i32x4_s(i32x4.sub(mass, i32x4.shl(nearest, ONE_BITS)));
      const slope = slopeAt(slopes, first, second, f64x2.pmin(leanAt(offset, perOffset), added));
      const lower = loadPair(values + at - ROW32);
      const width = f64x2.sub(upper, lower);
      upper = lower;
      constant = f64x2.add(constant, f64x2.mul(width, f64x2.sub(pick(totals, first, second), f64x2.mul(slope, added))));
      v128.store(table + 2 * at, f64x2.mul(width, slope));
    }
    v128.store(constants + 2 * lane, constant);
    addUpGains(ranks, table, lane);
  }
}

/** The numbers of `layerLines` where no candidate has a share, sooner. */
export function layerGains(
  ranks: usize,
  values: usize,
  seated: usize,
  constants: usize,
  table: usize,
  slopes: usize,
): void {
  const totals = job().layerTotals;
  for (let lane: usize = 0; lane < ROW32; lane += 8) {
    let first: usize = 0;
    let second: usize = 0;
    let constant = f64x2.splat(0);
    let upper = loadPair(values + (ranks - 1) * ROW32 + lane);
    for (let at = (ranks - 1) * ROW32 + lane; at >= ROW32; at -= ROW32) {
      first += (<usize>load<u32>(seated + at)) << 3;
      second += (<usize>load<u32>(seated + at, 4)) << 3;
      const lower = loadPair(values + at - ROW32);
      const width = f64x2.sub(upper, lower);
      upper = lower;
      constant = f64x2.add(constant, f64x2.mul(width, pick(totals, first, second)));
      v128.store(table + 2 * at, f64x2.mul(width, pick(slopes, first, second)));
    }
    v128.store(constants + 2 * lane, constant);
    addUpGains(ranks, table, lane);
  }
}

/** The gains of the line that is the ballot's plain total. */
export function copyValues(ranks: usize, values: usize, table: usize): void {
  for (let at = ROW32; at < ranks * ROW32; at += 8) v128.store(table + 2 * at, loadPair(values + at));
}

/** Reweighted range voting multiplies a ballot's scores by Δ / (Δ + its total so far). */
export function weightAfter(total: f64): f64 {
  const delta = job().delta * job().topValue;
  return (delta / (delta + total)) * (REWEIGHTED_TOP / job().topValue);
}

/** Weighs each score, and rounds it up. */
export function reweight(ranks: usize, counts: usize, constants: usize, table: usize): void {
  for (let lane: usize = 0; lane < ROW64; lane += 16) {
    const factor = f64x2(weightAfter(load<f64>(constants + lane)), weightAfter(load<f64>(constants + lane, 8)));
    const count = v128.load(counts + lane);
    for (let at = ROW64 + lane; at < ranks * ROW64; at += ROW64) {
      v128.store(table + at, forVoters(v128.load(table + at), factor, count));
    }
  }
}

/** Moves the lines to a coarser unit, rounding up, and multiplies each by its voters unless `counts` is 0. */
export function coarsen(ranks: usize, constants: usize, table: usize, shrink: f64, counts: usize): void {
  const factor = f64x2.splat(shrink);
  for (let lane: usize = 0; lane < ROW64; lane += 16) {
    const count = counts ? v128.load(counts + lane) : f64x2.splat(1);
    v128.store(constants + lane, forVoters(v128.load(constants + lane), factor, count));
    for (let at = ROW64 + lane; at < ranks * ROW64; at += ROW64) {
      v128.store(table + at, forVoters(v128.load(table + at), factor, count));
    }
  }
}
