// A cancelled announcement leads to the one that corrects it. The link is the site's own data, and is not signed.
import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { db } from "../db/client.ts";
import {
  findAnnouncement,
  type PublishedAnnouncement,
  readAmendments,
  requireAnnouncement,
} from "../elections/announcement.ts";
import type { AnnouncementSettings } from "./settings.ts";

/** The id of the announcement that the settings correct. A cancellation is for good, so this needs no lock. */
export async function replacedId(commissionId: string, { replaces }: AnnouncementSettings): Promise<string | null> {
  if (replaces === undefined) return null;
  const earlier = await findAnnouncement(replaces);
  const amendments = earlier?.commissionId === commissionId ? await readAmendments(earlier) : [];
  if (earlier && amendments.some(({ type }) => type === "cancellation")) return earlier.id;
  throw new InputError(
    `Only a cancelled announcement of your commission can be replaced, and ${quoted(replaces)} is none.`,
  );
}

/** The latest, if there are several. */
export async function correctionOf({ id }: PublishedAnnouncement): Promise<{ slug: string; title: string } | null> {
  const query = { where: { replacesId: id }, orderBy: { publishedAt: "desc" }, select: { slug: true } } as const;
  const row = await db().announcement.findFirst(query);
  return row && { slug: row.slug, title: (await requireAnnouncement(row.slug)).signed.title };
}
