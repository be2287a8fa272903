// The API's answers about announcements and their counts.
import { z } from "zod";
import { VOTE_STATES } from "../envelopes/voting.ts";
import { CONTEST_STATES } from "../announcements/progress.ts";
import { announcementSettingsSchema, contestSettingsSchema } from "../announcements/settings.ts";
import { turnoutSchema } from "../audit/turnout.ts";
import { fileAnswersSchema } from "../readers/read-options-schema.ts";
import { electionAnswer, holdAnswer, listedCandidate, listingFields, names, time } from "./schemas.ts";

const dated = { at: time, reason: z.string(), votingHadOpened: z.boolean() };

const contestAnswer = z.object({
  slug: z.string(),
  title: z.string(),
  description: z.string().nullable(),
  state: z
    .enum(CONTEST_STATES)
    .describe(
      '"announced" and "void" await ballots. "inquorate" fell short of its quorum, or had no ballot, for good.',
    ),
  winners: names
    .nullable()
    .describe("While its election is open, the record. If unopposed, all who stand or have resigned."),
  sitting: names
    .nullable()
    .describe("Once the result is final: the winners, as vacancies and resignations have changed them."),
  status: electionAnswer.shape.status.nullable(),
  election: z.string().nullable().describe("The slug of its latest count. After a void one, that is not its own."),
  elections: names.describe("Every slug, oldest first, of void elections and those for vacancies too."),
  deadline: time.nullable(),
  voters: z.int().nullable(),
  candidates: z.array(listedCandidate.extend({ withdrawn: z.boolean() })),
  scale: z.object({ min: z.string(), max: z.string() }),
  ...electionAnswer.pick({ seats: true, rule: true, delta: true, weights: true, blank: true }).shape,
  ...electionAnswer.pick({ quotas: true, quotasRelaxed: true }).shape,
  ...electionAnswer.pick({ require: true, exclude: true, lot: true, lotSeed: true, signaturesRequired: true }).shape,
  ...electionAnswer.pick({ eligible: true, quorum: true, inputs: true }).shape,
  terms: contestSettingsSchema.shape.terms,
  turnout: turnoutSchema
    .partial({ blank: true })
    .nullable()
    .describe("Null until it is counted. An inquorate contest has no blank."),
  signers: z.array(z.object({ name: z.string(), publicKey: z.string() })),
});

export const announcementAnswer = z.object({
  slug: z.string(),
  title: z.string(),
  commission: z.string(),
  isDemo: z.boolean().describe("Its candidates and ballots are made up."),
  state: z.enum(["published", "cancelled"]),
  fingerprint: z.string().describe("The SHA-256 of the signed announcement, for winnerset verify --announcement."),
  siteKey: z.string(),
  publishedAt: time,
  votingOpens: time,
  votingCloses: time
    .nullable()
    .describe("As last extended. Null, like the next two, where the vote is held elsewhere."),
  boxKey: z.string().nullable(),
  vote: z
    .object({
      state: z.enum(VOTE_STATES),
      roll: z.int(),
      lateVoters: z.int(),
      replacedCodes: z.int(),
      votedOnline: z.int().nullable().describe("Null until the close."),
      isRollDeleted: z.boolean(),
      extensions: z.array(z.object({ votingCloses: time, at: time, reason: z.string() })),
    })
    .nullable(),
  timeZone: z.string(),
  language: z.string(),
  now: time.describe("The database's clock, which decides."),
  ...listingFields,
  hold: holdAnswer,
  withdrawals: z.array(
    z.object({
      contest: z.string(),
      candidate: z.string(),
      ...dated,
      resigned: z.boolean().describe("They were elected unopposed, and left."),
    }),
  ),
  cancellation: z.object(dated).nullable(),
  replacement: z.string().nullable().describe("The slug of the announcement that corrects this cancelled one."),
  contests: z.array(contestAnswer),
});

export const announcementsAnswer = z.object({ announcements: z.array(announcementAnswer) });

export const announcementDraftAnswer = z.object({
  ...announcementSettingsSchema.shape,
  state: z.literal("draft"),
  fingerprint: z.null(),
});

export const countFormFields = z.object({
  answers: fileAnswersSchema.optional().describe("How to read the files, in answer to questions. Files count from 0."),
});

export const countQuerySchema = z.object({
  replace: z.enum(["true", "false"]).optional().describe("With true, all earlier uploads are removed."),
});

export const workbookQuerySchema = z.object({ contest: z.string().optional().describe("Only this contest, by slug.") });

export const countAnswer = z.object({
  version: z.string().describe("Changes with all that is shown here."),
  uploads: z.array(
    z.object({
      id: z.string(),
      at: time,
      files: z.array(z.object({ name: z.string(), contests: names })),
      questions: z
        .array(
          z.object({
            file: z.int().describe("A place in files, from 0."),
            contest: z.string().nullable(),
            message: z.string(),
            details: names,
            help: z.looseObject({}).describe("The option that would settle it, and its choices."),
          }),
        )
        .describe("Send the same files again with answers. Nothing opens until none is left."),
    }),
  ),
  contests: z
    .array(
      z.object({
        slug: z.string(),
        title: z.string(),
        voters: z.int(),
        fromFiles: z.array(z.object({ name: z.string(), voters: z.int() })),
        eligible: z.int().nullable(),
        cast: z.int().describe("Without the spoilt papers that are given on opening."),
        needed: z.int().describe("The fewest cast that meet the quorum. Opening ends a contest below it as inquorate."),
        questions: z.int(),
        warnings: names,
      }),
    )
    .describe("Those that await ballots."),
  isEarly: z.boolean().describe("Voting has not opened yet."),
  warnings: names.describe("Read these and each contest's first: opening confirms them."),
});
