import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { BallotSummary } from "../ballots/summary.ts";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import { Refusal } from "../runtime/refusal.ts";
import { singleton } from "../runtime/singleton.ts";
import type { PreparedBallots } from "../uploads/prepare.ts";

const CHUNK_BYTES = 1024 * 1024;

/** Storing the largest ballot sets outlasts the usual limit on a transaction. */
export const STORING = { timeout: 10 * 60_000 };

const summaries = singleton("ballot-summaries", () => new LRUCache<string, BallotSummary>({ max: 50 }));

/** Ballots never change, but those that are not published can go at any moment. */
function ballotsGone(): Refusal {
  return new Refusal(
    "conflict",
    "These ballots were replaced, removed or published meanwhile. Look again, then retry.",
  );
}

/** Returns the new ballot set's id. */
export async function storeBallots(
  transaction: Prisma.TransactionClient,
  { sha256, summary, report, blob }: PreparedBallots,
  id: string = randomUUID(),
): Promise<string> {
  // The report goes when the count opens, but every result must still say this.
  const isBudget = [report, ...(report?.files ?? [])].some((read) => read?.format === "pabulib");
  const stored: BallotSummary = isBudget ? { ...summary, ignoresCosts: true } : summary;
  await transaction.ballotSet.createMany({
    data: { id, sha256, summary: stored as unknown as Prisma.InputJsonObject },
  });
  for (let position = 0; position * CHUNK_BYTES < blob.length; position++) {
    const bytes = new Uint8Array(blob.subarray(position * CHUNK_BYTES, (position + 1) * CHUNK_BYTES));
    await transaction.ballotChunk.createMany({ data: { ballotSetId: id, position, bytes } });
  }
  return id;
}

export async function* ballotChunks(ballotSetId: string): AsyncGenerator<Uint8Array> {
  for (let position = 0; ; position++) {
    const chunk = await db().ballotChunk.findUnique({ where: { ballotSetId_position: { ballotSetId, position } } });
    if (!chunk) return;
    yield chunk.bytes;
  }
}

/** In shared memory, so that handing it to a thread copies nothing. */
export async function readBallotBlob(ballotSetId: string): Promise<Uint8Array> {
  const [{ size }] = await db().$queryRaw<[{ size: number }]>`
    SELECT coalesce(sum(length(bytes)), 0)::float8 AS size FROM ballot_chunks WHERE ballot_set_id = ${ballotSetId}`;
  const blob = new Uint8Array(new SharedArrayBuffer(size));
  let offset = 0;
  for await (const chunk of ballotChunks(ballotSetId)) {
    blob.set(chunk, offset);
    offset += chunk.length;
  }
  if (size === 0 || offset < size) throw ballotsGone();
  return blob;
}

export async function readStoredBallots(id: string): Promise<PreparedBallots> {
  const row = await db().ballotSet.findUnique({ where: { id } });
  if (!row) throw ballotsGone();
  const summary = row.summary as unknown as BallotSummary;
  return { sha256: row.sha256, summary, report: null, blob: await readBallotBlob(id) };
}

/** One for each id, in order. */
export async function ballotSummaries(
  ballotSetIds: readonly string[],
  client: Prisma.TransactionClient = db(),
): Promise<BallotSummary[]> {
  const found = new Map(ballotSetIds.map((id) => [id, summaries.get(id)]));
  const missing = [...found.keys()].filter((id) => !found.get(id));
  if (missing.length > 0) {
    const rows = await client.$queryRaw<{ id: string; summary: BallotSummary }[]>`
      SELECT id, summary FROM ballot_sets WHERE id = ANY(${missing}::text[])`;
    for (const { id, summary } of rows) {
      found.set(id, summary);
      summaries.set(id, summary);
    }
  }
  return ballotSetIds.map((id) => {
    const summary = found.get(id);
    if (!summary) throw ballotsGone();
    return summary;
  });
}
