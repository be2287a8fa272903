// What anyone may have after the close: the signed boxes, and their envelopes in the order of their hashes.
import { isNeverCounted, readProgress, type ContestProgress } from "../announcements/progress.ts";
import { db } from "../db/client.ts";
import type { PublishedAnnouncement } from "../elections/announcement.ts";
import type { PublishedBox } from "../envelopes/follow-ballot.ts";
import { Refusal } from "../runtime/refusal.ts";
import { closeIfDue } from "./close.ts";
import { onBallot, requireVote } from "./vote.ts";

const BATCH = 2000;

export async function requireClosed(announcement: PublishedAnnouncement): Promise<void> {
  const { isClosed, closesAt } = await closeIfDue(announcement);
  if (isClosed) return;
  throw new Refusal("conflict", `The box stays shut until voting has closed, at ${closesAt.toISOString()}.`);
}

export function noBoxRefusal(): Refusal {
  return new Refusal("not-found", "There is no such box. A vote that was cancelled or lost before its close has none.");
}

async function filesOf({ election }: ContestProgress): Promise<Map<string, string>> {
  if (!election || election.state === "void") return new Map();
  const files = await db().ballotFile.findMany({
    where: { ballotSet: { elections: { some: { slug: election.slug } } } },
  });
  return new Map(files.map(({ name, text }) => [name, text]));
}

export async function publishedBox(slug: string, contest: string): Promise<PublishedBox> {
  const announcement = await requireVote(slug);
  await requireClosed(announcement);
  const { contests, amendments } = await readProgress(announcement);
  const progress = contests.find((one) => one.contest.slug === contest);
  if (!progress) throw noBoxRefusal();
  const files = await filesOf(progress);
  const box =
    files.get("box.json") ?? (await db().box.findFirst({ where: { announcementId: announcement.id, contest } }))?.text;
  if (box === undefined) throw noBoxRefusal();
  return {
    ...{ contest: onBallot(progress.contest, amendments), box, trackers: files.get("trackers.csv") ?? null },
    election: files.size > 0 ? (progress.election?.slug ?? null) : null,
    uncounted: isNeverCounted(progress.state) ? progress.state : null,
  };
}

async function* boxLines(announcementId: string, contests: readonly string[]): AsyncGenerator<Uint8Array> {
  for (const contest of contests) {
    const { text } = await db().box.findFirstOrThrow({ where: { announcementId, contest } });
    yield Buffer.from(`${text}\n`);
  }
  yield Buffer.from("\n");
  for (const contest of contests) {
    for (let after: string | null = ""; ;) {
      const [{ lines, last }]: [{ lines: string | null; last: string | null }] = await db().$queryRaw`
        SELECT string_agg(replace(encode(bytes, 'base64'), chr(10), '') || chr(10), '' ORDER BY hash) AS lines, max(hash) AS last
        FROM (SELECT hash, bytes FROM boxed_envelopes WHERE announcement_id = ${announcementId} AND contest = ${contest}
          AND hash > ${after} ORDER BY hash LIMIT ${BATCH}) AS batch`;
      if (lines === null) break;
      yield Buffer.from(lines);
      after = last;
    }
  }
}

/** A line for each box that is to be opened, an empty line, and then each box's envelopes in base64. */
export async function boxFile(slug: string): Promise<AsyncIterable<Uint8Array>> {
  const announcement = await requireVote(slug);
  await requireClosed(announcement);
  const { contests } = await readProgress(announcement);
  const boxes = await db().box.findMany({ where: { announcementId: announcement.id }, select: { contest: true } });
  if (boxes.length === 0) throw noBoxRefusal();
  const boxed = new Set(boxes.map(({ contest }) => contest));
  const needed = contests.filter(({ contest, state }) => boxed.has(contest.slug) && !isNeverCounted(state));
  return boxLines(
    announcement.id,
    needed.map(({ contest }) => contest.slug),
  );
}
