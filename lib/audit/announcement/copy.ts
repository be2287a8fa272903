import * as z from "zod";
import { canonicalJson } from "../encoding.ts";
import { ANNOUNCEMENT_VERSIONS, parseCanonical } from "../fields.ts";
import { amendmentSchema, type Amendment } from "./amendment.ts";
import { announcementSchema, MOST_CONTESTS, type Announcement } from "./announcement.ts";
import { contestSchema, type AnnouncedContest } from "./contest.ts";
import { say } from "../message.ts";

const FORMAT = { name: "winnerset-announcement-copy", versions: ANNOUNCEMENT_VERSIONS } as const;

/** The highest of its parts. Only a last amendment can have a higher one than the announcement. */
function versionOf({ announcement, amendments }: AnnouncementCopy): number {
  return Math.max(announcement.version, amendments.at(-1)?.version ?? 0);
}

export const announcementCopySchema = z
  .strictObject({
    format: z.literal(FORMAT.name),
    version: z.literal(FORMAT.versions),
    announcement: announcementSchema,
    contests: z.array(contestSchema).min(1).max(MOST_CONTESTS),
    amendments: z.array(amendmentSchema),
  })
  .refine((copy) => copy.version === versionOf(copy), { path: ["version"], error: "must be the highest of its parts" });

/** The signed copy to keep, with every contest in order. In a bundle it has that election's contest alone. */
export interface AnnouncementCopy {
  readonly announcement: Announcement;
  readonly contests: readonly AnnouncedContest[];
  /** Those of every contest, in order. */
  readonly amendments: readonly Amendment[];
}

export function encodeAnnouncementCopy(copy: AnnouncementCopy): string {
  const { announcement, contests, amendments } = copy;
  return canonicalJson({ format: FORMAT.name, version: versionOf(copy), announcement, contests, amendments });
}

export function parseAnnouncementCopy(text: string, what = say("theAnnouncement")): AnnouncementCopy {
  return parseCanonical(announcementCopySchema, text, what, FORMAT);
}
