// The close. Whoever first looks after the closing time signs each contest's box, and forgets whose each envelope was.
import { createHash } from "node:crypto";
import { forgetVote, readVote, type BoxFigures, type Vote } from "../announcements/vote-state.ts";
import { BOX_FORMAT, type Box } from "../audit/box/box.ts";
import { canonicalJson } from "../audit/encoding.ts";
import { signAsSite } from "../audit/write/sign.ts";
import type { PublishedAnnouncement } from "../elections/announcement.ts";
import { siteSigner } from "../runtime/site-key.ts";
import { changeVote, contestedAmong, type LockedVote } from "./vote.ts";

const BATCH = 20_000;

interface VoterGroup {
  readonly contests: string[];
  readonly roll: number;
  readonly lateVoters: number;
  readonly replacedCodes: number;
}

interface Handed {
  readonly hash: string;
  readonly counts: boolean;
}

const isDue = ({ state, isClosed }: Vote): boolean => state === "closed" && !isClosed;

/** Returns the vote as it then stands. */
export async function closeIfDue(announcement: PublishedAnnouncement): Promise<Vote> {
  const seen = await readVote(announcement);
  if (!isDue(seen)) return seen;
  await changeVote(announcement, async (vote) => isDue(vote) && close(announcement, vote), { whileHeld: true });
  return readVote(announcement);
}

async function close(announcement: PublishedAnnouncement, vote: LockedVote): Promise<void> {
  const { transaction } = vote;
  const { id: announcementId } = announcement;
  const parts = await transaction.$queryRaw<VoterGroup[]>`
    SELECT contests, count(*)::int AS roll, count(*) FILTER (WHERE is_late)::int AS "lateVoters",
      sum(replaced_codes)::int AS "replacedCodes"
    FROM voters WHERE announcement_id = ${announcementId} GROUP BY contests`;
  const handed = await transaction.$queryRaw<{ contest: string; envelopes: Handed[] }[]>`
    SELECT contest, json_agg(json_build_object('hash', hash, 'counts', bytes IS NOT NULL) ORDER BY hash COLLATE "C") AS envelopes
    FROM cast_envelopes JOIN voters ON id = voter_id WHERE announcement_id = ${announcementId} GROUP BY contest`;
  const byContest = new Map(handed.map(({ contest, envelopes }) => [contest, envelopes]));
  for (const { slug } of contestedAmong(announcement, [])) {
    const own = parts.filter(({ contests }) => contests.length === 0 || contests.includes(slug));
    await storeBox(announcement, vote, signBox(announcement, vote, slug, own, byContest.get(slug) ?? []));
  }
  const votedOnline = await transaction.$executeRaw`
    UPDATE voters SET voted = 'online'
    WHERE announcement_id = ${announcementId} AND EXISTS (SELECT FROM cast_envelopes WHERE voter_id = voters.id)`;
  await transaction.vote.update({ where: { announcementId }, data: { votedOnline } });
  await forgetVote(transaction, announcementId);
}

function signBox(
  { fingerprint }: PublishedAnnouncement,
  { closesAt }: Vote,
  contest: string,
  parts: readonly VoterGroup[],
  handed: readonly Handed[],
): Box {
  const total = (figure: Exclude<keyof VoterGroup, "contests">): number =>
    parts.reduce((sum, part) => sum + part[figure], 0);
  const hashes = (doCount: boolean): string[] => handed.flatMap(({ hash, counts }) => (counts === doCount ? hash : []));
  const body: Omit<Box, "siteSignature"> = {
    ...{ format: BOX_FORMAT.name, version: 3, announcement: fingerprint, contest, closedAt: closesAt.toISOString() },
    ...{ roll: total("roll"), lateVoters: total("lateVoters"), replacedCodes: total("replacedCodes") },
    ...{ envelopes: hashes(true), replaced: hashes(false) },
  };
  return signAsSite(body, siteSigner());
}

async function storeBox({ id }: PublishedAnnouncement, { transaction }: LockedVote, box: Box): Promise<void> {
  const { contest, roll, lateVoters, replacedCodes, envelopes } = box;
  const text = canonicalJson(box);
  const figures: BoxFigures = { roll, lateVoters, replacedCodes, envelopes: envelopes.length };
  const sha256 = createHash("sha256").update(text).digest("hex");
  await transaction.box.createMany({ data: { announcementId: id, contest, text, sha256, figures: { ...figures } } });
  // In the order of the hashes, so that the rows' places on the disk do not tell when each came.
  for (let first = 0; first < envelopes.length; first += BATCH) {
    await transaction.$executeRaw`
      INSERT INTO boxed_envelopes (announcement_id, contest, hash, bytes)
      SELECT ${id}, contest, hash, bytes FROM cast_envelopes
      WHERE hash = ANY(${envelopes.slice(first, first + BATCH)}::text[]) ORDER BY hash COLLATE "C"`;
  }
}
