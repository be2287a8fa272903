// The addresses under /e/. Elections and announced contests draw on one table, whose key settles every race.
import { listed, quoted } from "../ballots/wording.ts";
import { db } from "../db/client.ts";
import type { Prisma } from "../db/generated/client.ts";
import { Refusal } from "../runtime/refusal.ts";
import { electionAddress, refuseHeldAddresses, type LockOptions } from "./ledger/holds.ts";

/** Leaves room for a suffix. */
const LONGEST_STEM = 64;

export function slugTaken(...slugs: string[]): Refusal {
  const [first, ...others] = slugs.map((slug) => quoted(slug));
  const more = others.length > 0 ? ` Also taken: ${listed(others)}.` : "";
  return new Refusal(
    "conflict",
    `An election already has the address ${first}, or an announcement has reserved it. Choose another.${more}`,
  );
}

/** Those that are in use or reserved, and with `commissionId` also those of that commission's plans. */
export async function takenSlugs(slugs: readonly string[], commissionId?: string): Promise<Set<string>> {
  const rows = await db().$queryRaw<{ slug: string }[]>`
    SELECT slug FROM election_slugs WHERE slug = ANY(${slugs}::text[])
    UNION SELECT slug FROM plans WHERE commission_id = ${commissionId ?? null} AND slug = ANY(${slugs}::text[])`;
  return new Set(rows.map(({ slug }) => slug));
}

export type TakenAmong = (slugs: string[]) => Promise<ReadonlySet<string>>;

/** A free address for each stem: the stem itself, or the stem with a number. */
export async function freeAddresses(
  stems: readonly string[],
  takenAmong: TakenAmong,
  reserved: readonly string[] = [],
): Promise<string[]> {
  const used = new Set(reserved);
  const slugs = [...stems];
  for (let open = [...stems.keys()]; open.length > 0;) {
    for (const index of open) {
      for (let count = 2; used.has(slugs[index]); count++) slugs[index] = `${stems[index]}-${count}`;
      used.add(slugs[index]);
    }
    const taken = await takenAmong(open.map((index) => slugs[index]));
    open = open.filter((index) => taken.has(slugs[index]));
  }
  return slugs;
}

/** For each of the slugs, "slug-word", else "slug-word-2" and so on. */
export function freeSlugs(commissionId: string, slugs: readonly string[], word: string): Promise<string[]> {
  const stems = slugs.map((slug) => `${slug.slice(0, LONGEST_STEM)}-${word}`);
  return freeAddresses(stems, (tried) => takenSlugs(tried, commissionId));
}

export async function reserveSlugs(
  transaction: Prisma.TransactionClient,
  announcementId: string,
  slugs: readonly string[],
  { whileHeld }: LockOptions = {},
): Promise<void> {
  // In one order, so that two announcements that want the same ones cannot wait for each other.
  const rows = await transaction.$queryRaw<{ slug: string }[]>`
    INSERT INTO election_slugs (slug, announcement_id)
    SELECT slug, ${announcementId} FROM unnest(${slugs}::text[]) AS slug ORDER BY slug
    ON CONFLICT DO NOTHING RETURNING slug`;
  const reserved = new Set(rows.map(({ slug }) => slug));
  if (reserved.size < slugs.length) throw slugTaken(...slugs.filter((slug) => !reserved.has(slug)));
  if (!whileHeld) await refuseHeldAddresses(transaction, slugs.map(electionAddress));
}

/** Takes a free address for good, or one that the announcement `reservedBy` holds. */
export async function claimSlug(
  transaction: Prisma.TransactionClient,
  slug: string,
  reservedBy: string | null,
): Promise<void> {
  const claimed = await transaction.$executeRaw`
    INSERT INTO election_slugs (slug) VALUES (${slug})
    ON CONFLICT (slug) DO UPDATE SET announcement_id = NULL WHERE election_slugs.announcement_id = ${reservedBy}`;
  if (claimed === 0) throw slugTaken(slug);
  await refuseHeldAddresses(transaction, [electionAddress(slug)]);
}
