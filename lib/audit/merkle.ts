import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, concatBytes, hexToBytes } from "@noble/hashes/utils.js";
import { utf8 } from "./encoding.ts";

const HASH_BYTES = 32;
const LEAF = Uint8Array.of(0);
const NODE = Uint8Array.of(1);

/** All that is needed to extend a Merkle tree of RFC 9162. */
export interface LogState {
  readonly size: number;
  /** The roots of its full subtrees, one for each set bit of `size`, largest first, end to end. */
  readonly frontier: Uint8Array;
}

export const EMPTY_LOG: LogState = { size: 0, frontier: new Uint8Array(0) };

export function leafHash(entryText: string): Uint8Array {
  return sha256(concatBytes(LEAF, utf8(entryText)));
}

export function nodeHash(left: Uint8Array, right: Uint8Array): Uint8Array {
  return sha256(concatBytes(NODE, left, right));
}

function subtreeRoots({ size, frontier }: LogState): Uint8Array[] {
  const length = size.toString(2).replaceAll("0", "").length;
  if (frontier.length !== length * HASH_BYTES) throw new RangeError(`The frontier does not fit a log of ${size}.`);
  return Array.from({ length }, (_, at) => frontier.subarray(at * HASH_BYTES, (at + 1) * HASH_BYTES));
}

export function appendLeaf(log: LogState, entryText: string): LogState {
  const roots = subtreeRoots(log);
  let hash = leafHash(entryText);
  let kept = roots.length;
  for (let size = log.size; size % 2 === 1; size = (size - 1) / 2) hash = nodeHash(roots[--kept], hash);
  return { size: log.size + 1, frontier: concatBytes(log.frontier.subarray(0, kept * HASH_BYTES), hash) };
}

/** In hex. */
export function logRoot(log: LogState): string {
  if (log.size === 0) return bytesToHex(sha256(new Uint8Array(0)));
  return bytesToHex(subtreeRoots(log).reduceRight((right, left) => nodeHash(left, right)));
}

/** The inclusion proof of the next leaf in the tree that will end with it: the frontier, smallest first. */
export function nextLeafProof(log: LogState): string[] {
  return subtreeRoots(log).map(bytesToHex).reverse();
}

/** The root that a last leaf and its proof lead to: every sibling is on the left. Null if the length is wrong. */
export function rootFromLastLeaf(entryText: string, index: number, proof: readonly string[]): string | null {
  if (proof.length !== index.toString(2).replaceAll("0", "").length) return null;
  return bytesToHex(proof.reduce((hash, sibling) => nodeHash(hexToBytes(sibling), hash), leafHash(entryText)));
}
