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

/** "stem-word", else "stem-word-2" and so on. `spokenFor` are those that the caller is about to use. */
export async function freeSlug(
  commissionId: string,
  stem: string,
  word: string,
  spokenFor: ReadonlySet<string> = new Set(),
): Promise<string> {
  for (let count = 1; ; count++) {
    const slug = `${stem.slice(0, LONGEST_STEM)}-${word}${count === 1 ? "" : `-${count}`}`;
    if (!spokenFor.has(slug) && (await takenSlugs([slug], commissionId)).size === 0) return slug;
  }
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
