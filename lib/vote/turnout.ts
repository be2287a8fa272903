// What the commission sees of its vote: who has voted, but never when, and nothing of any envelope.
import { z } from "zod";
import { nameKey } from "../ballots/names.ts";
import { db } from "../db/client.ts";
import { Prisma } from "../db/generated/client.ts";
import { lineOfText } from "../runtime/parse-input.ts";
import { settings } from "../runtime/settings.ts";
import { closeIfDue } from "./close.ts";
import { HAS_VOTED, PARTS, VOTED, type RollPart } from "./roll-parts.ts";
import { contestedAmong, requireOwnVote } from "./vote.ts";

const ROLL = Prisma.sql`voters LEFT JOIN voter_mails ON voter_id = voters.id`;

export const rollQuerySchema = z.object({
  only: z.enum(Object.keys(PARTS) as [RollPart]).default("all"),
  search: lineOfText(300).default("").describe("Part of a name or an address."),
});

export const listedVoterSchema = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string().nullable(),
  contests: z.array(z.string()).nullable().describe("Null for all."),
  hasVoted: z.boolean(),
  voted: z.enum(["online", "paper"]).nullable(),
  isLate: z.boolean(),
  handedOut: z.enum(["mail", "hand"]).nullable().describe("Null while they have no code."),
  replacedCodes: z.int(),
  mail: z.enum(["waiting", "failed"]).nullable().describe("Of a mail that has not gone."),
  mailError: z.string().nullable().describe("The mail server's last answer."),
});

export type ListedVoter = z.infer<typeof listedVoterSchema>;

export interface Turnout {
  readonly counts: Readonly<Record<RollPart, number>>;
  /** Those that are voted on. */
  readonly contests: readonly {
    readonly slug: string;
    readonly title: string;
    readonly roll: number;
    readonly voted: number;
  }[];
  readonly canMail: boolean;
}

/** In the order in which they were added. */
export async function listRoll(
  commissionId: string,
  slug: string,
  { only, search }: z.output<typeof rollQuerySchema>,
  { skip = 0, take = null }: { readonly skip?: number; readonly take?: number | null } = {},
): Promise<{ voters: ListedVoter[]; total: number }> {
  const announcement = await requireOwnVote(commissionId, slug);
  await closeIfDue(announcement);
  const key = nameKey(search);
  const chosen = Prisma.sql`${ROLL} WHERE announcement_id = ${announcement.id} AND ${PARTS[only]}
    AND (strpos(name_key, ${key}) > 0 OR strpos(lower(email), ${key}) > 0)`;
  const [{ total }] = await db().$queryRaw<[{ total: number }]>`SELECT count(*)::int AS total FROM ${chosen}`;
  const voters = await db().$queryRaw<ListedVoter[]>`
    SELECT voters.id, name, email, nullif(contests, '{}') AS contests, ${HAS_VOTED} AS "hasVoted", ${VOTED} AS voted,
      is_late AS "isLate", handed_out AS "handedOut", replaced_codes AS "replacedCodes", error AS "mailError",
      CASE WHEN due_at IS NOT NULL THEN 'waiting' WHEN error IS NOT NULL THEN 'failed' END AS mail
    FROM ${chosen} ORDER BY position LIMIT ${take} OFFSET ${skip}`;
  return { voters, total };
}

export async function readTurnout(commissionId: string, slug: string): Promise<Turnout> {
  const announcement = await requireOwnVote(commissionId, slug);
  const { amendments } = await closeIfDue(announcement);
  const names = Object.keys(PARTS) as RollPart[];
  const columns = names.map(
    (part) => Prisma.sql`count(*) FILTER (WHERE ${PARTS[part]})::int AS ${Prisma.raw(`"${part}"`)}`,
  );
  const groups = await db().$queryRaw<(Turnout["counts"] & { contests: string[] })[]>`
    SELECT contests, ${Prisma.join(columns)} FROM ${ROLL} WHERE announcement_id = ${announcement.id} GROUP BY contests`;
  const total = (part: RollPart, contest?: string): number =>
    groups
      .filter(({ contests }) => !contest || contests.length === 0 || contests.includes(contest))
      .reduce((sum, group) => sum + group[part], 0);
  return {
    counts: Object.fromEntries(names.map((part) => [part, total(part)])) as Turnout["counts"],
    contests: contestedAmong(announcement, amendments).map(({ slug: contest, title }) => {
      return {
        slug: contest,
        title,
        roll: total("all", contest),
        voted: total("online", contest) + total("paper", contest),
      };
    }),
    canMail: settings().mail !== undefined,
  };
}
