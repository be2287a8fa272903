import { nodeHash } from "../merkle.ts";

/** The size of the left subtree: the largest power of two below `size`. */
function leftSize(size: number): number {
  let left = 1;
  while (2 * left < size) left *= 2;
  return left;
}

/** The root over one or more leaf hashes. Roots of subtrees will do too, if all but the last are full and equally high. */
export function rootOfHashes(hashes: readonly Uint8Array[]): Uint8Array {
  if (hashes.length === 1) return hashes[0];
  const left = leftSize(hashes.length);
  return nodeHash(rootOfHashes(hashes.slice(0, left)), rootOfHashes(hashes.slice(left)));
}

export type LeafRange = readonly [start: number, end: number];

/** The subtrees whose roots prove that the first `from` leaves begin the first `to`, in the order of RFC 9162, 2.1.4.1. */
export function consistencyRanges(from: number, to: number): LeafRange[] {
  const ranges: LeafRange[] = [];
  let [start, end] = [0, to];
  while (end !== from) {
    const middle = start + leftSize(end - start);
    ranges.unshift(from <= middle ? [middle, end] : [start, middle]);
    [start, end] = from <= middle ? [start, middle] : [middle, end];
  }
  // A subtree that starts at 0 is the older tree itself, whose root the verifier has.
  return start === 0 ? ranges : [[start, end], ...ranges];
}
