// Loops down one candidate's ranks in a block. `Rank` is u8 or u16.
import { LANES } from "./job";
import { pick } from "./pairs";

export function rankAt<Rank>(column: usize, lane: usize): usize {
  return <usize>load<Rank>(column + lane * sizeof<Rank>());
}

/** A bit for each ballot whose rank in `column` is above its rank in `floors`. */
export function lanesAbove<Rank>(column: usize, floors: usize): u64 {
  let others: u64 = 0;
  for (let at: usize = 0; at < LANES * sizeof<Rank>(); at += 16) {
    const excess = v128.sub_sat<Rank>(v128.load(column + at), v128.load(floors + at));
    others |= u64(v128.bitmask<Rank>(v128.eq<Rank>(excess, i32x4.splat(0)))) << u64(at / sizeof<Rank>());
  }
  return ~others;
}

function bump(address: usize, amount: i32): void {
  store<i32>(address, load<i32>(address) + amount);
}

/** Adds `amount` to each ballot's tally for the rank that it gives the candidate. */
export function scatter<Rank>(column: usize, tallies: usize, amount: i32): void {
  for (const end = column + LANES * sizeof<Rank>(); column < end; column += 4 * sizeof<Rank>(), tallies += 16) {
    bump(tallies + (rankAt<Rank>(column, 0) << 8), amount);
    bump(tallies + (rankAt<Rank>(column, 1) << 8) + 4, amount);
    bump(tallies + (rankAt<Rank>(column, 2) << 8) + 8, amount);
    bump(tallies + (rankAt<Rank>(column, 3) << 8) + 12, amount);
  }
}

/** Adds to each ballot's total the value of the rank that it gives the candidate. */
export function addValues<Rank>(column: usize, values: usize, totals: usize): void {
  for (
    const end = column + LANES * sizeof<Rank>();
    column < end;
    column += 2 * sizeof<Rank>(), values += 8, totals += 16
  ) {
    const first = v128.load_zero<u32>(values + (rankAt<Rank>(column, 0) << 8));
    const both = v128.load_lane<u32>(values + (rankAt<Rank>(column, 1) << 8) + 4, first, 1);
    v128.store(totals, f64x2.add(v128.load(totals), f64x2.convert_low_i32x4_s(both)));
  }
}

/** Sums each ballot's table entry for the rank that it gives the candidate. */
export function gather<Rank>(column: usize, table: usize): f64 {
  let a: f64 = 0;
  let b: f64 = 0;
  let c: f64 = 0;
  let d: f64 = 0;
  for (const end = column + LANES * sizeof<Rank>(); column < end; column += 4 * sizeof<Rank>(), table += 32) {
    a += load<f64>(table + ((<usize>load<Rank>(column, 0)) << 9), 0);
    b += load<f64>(table + ((<usize>load<Rank>(column, sizeof<Rank>())) << 9), 8);
    c += load<f64>(table + ((<usize>load<Rank>(column, 2 * sizeof<Rank>())) << 9), 16);
    d += load<f64>(table + ((<usize>load<Rank>(column, 3 * sizeof<Rank>())) << 9), 24);
  }
  return a + b + (c + d);
}

/** Sums the values of the states that the ballots would reach with the candidate. A state is its row's offset. */
export function successorValues(column: usize, states: usize, values: usize, counts: usize): f64 {
  let low = f64x2.splat(0);
  let high = f64x2.splat(0);
  for (const end = column + LANES; column < end; column += 4, states += 16, counts += 32) {
    const a = v128.load_zero<u64>(values + load<u32>(states, 0) + ((<usize>load<u8>(column, 0)) << 3));
    const b = v128.load_lane<u64>(values + load<u32>(states, 4) + ((<usize>load<u8>(column, 1)) << 3), a, 1);
    const c = v128.load_zero<u64>(values + load<u32>(states, 8) + ((<usize>load<u8>(column, 2)) << 3));
    const d = v128.load_lane<u64>(values + load<u32>(states, 12) + ((<usize>load<u8>(column, 3)) << 3), c, 1);
    low = f64x2.add(low, f64x2.mul(b, v128.load(counts)));
    high = f64x2.add(high, f64x2.mul(d, v128.load(counts, 16)));
  }
  const sum = f64x2.add(low, high);
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

function weighedPair(row: usize, firstRank: usize, secondRank: usize, count: v128): v128 {
  return f64x2.mul(pick(row, firstRank << 3, secondRank << 3), count);
}

/** `successorValues` of two candidates, who share the reading of each ballot's state and count. */
export function successorValuesOfTwo(a: usize, b: usize, states: usize, values: usize, counts: usize): v128 {
  let even = f64x2.splat(0);
  let odd = f64x2.splat(0);
  for (const end = a + LANES; a < end; a += 2, b += 2, states += 8, counts += 16) {
    const row = values + load<u32>(states);
    even = f64x2.add(even, weighedPair(row, load<u8>(a), load<u8>(b), v128.load_splat<f64>(counts)));
    const next = values + load<u32>(states, 4);
    odd = f64x2.add(odd, weighedPair(next, load<u8>(a, 1), load<u8>(b, 1), v128.load_splat<f64>(counts, 8)));
  }
  return f64x2.add(even, odd);
}

/** Moves each ballot to its state with the candidate. */
export function advance(column: usize, from: usize, to: usize, next: usize): void {
  for (let lane: usize = 0; lane < LANES; lane++) {
    const row = load<u32>(from + 4 * lane) >> 1;
    store<u32>(to + 4 * lane, load<u32>(next + row + ((<usize>load<u8>(column + lane)) << 2)));
  }
}
