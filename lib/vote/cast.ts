// Taking envelopes. The site cannot open them, so all that it checks is whose they are, when they come and how long.
import { createHash } from "node:crypto";
import { z } from "zod";
import type { EnvelopeReceipt } from "../audit/box/vote-receipt.ts";
import { slugField, timeField } from "../audit/fields.ts";
import { signAsSite } from "../audit/write/sign.ts";
import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { GroupCommit } from "../db/group-commit.ts";
import type { PublishedAnnouncement } from "../elections/announcement.ts";
import { envelopeLength } from "../envelopes/envelope.ts";
import { parseInput } from "../runtime/parse-input.ts";
import { Refusal } from "../runtime/refusal.ts";
import { singleton } from "../runtime/singleton.ts";
import { siteSigner } from "../runtime/site-key.ts";
import { VOTE_LIMITS } from "./limits.ts";
import { changeVote, overRefusal, requireVote, type LockedVote } from "./vote.ts";
import { codeSchema, hashCode, holdersOf, refuseWrongCode, type CodeHolder } from "./voter.ts";

export const castSchema = codeSchema.extend({
  after: timeField
    .nullable()
    .optional()
    .describe("The castAt that you last saw. If a ballot was cast since, this one is refused."),
  envelopes: z
    .array(z.strictObject({ contest: slugField, envelope: z.base64() }))
    .min(1)
    .max(VOTE_LIMITS.contestsAVoter)
    .refine((all) => new Set(all.map(({ contest }) => contest)).size === all.length, "must name each contest once"),
});

interface Envelope {
  readonly hash: string;
  readonly contest: string;
  readonly bytes: Buffer;
}

interface Cast {
  readonly codeHash: string;
  readonly after?: string | null;
  readonly envelopes: readonly Envelope[];
}

interface Row {
  readonly hash: string;
  readonly voterId: string | null;
  readonly contest: string;
  readonly codeNumber: number;
  counts: boolean;
}

type Outcome = "taken" | "known" | "wrong-code" | Refusal;

const intake = singleton("votes", () => new GroupCommit<Cast, Outcome>());
const conflict = (message: string): Refusal => new Refusal("conflict", message);

/** `own` is every envelope that this voter has cast, and `seen` those of this cast that the site has from anyone. */
function weigh(vote: LockedVote, voter: CodeHolder, cast: Cast, own: readonly Row[], seen: readonly Row[]): Outcome {
  // After the close no envelope has a voter.
  const isIn = ({ hash, contest }: Envelope): boolean =>
    seen.some(
      (row) => row.hash === hash && row.contest === contest && row.counts && (row.voterId ?? voter.id) === voter.id,
    );
  if (cast.envelopes.every(isIn)) return "known";
  if (vote.state === "upcoming") return conflict("Voting has not opened yet.");
  if (vote.state !== "open") return overRefusal(vote);
  if (voter.voted === "paper") return conflict("You are checked in for a paper ballot, so this code casts nothing.");
  if (seen.length > 0) return conflict("This envelope was handed in before. Seal your ballot again.");
  const foreign = cast.envelopes.find(({ contest }) => voter.contests.length > 0 && !voter.contests.includes(contest));
  if (foreign) return new Refusal("forbidden", `This code has no vote in the contest ${quoted(foreign.contest)}.`);
  if (cast.after !== undefined && cast.after !== (voter.castAt?.toISOString() ?? null)) {
    return conflict("Another ballot was cast with this code meanwhile. Cast this one again to replace it.");
  }
  const timesCast = ({ contest }: Envelope): number =>
    own.filter((row) => row.contest === contest && row.codeNumber === voter.replacedCodes).length;
  if (cast.envelopes.some((envelope) => timesCast(envelope) >= VOTE_LIMITS.castsACode)) {
    return conflict(
      `This code has cast ${VOTE_LIMITS.castsACode} ballots, which is the limit. Ask the commission for a new one.`,
    );
  }
  return "taken";
}

