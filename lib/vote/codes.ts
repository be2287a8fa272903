// Getting codes to voters. A code is shown once, or made by the worker as it sends the mail.
import { randomUUID } from "node:crypto";
import { z } from "zod";
import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { Prisma } from "../db/generated/client.ts";
import type { PublishedAnnouncement } from "../elections/announcement.ts";
import { newCode } from "../envelopes/code.ts";
import { parseInput } from "../runtime/parse-input.ts";
import { Refusal } from "../runtime/refusal.ts";
import { settings } from "../runtime/settings.ts";
import { HAS_ADDRESS, PARTS } from "./roll-parts.ts";
import { addressSchema } from "./roll-queries.ts";
import { changeVote, refuseIfOver, requireOwnVote, type LockedVote } from "./vote.ts";
import { hashCode } from "./voter.ts";

/** A statement over more rows could outlast the connection's patience. */
const BATCH = 10_000;

const by = z.enum(["mail", "hand"]).describe("With hand, the answer holds the codes, this once.");

export const handOutSchema = z.strictObject({
  by,
  again: z
    .boolean()
    .optional()
    .describe("Replaces the codes that were handed out by hand and have not voted. Default: those who have no code."),
});
export const replacementSchema = z.strictObject({ by, email: addressSchema.optional().describe("Their new address.") });

export interface HandedOut {
  readonly id: string;
  readonly name: string;
  readonly email: string | null;
  /** Absent where the site mails it. */
  readonly code?: string;
}

export async function inBatches(rows: readonly unknown[], write: (json: string) => Promise<unknown>): Promise<void> {
  for (let first = 0; first < rows.length; first += BATCH)
    await write(JSON.stringify(rows.slice(first, first + BATCH)));
}

const idsIn = (json: string): Prisma.Sql => Prisma.sql`ANY(ARRAY(SELECT json_array_elements_text(${json}::json)))`;

/** One more code for each voter, by their id. */
export async function makeCodes(
  announcement: PublishedAnnouncement,
  { transaction }: LockedVote,
  voterIds: readonly string[],
): Promise<Map<string, string>> {
  const codes = new Map(voterIds.map((id) => [id, newCode()]));
  await inBatches(
    [...codes].map(([id, code]) => ({ id, hash: hashCode(announcement, code) })),
    (json) => transaction.$executeRaw`
      INSERT INTO voter_codes (hash, voter_id) SELECT hash, id FROM json_to_recordset(${json}::json) AS (id text, hash text)`,
  );
  return codes;
}

/** It also drops any mail that they wait for. */
function markHandedOut({ transaction }: LockedVote, way: "mail" | "hand", voterIds: readonly string[]): Promise<void> {
  return inBatches(
    voterIds,
    (json) => transaction.$executeRaw`
      WITH dropped AS (DELETE FROM voter_mails WHERE voter_id = ${idsIn(json)})
      UPDATE voters SET handed_out = ${way} WHERE id = ${idsIn(json)}`,
  );
}

export async function giveCodes(
  announcement: PublishedAnnouncement,
  vote: LockedVote,
  voterIds: readonly string[],
): Promise<Map<string, string>> {
  await markHandedOut(vote, "hand", voterIds);
  return makeCodes(announcement, vote, voterIds);
}

export async function queueMails(
  vote: LockedVote,
  kind: "code" | "reminder",
  voterIds: readonly string[],
): Promise<void> {
  if (kind === "code") await markHandedOut(vote, "mail", voterIds);
  await inBatches(
    voterIds.map((voter) => ({ id: randomUUID(), voter })),
    (json) => vote.transaction.$executeRaw`
      INSERT INTO voter_mails (id, voter_id, kind, due_at)
      SELECT id, voter, ${kind}, now() FROM json_to_recordset(${json}::json) AS (id text, voter text)
      ON CONFLICT (voter_id) DO UPDATE SET due_at = now(), tries = 0`,
  );
}

function requireMail(): void {
  if (settings().mail) return;
  throw new Refusal("conflict", "This site has no mail server. Hand out the codes on slips or in a spreadsheet.");
}

/** Ends the codes that these voters have, counts that in public, and gets each of them a new one. */
async function issue(
  announcement: PublishedAnnouncement,
  vote: LockedVote,
  way: "mail" | "hand",
  voters: readonly HandedOut[],
): Promise<HandedOut[]> {
  const ids = voters.map(({ id }) => id);
  await inBatches(
    ids,
    (json) => vote.transaction.$executeRaw`
      WITH ended AS (DELETE FROM voter_codes WHERE voter_id = ${idsIn(json)} RETURNING voter_id),
        counted AS (UPDATE voters SET replaced_codes = replaced_codes + 1 WHERE id IN (SELECT voter_id FROM ended) RETURNING 1)
      UPDATE votes SET replaced_codes = replaced_codes + (SELECT count(*) FROM counted)
      WHERE announcement_id = ${announcement.id}`,
  );
  if (way === "mail") await queueMails(vote, "code", ids);
  const codes = way === "hand" ? await giveCodes(announcement, vote, ids) : undefined;
  return voters.map(({ id, name, email }) => ({ id, name, email, code: codes?.get(id) }));
}

export async function handOutCodes(commissionId: string, slug: string, input: unknown): Promise<HandedOut[]> {
  const announcement = await requireOwnVote(commissionId, slug);
  const { by: way, again = false } = parseInput(handOutSchema, input);
  if (way === "mail") requireMail();
  const part = again ? PARTS.unusedSlips : PARTS.noCode;
  return changeVote(announcement, async (vote) => {
    refuseIfOver(vote);
    const voters = await vote.transaction.$queryRaw<HandedOut[]>`
      SELECT id, name, email FROM voters WHERE announcement_id = ${announcement.id}
        AND ${part} AND (${way} = 'hand' OR ${HAS_ADDRESS}) ORDER BY position`;
    return issue(announcement, vote, way, voters);
  });
}

/** A ballot that the old code cast stands until the new one replaces it. */
export async function replaceCode(commissionId: string, slug: string, id: string, input: unknown): Promise<HandedOut> {
  const announcement = await requireOwnVote(commissionId, slug);
  const { by: way, email } = parseInput(replacementSchema, input);
  if (way === "mail") requireMail();
  return changeVote(announcement, async (vote) => {
    refuseIfOver(vote);
    const where = { id, announcementId: announcement.id };
    if (email) await vote.transaction.voter.updateMany({ where, data: { email } });
    const voter = await vote.transaction.voter.findFirst({ where });
    if (!voter) throw new Refusal("not-found", "The roll has no such voter.");
    if (voter.voted) throw new Refusal("conflict", `${quoted(voter.name)} is checked in for a paper ballot.`);
    if (way === "mail" && !voter.email) throw new InputError(`${quoted(voter.name)} has no address. Give one.`);
    return (await issue(announcement, vote, way, [voter]))[0];
  });
}

/** To those who have a code and an address, and have not voted. Returns how many. */
export async function sendReminders(commissionId: string, slug: string): Promise<number> {
  const announcement = await requireOwnVote(commissionId, slug);
  requireMail();
  return changeVote(announcement, async (vote) => {
    refuseIfOver(vote);
    if (vote.state === "upcoming") throw new Refusal("conflict", "Voting has not opened yet.");
    const voters = await vote.transaction.$queryRaw<{ id: string }[]>`
      SELECT id FROM voters WHERE announcement_id = ${announcement.id} AND ${PARTS.toRemind}`;
    await queueMails(
      vote,
      "reminder",
      voters.map(({ id }) => id),
    );
    return voters.length;
  });
}
