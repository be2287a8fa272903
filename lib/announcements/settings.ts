import { z } from "zod";
import { MOST_CONTESTS } from "../audit/announcement/announcement.ts";
import { LIMITS } from "../ballots/limits.ts";
import { listedCandidateSchema } from "../ballots/listed-candidate-schema.ts";
import { deadlineSchema, electionSettingsSchema, listingSchema, slugSchema } from "../elections/settings.ts";
import { BLANK_POLICIES } from "../quality/rules.ts";
import { languages } from "../runtime/languages.ts";

const { title, timeZone } = electionSettingsSchema.shape;

const candidateSchema = z.preprocess(
  (given) => (typeof given === "string" ? { name: given } : given),
  listedCandidateSchema,
);

export const contestSettingsSchema = electionSettingsSchema.omit({ deadline: true, replaces: true }).extend({
  slug: slugSchema.describe("Its election's page will be /e/{slug}."),
  scale: z.string().max(100).describe("The lowest and the highest score, such as 0..5."),
  blank: z.enum(BLANK_POLICIES).default("lowest").describe("What a blank counts as."),
  candidates: z
    .array(candidateSchema)
    .min(1, "must name at least one candidate")
    .max(LIMITS.candidates)
    .describe("In the ballot paper's order. With no more of them than seats, the contest is unopposed."),
});

export const announcementSettingsSchema = z.strictObject({
  slug: slugSchema.describe("The announcement's page is /a/{slug}."),
  title,
  votingOpens: deadlineSchema.describe("It must be still to come when the announcement is published."),
  votingCloses: deadlineSchema.optional().describe("With boxKey, it puts the vote on this site."),
  boxKey: z.string().trim().max(100).optional().describe("The public half of the key from winnerset box-key: age1…"),
  timeZone: timeZone.describe("The zone in which pages show times. Default: UTC."),
  language: z
    .string()
    .refine((code) => languages().has(code), { error: () => `must be one of ${[...languages().keys()].join(", ")}` })
    .optional()
    .describe("Of its ballot paper, mail and slips, such as de. Default: en."),
  replaces: slugSchema
    .optional()
    .describe("A cancelled announcement of yours that this one corrects. Its page will lead here."),
  ...listingSchema.shape,
  contests: z.array(contestSettingsSchema).min(1, "must hold at least one contest").max(MOST_CONTESTS),
});

export type ContestSettings = z.output<typeof contestSettingsSchema>;
export type AnnouncementSettings = z.output<typeof announcementSettingsSchema>;
