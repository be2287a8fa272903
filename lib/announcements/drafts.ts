// Announcements that only their commission can see.
import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { db } from "../db/client.ts";
import type { AnnouncementDraft as DraftRow, Prisma } from "../db/generated/client.ts";
import { SLUG_PATTERN } from "../elections/settings.ts";
import { slugTaken, takenSlugs } from "../elections/slugs.ts";
import type { QuotaOption } from "../quality/rules.ts";
import { parseInput } from "../runtime/parse-input.ts";
import { Refusal } from "../runtime/refusal.ts";
import { findAnnouncement } from "../elections/announcement.ts";
import { resolveContests } from "./check-contest.ts";
import { checkedVote } from "./check-vote.ts";
import { replacedId } from "./corrections.ts";
import { announcementSettingsSchema, type AnnouncementSettings } from "./settings.ts";

export interface AnnouncementDraft {
  readonly id: string;
  /** Rises with each change, so that publishing can tell that it freezes what was reviewed. */
  readonly version: number;
  readonly createdAt: string;
  readonly settings: AnnouncementSettings;
  /** The quotas that were entered for all contests. Only each contest's own list counts, so this is for the form. */
  readonly sharedQuotas?: QuotaOption[];
}

type FormNotes = Pick<AnnouncementDraft, "sharedQuotas">;

function toDraft({ id, version, createdAt, settings: text }: DraftRow): AnnouncementDraft {
  const { sharedQuotas, ...settings } = JSON.parse(text) as AnnouncementSettings & FormNotes;
  return { id, version, createdAt: createdAt.toISOString(), settings, sharedQuotas };
}

export function draftChanged(): Refusal {
  return new Refusal("conflict", "This draft was changed or published meanwhile. Look at it again, then retry.");
}

export function addressTaken(slug: string): Refusal {
  return new Refusal("conflict", `An announcement already has the address ${quoted(slug)}. Choose another.`);
}

/** For `catch`: a unique key has settled a race for an address. */
export function onClash(refusal: Refusal): (error: unknown) => never {
  return (error) => {
    throw (error as { code?: string }).code === "P2002" ? refusal : error;
  };
}

/** Those of published announcements, and of this commission's drafts. */
export async function takenAnnouncementSlugs(commissionId: string, slugs: readonly string[]): Promise<Set<string>> {
  const rows = await db().$queryRaw<{ slug: string }[]>`
    SELECT slug FROM announcements WHERE slug = ANY(${slugs}::text[])
    UNION SELECT slug FROM announcement_drafts WHERE commission_id = ${commissionId} AND slug = ANY(${slugs}::text[])`;
  return new Set(rows.map(({ slug }) => slug));
}

export function checkVotingOpens(votingOpens: Date, now: Date): void {
  if (votingOpens > now) return;
  throw new InputError(
    `An announcement comes before the vote, but votingOpens, ${votingOpens.toISOString()}, is in the past. ` +
      `It is now ${now.toISOString()}.`,
  );
}

/** All but the clock, which counts only at publication. */
async function checkedColumns(
  commissionId: string,
  input: unknown,
  notes: FormNotes,
): Promise<{ slug: string; settings: string }> {
  const settings = parseInput(announcementSettingsSchema, input);
  await checkedVote(settings, await resolveContests(commissionId, settings));
  await replacedId(commissionId, settings);
  if (await findAnnouncement(settings.slug)) throw addressTaken(settings.slug);
  const taken = await takenSlugs(settings.contests.map(({ slug }) => slug));
  if (taken.size > 0) throw slugTaken(...taken);
  return { slug: settings.slug, settings: JSON.stringify({ ...settings, ...notes }) };
}

export async function createAnnouncementDraft(
  commissionId: string,
  input: unknown,
  { id, ...notes }: FormNotes & { readonly id?: string } = {},
): Promise<AnnouncementDraft> {
  const data = { id, commissionId, ...(await checkedColumns(commissionId, input, notes)) };
  return toDraft(
    await db()
      .announcementDraft.create({ data })
      .catch(onClash(addressTaken(data.slug))),
  );
}

/** Another commission's draft is as absent as one that never was. */
export async function findAnnouncementDraft(commissionId: string, idOrSlug: string): Promise<AnnouncementDraft | null> {
  if (!SLUG_PATTERN.test(idOrSlug)) return null;
  const where = { commissionId, OR: [{ id: idOrSlug }, { slug: idOrSlug }] };
  const row = await db().announcementDraft.findFirst({ where });
  return row && toDraft(row);
}

export async function requireAnnouncementDraft(commissionId: string, idOrSlug: string): Promise<AnnouncementDraft> {
  const draft = await findAnnouncementDraft(commissionId, idOrSlug);
  if (draft) return draft;
  if ((await findAnnouncement(idOrSlug))?.commissionId === commissionId) {
    throw new Refusal("conflict", "This announcement is already published, and never changes.");
  }
  throw new Refusal("not-found", "Your commission has no such draft.");
}

export async function listAnnouncementDrafts(commissionId: string): Promise<AnnouncementDraft[]> {
  const rows = await db().announcementDraft.findMany({ where: { commissionId }, orderBy: { createdAt: "desc" } });
  return rows.map(toDraft);
}

/** With `version`, only if the draft is still as it was then. */
export async function replaceAnnouncementDraft(
  commissionId: string,
  idOrSlug: string,
  input: unknown,
  { version, ...notes }: FormNotes & { readonly version?: number } = {},
): Promise<AnnouncementDraft> {
  const { id } = await requireAnnouncementDraft(commissionId, idOrSlug);
  const columns = await checkedColumns(commissionId, input, notes);
  const [row] = await db()
    .announcementDraft.updateManyAndReturn({ where: { id, version }, data: { ...columns, version: { increment: 1 } } })
    .catch(onClash(addressTaken(columns.slug)));
  if (!row) throw draftChanged();
  return toDraft(row);
}

/** Only if it is still as it was read. */
export async function removeDraft(client: Prisma.TransactionClient, { id, version }: AnnouncementDraft): Promise<void> {
  const { count } = await client.announcementDraft.deleteMany({ where: { id, version } });
  if (count === 0) throw draftChanged();
}

export async function deleteAnnouncementDraft(commissionId: string, idOrSlug: string): Promise<void> {
  await removeDraft(db(), await requireAnnouncementDraft(commissionId, idOrSlug));
}
