// The search tree in the database. A worker claims the open subtree with the highest bound, searches
// it for a while, and stores its piece of the proof with the subtrees that it left open.
import { db } from "../../db/client.ts";
import { Prisma } from "../../db/generated/client.ts";
import { LIVE_RUNNERS } from "../../db/runners.ts";
import type { Rules } from "../../quality/rules.ts";
import type { SearchNode } from "../../search/searcher.ts";
import { recordBound } from "../views/bound-history.ts";
import type { PublishedElection } from "../election.ts";
import type { StoredPiece } from "./proofs.ts";
import type { StoredSlice } from "./solver-tasks.ts";

const BOUND_PLACES = 6;
const PIECES_AT_ONCE = 200;

export interface ClaimedSubtree {
  readonly id: string;
  readonly node: SearchNode;
  readonly bound: number;
}

/** A decimal strictly above `bound`, whatever the float's own rounding. */
function decimalAbove(bound: number): string {
  const above = bound + Math.abs(bound) * 2 ** -50 + 10 ** -BOUND_PLACES;
  // From here on toFixed writes an exponent. A tiny Δ makes Q that large.
  return above < 1e21 ? above.toFixed(BOUND_PLACES) : String(BigInt(above));
}

/** The share of all allowed winner sets that lie in a node. As in the tree search, a count is taken to halve it. */
function shareOf({ seats, lot, require, exclude }: Rules, { chosen, rejected, counts = [] }: SearchNode): number {
  let free = lot.length - require.length - exclude.length;
  let left = seats - require.length;
  let share = 2 ** -counts.length;
  for (const candidate of chosen) if (!require.includes(candidate)) share *= left-- / free--;
  for (const candidate of rejected) if (!exclude.includes(candidate)) share *= (free - left) / free--;
  return share;
}

export async function plantTree({ id: electionId }: PublishedElection, upperBound: string): Promise<void> {
  await db().$transaction(async (transaction) => {
    const { count } = await transaction.search.updateMany({
      where: { electionId, phase: "waiting" },
      data: { phase: "searching", subtreesOpen: 1, revision: { increment: 1 } },
    });
    const root = { electionId, node: { chosen: [], rejected: [] }, bound: Number(upperBound) };
    if (count > 0) await transaction.subtree.createMany({ data: root });
  });
}

/** A claim lapses with its runner's heartbeat. A runner does one task at a time, so its own old claims are free too. */
export async function claimSubtree(election: PublishedElection, runnerId: string): Promise<ClaimedSubtree | undefined> {
  const [claimed] = await db().$queryRaw<ClaimedSubtree[]>`
    UPDATE subtrees SET claimed_by = ${runnerId} WHERE id = (
      SELECT id FROM subtrees
      WHERE election_id = ${election.id} AND NOT done
        AND (claimed_by IS NULL OR claimed_by = ${runnerId} OR claimed_by NOT IN (${Prisma.raw(LIVE_RUNNERS)}))
      ORDER BY bound DESC LIMIT 1 FOR UPDATE SKIP LOCKED
    )
    RETURNING id, node, bound`;
  return claimed;
}

/**
 * Stores a slice unless another worker did first. Its best set must already be submitted, since
 * what it closed was closed against that set. Returns the size of the proof so far.
 */
export function completeSubtree(
  election: PublishedElection,
  claimed: ClaimedSubtree,
  slice: StoredSlice,
): Promise<number> {
  const electionId = election.id;
  return db().$transaction(async (transaction) => {
    // The update locks the search's row, so the open subtrees are counted and bounded by one worker at a time.
    const search = await transaction.search.update({ where: { electionId }, data: { revision: { increment: 1 } } });
    const { count } = await transaction.subtree.updateMany({
      where: { id: claimed.id, done: false },
      data: { done: true, tree: slice.tree },
    });
    if (count === 0) return search.proofBytes;
    await transaction.subtree.createMany({
      data: slice.open.map(({ node, bound }) => ({
        electionId,
        node: node as unknown as Prisma.InputJsonObject,
        bound: Math.min(bound, claimed.bound),
      })),
    });

    const subtreesOpen = search.subtreesOpen - 1 + slice.open.length;
    const proofBytes = search.proofBytes + slice.tree.length;
    await transaction.search.updateMany({
      where: { electionId },
      data: {
        phase: subtreesOpen === 0 ? "checking" : "searching",
        subtreesDone: search.subtreesDone + 1,
        subtreesOpen,
        settledShare: Math.min(1, search.settledShare + slice.settledShare * shareOf(election.rules, claimed.node)),
        proofBytes,
        upperBound: await tightenBound(transaction, electionId, search.upperBound),
      },
    });
    return proofBytes;
  });
}

/** Every set is in an open subtree, or is no better than the record. */
async function tightenBound(
  transaction: Prisma.TransactionClient,
  electionId: string,
  present: string,
): Promise<string> {
  const [{ bound }] = await transaction.$queryRaw<[{ bound: number }]>`
    SELECT greatest(q::float8, (SELECT max(bound) FROM subtrees WHERE election_id = ${electionId} AND NOT done)) AS bound
    FROM elections JOIN submissions ON election_id = id AND number = record_number WHERE id = ${electionId}`;
  const lowered = decimalAbove(bound);
  if (Number(lowered) >= Number(present)) return present;
  await recordBound(transaction, electionId, lowered);
  return lowered;
}

export async function readPieces({ id: electionId }: PublishedElection): Promise<StoredPiece[]> {
  const pieces: StoredPiece[] = [];
  const ids = (await db().subtree.findMany({ where: { electionId, done: true }, select: { id: true } })).map(
    ({ id }) => id,
  );
  for (let start = 0; start < ids.length; start += PIECES_AT_ONCE) {
    const where = { id: { in: ids.slice(start, start + PIECES_AT_ONCE) } };
    const rows = await db().subtree.findMany({ where, select: { node: true, tree: true } });
    pieces.push(...(rows as unknown as StoredPiece[]));
  }
  return pieces;
}
