// Who may vote. The roll is the commission's alone.
import { randomUUID } from "node:crypto";
import { z } from "zod";
import { readProgress } from "../announcements/progress.ts";
import { slugField } from "../audit/fields.ts";
import { InputError } from "../ballots/input-error.ts";
import { nameKey } from "../ballots/names.ts";
import { grouped, quoted } from "../ballots/wording.ts";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import type { PublishedAnnouncement } from "../elections/announcement.ts";
import { lineOfText, parseInput } from "../runtime/parse-input.ts";
import { Refusal } from "../runtime/refusal.ts";
import { settings } from "../runtime/settings.ts";
import { closeIfDue } from "./close.ts";
import { giveCodes, inBatches, queueMails } from "./codes.ts";
import { VOTE_LIMITS } from "./limits.ts";
import { isAddress, QUERY_KINDS, rollQueries, type Person, type RollQuery } from "./roll-queries.ts";
import { changeVote, contestedAmong, refuseIfOver, requireOwnVote, type LockedVote } from "./vote.ts";

const voterSchema = z.strictObject({
  name: lineOfText(300).min(1, "must not be empty"),
  email: lineOfText(254).nullish(),
  contests: z.array(slugField).min(1).max(VOTE_LIMITS.contestsAVoter).nullish().describe("Slugs. Default: all."),
});

export const rollSchema = z.strictObject({
  voters: z.array(voterSchema).min(1, "must hold at least one voter").max(VOTE_LIMITS.voters),
  answers: z
    .partialRecord(z.enum(QUERY_KINDS), z.enum(["add", "skip"]))
    .optional()
    .describe("What to do with the voters who raise each kind of query. One with a bad address is added without it."),
  codes: z.enum(["now", "later"]).optional().describe("With later, nobody gets a code yet. Default: now."),
});

type RollInput = z.output<typeof rollSchema>;

export interface AddedVoter {
  readonly id: string;
  readonly name: string;
  /** Absent where the site mails it, or it comes later. */
  readonly code?: string;
}

function checkContests(announcement: PublishedAnnouncement, { voters }: RollInput): void {
  const slugs = new Set(announcement.contests.map(({ slug }) => slug));
  const areTooMany = contestedAmong(announcement, []).length > VOTE_LIMITS.contestsAVoter;
  for (const { name, contests } of voters) {
    const unknown = contests?.find((slug) => !slugs.has(slug));
    if (unknown) throw new InputError(`${quoted(name)} is to vote in ${quoted(unknown)}, which is no contest here.`);
    if (!contests && areTooMany) {
      throw new InputError(
        `A voter has at most ${VOTE_LIMITS.contestsAVoter} contests, so say which ${quoted(name)} has.`,
      );
    }
  }
}

async function queriesOf(client: Prisma.TransactionClient, id: string, { voters }: RollInput): Promise<RollQuery[]> {
  const [names, addresses] = [voters.map(({ name }) => nameKey(name)), voters.flatMap(({ email }) => email || [])];
  const onRoll = await client.$queryRaw<Person[]>`
    SELECT name, email FROM voters WHERE announcement_id = ${id}
      AND name_key IN (SELECT json_array_elements_text(${JSON.stringify(names)}::json))
    UNION SELECT name, email FROM voters WHERE announcement_id = ${id}
      AND lower(email) IN (SELECT lower(json_array_elements_text(${JSON.stringify(addresses)}::json)))`;
  return rollQueries(voters, onRoll);
}

/** What `addVoters` would ask. It changes nothing. */
export async function checkRoll(commissionId: string, slug: string, input: unknown): Promise<RollQuery[]> {
  const announcement = await requireOwnVote(commissionId, slug);
  const roll = parseInput(rollSchema, input);
  checkContests(announcement, roll);
  return queriesOf(db(), announcement.id, roll);
}

function answered({ voters, answers = {} }: RollInput, queries: readonly RollQuery[]): RollInput["voters"] {
  const open = queries.filter(({ kind }) => !answers[kind]);
  if (open.length > 0) {
    const example = JSON.stringify({ answers: Object.fromEntries(open.map(({ kind }) => [kind, "skip"])) });
    throw new InputError(
      `Nobody was added. Correct these voters, or say what to do with them: "add" or "skip", as in ${example}.`,
      open.slice(0, 20).map(({ voter, message }) => `voters[${voter}]: ${message}`),
    );
  }
  const skipped = new Set(queries.filter(({ kind }) => answers[kind] === "skip").map(({ voter }) => voter));
  return voters.filter((_, at) => !skipped.has(at));
}