async function takeCasts({ id }: PublishedAnnouncement, vote: LockedVote, casts: readonly Cast[]): Promise<Outcome[]> {
  const { transaction, now } = vote;
  const holders = await holdersOf(
    transaction,
    casts.map(({ codeHash }) => codeHash),
  );
  const sent = casts.flatMap(({ envelopes }) => envelopes);
  const hashes = sent.map(({ hash }) => hash);
  const rows = await transaction.$queryRaw<Row[]>`
    SELECT hash, voter_id AS "voterId", contest, code_number AS "codeNumber", bytes IS NOT NULL AS counts
    FROM cast_envelopes WHERE voter_id = ANY(${holders.map((voter) => voter.id)}::text[]) OR hash = ANY(${hashes}::text[])
    UNION SELECT hash, NULL, contest, 0, true FROM boxed_envelopes WHERE ${vote.isClosed} AND announcement_id = ${id}
      AND contest = ANY(${sent.map(({ contest }) => contest)}::text[]) AND hash = ANY(${hashes}::text[])`;

  const added = new Map<Row, Buffer>();
  const replaced: string[] = [];
  const outcomes = casts.map((cast): Outcome => {
    const holder = holders.find(({ codeHash }) => codeHash === cast.codeHash);
    if (!holder) return "wrong-code";
    const own = rows.filter(({ voterId }) => voterId === holder.id);
    const seen = rows.filter((row) => cast.envelopes.some(({ hash }) => hash === row.hash));
    const voter = own.some((row) => added.has(row)) ? { ...holder, castAt: now } : holder;
    const outcome = weigh(vote, voter, cast, own, seen);
    if (outcome !== "taken") return outcome;
    for (const { hash, contest, bytes } of cast.envelopes) {
      for (const earlier of own.filter((row) => row.contest === contest && row.counts)) {
        earlier.counts = false;
        replaced.push(earlier.hash);
      }
      const row = { hash, contest, voterId: voter.id, codeNumber: voter.replacedCodes, counts: true };
      rows.push(row);
      added.set(row, bytes);
    }
    return outcome;
  });

  if (replaced.length > 0) {
    await transaction.$executeRaw`UPDATE cast_envelopes SET bytes = NULL WHERE hash = ANY(${replaced}::text[])`;
  }
  if (added.size > 0) {
    const json = JSON.stringify(
      [...added].map(([row, bytes]) => ({ ...row, bytes: row.counts ? bytes.toString("base64") : null })),
    );
    await transaction.$executeRaw`
      INSERT INTO cast_envelopes (hash, voter_id, contest, bytes, cast_at, code_number)
      SELECT hash, "voterId", contest, decode(bytes, 'base64'), ${now.toISOString()}::timestamptz, "codeNumber"
      FROM json_to_recordset(${json}::json) AS (hash text, "voterId" text, contest text, bytes text, "codeNumber" int)`;
  }
  return outcomes;
}

function measured({ fingerprint, contests }: PublishedAnnouncement, slug: string, base64: string): Envelope {
  const contest = contests.find((one) => one.slug === slug);
  if (!contest) throw new InputError(`The announcement has no contest ${quoted(slug)}.`);
  const [bytes, length] = [Buffer.from(base64, "base64"), envelopeLength({ announcement: fingerprint, contest })];
  if (bytes.length === length) return { hash: createHash("sha256").update(bytes).digest("hex"), contest: slug, bytes };
  throw new InputError(`Every envelope of ${quoted(slug)} has ${length} bytes, and this one has ${bytes.length}.`);
}

/** Answers once the envelopes are durable. Sending them again gives the same receipts, after the close too. */
export async function castEnvelopes(
  slug: string,
  input: unknown,
  client: string,
): Promise<{ isNew: boolean; receipts: EnvelopeReceipt[] }> {
  const announcement = await requireVote(slug);
  const { code, after, envelopes: given } = parseInput(castSchema, input);
  const envelopes = given.map(({ contest, envelope }) => measured(announcement, contest, envelope));
  if (new Set(envelopes.map(({ hash }) => hash)).size < envelopes.length) {
    throw new InputError("One envelope is given for two contests.");
  }
  const outcome = await intake.add(
    announcement.id,
    { codeHash: hashCode(announcement, code), after, envelopes },
    (casts) => changeVote(announcement, (vote) => takeCasts(announcement, vote, casts)),
  );
  if (outcome === "wrong-code") return refuseWrongCode(client);
  if (typeof outcome !== "string") throw outcome;
  const header = { format: "winnerset-cast", version: 3, announcement: announcement.fingerprint } as const;
  const receipts = envelopes.map(({ contest, hash }) =>
    signAsSite({ ...header, contest, envelope: hash }, siteSigner()),
  );
  return { isNew: outcome === "taken", receipts };
}
