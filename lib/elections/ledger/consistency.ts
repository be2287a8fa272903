// RFC 9162 consistency proofs: that a later checkpoint's log begins with an earlier one's.
import { bytesToHex } from "@noble/hashes/utils.js";
import { LRUCache } from "lru-cache";
import { consistencyRanges, rootOfHashes, type LeafRange } from "../../audit/write/consistency.ts";
import { leafHash } from "../../audit/merkle.ts";
import { InputError } from "../../ballots/input-error.ts";
import { counted } from "../../ballots/wording.ts";
import { singleton } from "../../runtime/singleton.ts";
import type { PublishedElection } from "../election.ts";
import { currentStatus } from "../views/status.ts";
import { readEntryTexts } from "./events.ts";

/** A power of two, so that a tile of this many entries is a subtree. */
const TILE = 256;

/** A full tile never changes, so a long log is hashed once and not for every request. */
const tileRoots = singleton("log-tiles", () => new LRUCache<string, Uint8Array>({ max: 50_000 }));

async function rootWithinTile(electionId: string, [start, end]: LeafRange): Promise<Uint8Array> {
  const key = end - start === TILE ? `${electionId}/${start}` : null;
  const known = key && tileRoots.get(key);
  if (known) return known;
  const root = rootOfHashes((await readEntryTexts(electionId, [start, end])).map(leafHash));
  if (key) tileRoots.set(key, root);
  return root;
}

/** A subtree larger than a tile starts where a tile does. */
export async function subtreeRoot(electionId: string, [start, end]: LeafRange): Promise<string> {
  const roots: Uint8Array[] = [];
  for (let at = start; at < end; at += TILE)
    roots.push(await rootWithinTile(electionId, [at, Math.min(end, at + TILE)]));
  return bytesToHex(rootOfHashes(roots));
}

export async function consistencyProof(
  election: PublishedElection,
  sizes: { readonly from: number; readonly to?: number },
): Promise<{ from: number; to: number; proof: string[] }> {
  const { logSize } = await currentStatus(election);
  const { from, to = logSize } = sizes;
  if (Math.max(from, to) > logSize) throw new InputError(`The log has only ${counted(logSize, "event")}.`);
  if (from > to) throw new InputError("from must not be above to.");
  const proof: string[] = [];
  for (const range of consistencyRanges(from, to)) proof.push(await subtreeRoot(election.id, range));
  return { from, to, proof };
}