/** All of them or none. Whoever joins after voting has opened is counted as late, in public. */
export async function addVoters(commissionId: string, slug: string, input: unknown): Promise<AddedVoter[]> {
  const announcement = await requireOwnVote(commissionId, slug);
  const roll = parseInput(rollSchema, input);
  checkContests(announcement, roll);
  return changeVote(announcement, async (vote) => {
    refuseIfOver(vote);
    const voters = answered(roll, await queriesOf(vote.transaction, announcement.id, roll));
    const rows = await enrol(announcement, vote, voters);
    const due = roll.codes === "later" ? [] : rows;
    const isMailed = ({ email }: Person): boolean => Boolean(email && settings().mail);
    await queueMails(
      vote,
      "code",
      due.filter(isMailed).map(({ id }) => id),
    );
    const codes = await giveCodes(
      announcement,
      vote,
      due.filter((row) => !isMailed(row)).map(({ id }) => id),
    );
    return rows.map(({ id, name }) => ({ id, name, code: codes.get(id) }));
  });
}

export async function enrol(
  { id: announcementId }: PublishedAnnouncement,
  { transaction, state }: LockedVote,
  voters: RollInput["voters"],
): Promise<(Person & { id: string })[]> {
  const isLate = state === "open";
  const { rollSize } = await transaction.vote.update({
    where: { announcementId },
    data: { rollSize: { increment: voters.length }, lateVoters: { increment: isLate ? voters.length : 0 } },
  });
  if (rollSize > VOTE_LIMITS.voters) throw new InputError(`A roll has at most ${grouped(VOTE_LIMITS.voters)} voters.`);
  const { _max } = await transaction.voter.aggregate({ where: { announcementId }, _max: { position: true } });
  const rows = voters.map(({ name, email, contests }, at) => ({
    ...{ id: randomUUID(), position: (_max.position ?? 0) + 1 + at, name, key: nameKey(name) },
    email: email && isAddress(email) ? email : null,
    contests: [...new Set(contests)],
  }));
  await inBatches(
    rows,
    (json) => transaction.$executeRaw`
      INSERT INTO voters (id, announcement_id, position, name, name_key, email, contests, is_late)
      SELECT id, ${announcementId}, position, name, key, email, contests, ${isLate}
      FROM json_to_recordset(${json}::json) AS (id text, position int, name text, key text, email text, contests text[])`,
  );
  return rows;
}

/** One voter, or with no id all. Only before voting opens, since the roll's size decides a quorum. */
export async function removeVoters(commissionId: string, slug: string, id?: string): Promise<void> {
  const announcement = await requireOwnVote(commissionId, slug);
  const announcementId = announcement.id;
  await changeVote(announcement, async ({ transaction, state }) => {
    if (state !== "upcoming") throw new Refusal("conflict", "Nobody leaves the roll once voting has opened.");
    const { count } = await transaction.voter.deleteMany({ where: { announcementId, id } });
    if (id !== undefined && count === 0) throw new Refusal("not-found", "The roll has no such voter.");
    await transaction.$executeRaw`
      UPDATE votes SET (roll_size, replaced_codes) = (
        SELECT count(*), coalesce(sum(replaced_codes), 0) FROM voters WHERE announcement_id = ${announcementId})
      WHERE announcement_id = ${announcementId}`;
  });
}

/** Before voting opens, that starts the roll afresh. Afterwards it waits until every contest has its result. */
export async function deleteRoll(commissionId: string, slug: string): Promise<void> {
  const announcement = await requireOwnVote(commissionId, slug);
  if ((await closeIfDue(announcement)).state === "upcoming") return removeVoters(commissionId, slug);
  const announcementId = announcement.id;
  await changeVote(announcement, async ({ transaction, isClosed }) => {
    const { contests } = await readProgress(announcement, transaction);
    if (!isClosed || contests.some(({ state }) => ["announced", "open", "closed", "void"].includes(state))) {
      throw new Refusal("conflict", "The roll is kept until every contest is certified, since a recount needs it.");
    }
    await transaction.voter.deleteMany({ where: { announcementId } });
    await transaction.vote.update({ where: { announcementId }, data: { isRollDeleted: true } });
  });
}
