// A published announcement as it was signed. Elections cite it, and lib/announcements makes, amends and counts it.
import { LRUCache } from "lru-cache";
import { parseAmendment, type Amendment } from "../audit/announcement/amendment.ts";
import type { Announcement } from "../audit/announcement/announcement.ts";
import type { AnnouncedContest } from "../audit/announcement/contest.ts";
import { parseAnnouncementCopy, type AnnouncementCopy } from "../audit/announcement/copy.ts";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import { SLUG_PATTERN, type ContestExtras } from "./settings.ts";
import { announcementAddress, refuseIfHeld, type LockOptions } from "./ledger/holds.ts";
import { Refusal } from "../runtime/refusal.ts";
import { singleton } from "../runtime/singleton.ts";

/** What never changes once an announcement is published, so every process may keep it. */
export interface PublishedAnnouncement {
  readonly id: string;
  readonly slug: string;
  readonly commissionId: string;
  readonly isDemo: boolean;
  readonly fingerprint: string;
  readonly signed: Announcement;
  readonly contests: readonly AnnouncedContest[];
  /** By contest. */
  readonly extras: readonly ContestExtras[];
}

const known = singleton(
  "published-announcements",
  () => new LRUCache<string, PublishedAnnouncement>({ maxSize: 64 * 1024 ** 2 }),
);

export async function findAnnouncement(slug: string): Promise<PublishedAnnouncement | null> {
  const cached = known.get(slug);
  if (cached) return cached;
  const row = SLUG_PATTERN.test(slug) ? await db().announcement.findUnique({ where: { slug } }) : null;
  if (!row) return null;
  const { id, commissionId, isDemo, fingerprint, copy } = row;
  const { announcement: signed, contests } = parseAnnouncementCopy(copy);
  const extras = row.extras as ContestExtras[];
  const announcement = { id, slug, commissionId, isDemo, fingerprint, signed, contests, extras };
  // Another process may delete a demo, and free its address.
  if (!isDemo) known.set(slug, announcement, { size: copy.length });
  return announcement;
}

/** The slug of the announcement whose contest will have this address once it is counted. */
export async function announcementReserving(slug: string): Promise<string | null> {
  if (!SLUG_PATTERN.test(slug)) return null;
  const select = { announcement: { select: { slug: true } } };
  return (await db().electionSlug.findUnique({ where: { slug }, select }))?.announcement?.slug ?? null;
}

export function noSuchAnnouncement(): Refusal {
  return new Refusal("not-found", "There is no published announcement at this address.");
}

export async function requireAnnouncement(slug: string): Promise<PublishedAnnouncement> {
  const announcement = await findAnnouncement(slug);
  if (!announcement) throw noSuchAnnouncement();
  return announcement;
}

export async function requireOwnAnnouncement(commissionId: string, slug: string): Promise<PublishedAnnouncement> {
  const announcement = await requireAnnouncement(slug);
  if (announcement.commissionId !== commissionId) {
    throw new Refusal("forbidden", "This announcement belongs to another commission.");
  }
  return announcement;
}

/** Whoever holds this lock is alone in amending the announcement, and in staging or opening its contests. */
export async function lockAnnouncement(
  transaction: Prisma.TransactionClient,
  { id, slug }: PublishedAnnouncement,
  { whileHeld }: LockOptions = {},
): Promise<void> {
  await transaction.$executeRaw`SELECT FROM announcements WHERE id = ${id} FOR NO KEY UPDATE`;
  if (!whileHeld) await refuseIfHeld(transaction, announcementAddress(slug));
}

export async function readAmendments(
  { id: announcementId }: PublishedAnnouncement,
  client: Prisma.TransactionClient = db(),
): Promise<Amendment[]> {
  const rows = await client.amendment.findMany({ where: { announcementId }, orderBy: { index: "asc" } });
  return rows.map(({ text }) => parseAmendment(text));
}

/** With every amendment so far. A bundle's copy holds one contest. */
export async function signedCopy(announcement: PublishedAnnouncement, contest?: string): Promise<AnnouncementCopy> {
  return {
    announcement: announcement.signed,
    contests: announcement.contests.filter(({ slug }) => contest === undefined || slug === contest),
    amendments: await readAmendments(announcement),
  };
}
