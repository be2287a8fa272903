// Who a code belongs to. Codes are stored as hashes alone.
import { createHash } from "node:crypto";
import { z } from "zod";
import { readVote, type Vote } from "../announcements/vote-state.ts";
import { enforceClientRateLimit } from "../db/allowances.ts";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import { GroupCommit } from "../db/group-commit.ts";
import { readAmendments, requireAnnouncement, type PublishedAnnouncement } from "../elections/announcement.ts";
import { readCode } from "../envelopes/code.ts";
import type { BallotContest, VoterStatus } from "../envelopes/voting.ts";
import { parseInput } from "../runtime/parse-input.ts";
import { Refusal } from "../runtime/refusal.ts";
import { singleton } from "../runtime/singleton.ts";
import { VOTE_LIMITS } from "./limits.ts";
import { contestedAmong, onBallot, requireVote } from "./vote.ts";

export const codeSchema = z.strictObject({ code: z.string().max(500).describe("As printed, or the whole link.") });

export interface CodeHolder {
  readonly id: string;
  readonly codeHash: string;
  readonly contests: string[];
  readonly voted: VoterStatus["voted"];
  readonly replacedCodes: number;
  readonly castAt: Date | null;
}

/** A fast hash is enough for 100 random bits. */
export function hashCode({ fingerprint }: PublishedAnnouncement, code: string): string {
  return createHash("sha256")
    .update(`${fingerprint} ${readCode(code)}`)
    .digest("hex");
}

export function holdersOf(client: Prisma.TransactionClient, codeHashes: readonly string[]): Promise<CodeHolder[]> {
  return client.$queryRaw`
    SELECT id, hash AS "codeHash", contests, voted, replaced_codes AS "replacedCodes",
      (SELECT max(cast_at) FROM cast_envelopes WHERE voter_id = voters.id) AS "castAt"
    FROM voter_codes JOIN voters ON id = voter_id WHERE hash = ANY(${codeHashes}::text[])`;
}

/** Only wrong codes use up an address's allowance, so that a hall full of voters is never locked out by one guesser. */
export async function refuseWrongCode(client: string): Promise<never> {
  await enforceClientRateLimit("code", client);
  throw new Refusal(
    "forbidden",
    "This code is not on the roll of this vote. It may be mistyped, or have been replaced.",
  );
}

type Standing = { readonly voter?: CodeHolder; readonly vote: Vote };

/** Every voter asks once, so in a rush they share their queries, as casts share a commit. */
const lookUps = singleton("voters", () => new GroupCommit<string, Standing>());

async function standingsOf(announcement: PublishedAnnouncement, codeHashes: readonly string[]): Promise<Standing[]> {
  const holders = await holdersOf(db(), codeHashes);
  const vote = await readVote(announcement);
  return codeHashes.map((hash) => ({ voter: holders.find(({ codeHash }) => codeHash === hash), vote }));
}

export async function voterStatus(slug: string, input: unknown, client: string): Promise<VoterStatus> {
  const announcement = await requireVote(slug);
  const codeHash = hashCode(announcement, parseInput(codeSchema, input).code);
  const { voter, vote } = await lookUps.add(announcement.id, codeHash, (hashes) => standingsOf(announcement, hashes));
  if (!voter) return refuseWrongCode(client);
  const { state, amendments } = vote;
  return {
    state,
    voted: voter.castAt ? "online" : voter.voted,
    castAt: state === "closed" ? null : (voter.castAt?.toISOString() ?? null),
    contests: contestedAmong(announcement, amendments, voter.contests).map((contest) => onBallot(contest, amendments)),
  };
}

/** The ballot of a voter in those contests, or with none in all. */
export async function trialBallot(slug: string, contests: readonly string[]): Promise<BallotContest[]> {
  const announcement = await requireAnnouncement(slug);
  const amendments = await readAmendments(announcement);
  return contestedAmong(announcement, amendments, contests)
    .slice(0, VOTE_LIMITS.contestsAVoter)
    .map((contest) => onBallot(contest, amendments));
}
