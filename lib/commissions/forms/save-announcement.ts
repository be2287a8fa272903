import {
  createAnnouncementDraft,
  replaceAnnouncementDraft,
  takenAnnouncementSlugs,
  type AnnouncementDraft,
} from "../../announcements/drafts.ts";
import type { AnnouncementSettings } from "../../announcements/settings.ts";
import { freeAddresses, takenSlugs } from "../../elections/slugs.ts";
import { requiredLine } from "../fields.ts";
import { addressTaken, chooseAddress, contestStem } from "./addresses.ts";
import { completeContests, readContests, type SentContest } from "./read-contests.ts";
import { readListing } from "./read-listing.ts";
import type { SentForm } from "./sent-form.ts";

async function chooseContestAddresses(
  commissionId: string,
  announcement: { slug: string; title: string },
  contests: readonly SentContest[],
): Promise<string[]> {
  const typed = contests.map(({ settings }) => settings.slug);
  const taken = await takenSlugs(typed.filter(Boolean), commissionId);
  typed.forEach((slug, at) => {
    if (slug && (taken.has(slug) || typed.indexOf(slug) < at)) contests[at].form.refuse("slug", addressTaken(slug));
  });
  const stems = contests.flatMap(({ settings }, at) =>
    typed[at] ? [] : contestStem(announcement, settings.title, at),
  );
  const made = await freeAddresses(stems, (slugs) => takenSlugs(slugs, commissionId), typed);
  return typed.map((slug) => slug || (made.shift() as string));
}

/** `when` is undefined where the form already holds a fault about it. Nothing is saved unless all is sound. */
export async function saveAnnouncement(
  commissionId: string,
  form: SentForm,
  when: Pick<AnnouncementSettings, "votingOpens" | "votingCloses" | "boxKey" | "timeZone"> | undefined,
  draft?: { id: string; version: number; slug?: string },
): Promise<AnnouncementDraft> {
  const typedTitle = await form.field("title", requiredLine("Enter the election’s title."));
  const read = await readContests(commissionId, form);
  const { description, contact, unlisted } = await readListing(form);
  const slug = await chooseAddress(form, draft?.slug, (slugs) => takenAnnouncementSlugs(commissionId, slugs));
  const { title, opening } = form.settle({ title: typedTitle, opening: when });

  const slugs = await chooseContestAddresses(commissionId, { slug, title }, read.sent);
  const contests = completeContests(form, read, slugs, { hasRoll: opening.boxKey !== undefined });
  const sharedQuotas = read.shared.quotas ?? [];
  const listing = { ...(description && { description }), ...(contact && { contact }), ...(unlisted && { unlisted }) };
  const [replaces, language] = ["replaces", "language"].map((field) => form.text(field) || undefined);
  const settings = { ...form.settle({ slug, title, contests }), ...opening, ...listing, replaces, language };
  return draft?.version
    ? replaceAnnouncementDraft(commissionId, draft.id, settings, { version: draft.version, sharedQuotas })
    : createAnnouncementDraft(commissionId, settings, { id: draft?.id, sharedQuotas });
}
