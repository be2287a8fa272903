import { typedContest } from "../../announcements/check-contest.ts";
import type { AnnouncementSettings } from "../../announcements/settings.ts";
import type { AnnouncementView } from "../../announcements/view.ts";
import { contestStem, stemOf } from "./addresses.ts";

/** A published announcement as the start of a new one, so that a correction need not be typed from nothing. */
export function announceAgain(view: AnnouncementView): AnnouncementSettings {
  const { title, votingOpens, timeZone, description, contact, unlisted } = view;
  // The form shows such addresses as empty, and free ones are then found.
  const slug = stemOf(title);
  return {
    slug,
    title,
    votingOpens,
    // Without the key, so that the clerk shows again that they hold one.
    votingCloses: view.vote?.closesAt,
    timeZone,
    language: view.language,
    replaces: view.cancellation ? view.slug : undefined,
    description: description ?? undefined,
    contact: contact ?? undefined,
    unlisted,
    contests: view.contests.map(({ candidates, ...contest }, at) => ({
      ...typedContest({
        ...contest,
        candidates: candidates.map(({ name }) => name),
        about: candidates.map(({ about }) => about ?? null),
      }),
      slug: contestStem({ slug, title }, contest.title, at),
      description: contest.description ?? undefined,
    })),
  };
}
