import { allocateLevels, blankLevel, type Ballots, type Levels } from "./ballots.ts";

const SMALL_GROUP = 12;

/** The canonical order: by the first candidate's score, lowest first and blank last, then by the second's, and so on. */
export function sortBallots(ballots: Ballots): Ballots {
  const width = ballots.candidates.length;
  const order = sortedOrder(ballots);
  const levels = allocateLevels(ballots.scale, ballots.levels.length);
  const [source, target] = [ballots.levels, levels].map((array) => new DataView(array.buffer, array.byteOffset));
  const rowBytes = width * levels.BYTES_PER_ELEMENT;
  for (let pattern = 0; pattern < order.length; pattern++) {
    const from = order[pattern] * rowBytes;
    const to = pattern * rowBytes;
    let byte = 0;
    for (; byte + 4 <= rowBytes; byte += 4) target.setInt32(to + byte, source.getInt32(from + byte, true), true);
    for (; byte < rowBytes; byte++) target.setUint8(to + byte, source.getUint8(from + byte));
  }
  return { ...ballots, counts: order.map((pattern) => ballots.counts[pattern]), levels };
}

/** Negative when the pattern that starts at `a` comes before the one that starts at `b`. */
function comparePatterns(levels: Levels, a: number, b: number, length: number): number {
  for (let column = 0; column < length; column++) {
    const difference = levels[a + column] - levels[b + column];
    if (difference !== 0) return difference;
  }
  return 0;
}

/** A radix sort from the first column on. Each pass takes as many columns as the group's size pays for. */
function sortedOrder({ candidates, scale, counts, levels }: Ballots): Uint32Array {
  const width = candidates.length;
  const radix = blankLevel(scale) + 1;
  const order = new Uint32Array(counts.length).map((_, pattern) => pattern);
  const moved = new Uint32Array(order.length);
  const keys = new Uint16Array(order.length);
  const ends = new Uint32Array(2 ** 16 + 1);
  const groups = [{ start: 0, end: order.length, column: 0 }];

  for (let group = groups.pop(); group; group = groups.pop()) {
    const { start, end, column } = group;
    const compare = (a: number, b: number): number =>
      comparePatterns(levels, a * width + column, b * width + column, width - column);
    if (end - start <= SMALL_GROUP) {
      insertionSort(order, start, end, compare);
      continue;
    }
    if (8 * (end - start) < radix) {
      order.subarray(start, end).sort(compare);
      continue;
    }
    let next = column + 1;
    let buckets = radix;
    for (; next < width && buckets * radix <= Math.min(2 ** 16, 8 * (end - start)); next++) buckets *= radix;

    ends.fill(0, 0, buckets + 1);
    for (let at = start; at < end; at++) {
      let key = 0;
      for (let row = order[at] * width, cell = column; cell < next; cell++) key = key * radix + levels[row + cell];
      keys[at] = key;
      ends[key + 1]++;
    }
    ends[0] = start;
    for (let key = 0; key < buckets; key++) {
      const size = ends[key + 1];
      ends[key + 1] += ends[key];
      if (size > 1 && next < width) groups.push({ start: ends[key], end: ends[key + 1], column: next });
    }
    for (let at = start; at < end; at++) moved[ends[keys[at]]++] = order[at];
    for (let at = start; at < end; at++) order[at] = moved[at];
  }
  return order;
}

function insertionSort(
  order: Uint32Array,
  start: number,
  end: number,
  compare: (a: number, b: number) => number,
): void {
  for (let next = start + 1; next < end; next++) {
    const pattern = order[next];
    let at = next;
    for (; at > start && compare(order[at - 1], pattern) > 0; at--) order[at] = order[at - 1];
    order[at] = pattern;
  }
}
