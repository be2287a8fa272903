import { LRUCache } from "lru-cache";
import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import { isPublicKey } from "../audit/signer.ts";
import { LIMITS } from "../ballots/limits.ts";
import { candidateListSchema } from "../ballots/listed-candidate-schema.ts";
import { isPrintable } from "../ballots/wording.ts";
import { quotaOptionsSchema } from "../quality/quotas/schema.ts";
import { BLANK_POLICIES, RULE_NAMES } from "../quality/rules.ts";
import { lineOfText } from "../runtime/parse-input.ts";

export const SLUG_PATTERN = /^[a-z0-9][a-z0-9_-]{0,79}$/;
export const SOLVER_NAMES = ["auto", "exhaustive", "greedy"] as const;
export type SolverName = (typeof SOLVER_NAMES)[number];

const MAX_SIGNERS = 100;

/** Intl alone takes "BST" to mean Bangladesh, and Temporal alone takes offsets that Intl cannot show. */
function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }) && Temporal.Now.zonedDateTimeISO(timeZone));
  } catch {
    return false;
  }
}

/** Testing a key takes milliseconds, and an announcement may repeat its signers in hundreds of contests. */
const testedKeys = new LRUCache<string, boolean>({ max: 1000, memoMethod: isPublicKey });

const filled = (maxLength: number): z.ZodString => lineOfText(maxLength).min(1, "must not be empty");
const candidateList = z.array(z.string()).max(LIMITS.candidates);

export const slugSchema = z
  .string()
  .regex(SLUG_PATTERN, "must be up to 80 lower-case letters, digits and hyphens, such as city-council-2030");

export const deadlineSchema = z.iso
  .datetime({
    offset: true,
    abort: true,
    error: "must be a time in ISO 8601 with its offset, such as 2030-01-31T18:00:00+01:00",
  })
  .refine((text) => new Date(text).getUTCFullYear() <= 9999, "must be before the year 10000");

export const spoiltSchema = z.int().min(0).max(LIMITS.ballots);

export const reasonSchema = filled(1000).describe("Published with the election, for good.");

/** The site's own data, which no signature covers. It can be corrected after publishing. */
export const listingSchema = z.strictObject({
  description: z
    .string()
    .overwrite((text) => text.replace(/\r\n?/g, "\n").trim())
    .max(2000, "must have at most 2000 characters")
    .refine((text) => isPrintable(text.replace(/[\n\t]/g, "")), "must not hold control characters")
    .optional()
    .describe("Plain text for the public page."),
  contact: lineOfText(200).optional().describe("Whom to ask, such as an email address."),
  unlisted: z.boolean().optional().describe("Leaves it off the front page. It is public all the same."),
});

/** All that a commission decides about an election, besides how its ballot file is read. */
export const electionSettingsSchema = z.strictObject({
  slug: slugSchema.describe("The election's page is /e/{slug}."),
  title: filled(200),
  seats: z.int("must be a whole number"),
  deadline: deadlineSchema,
  timeZone: z
    .string()
    .refine(isTimeZone, "must be a time zone such as Europe/Paris")
    .optional()
    .describe("The zone in which pages show the deadline. Default: UTC."),
  rule: z.enum(RULE_NAMES).optional().describe("Default: harmonic."),
  delta: z.string().max(100).optional().describe("A fraction above 0 and at most 2. Default: 1/2."),
  weights: z.string().max(30_000).optional().describe("For the weighted rule: a list such as 1,1/2,1/3, or a family."),
  blank: z.enum(BLANK_POLICIES).optional().describe("What a blank counts as. Default: lowest."),
  require: candidateList.optional().describe("Candidates who are seated in advance."),
  exclude: candidateList.optional().describe("Withdrawn candidates."),
  candidates: candidateListSchema.optional().describe("The candidates, with their groups. The reader matches them."),
  quotas: quotaOptionsSchema.optional().describe("Limits on the winners from the candidates' groups."),
  lot: candidateList.optional().describe("Every candidate once, in the order that breaks ties. Default: the file's."),
  lotSeed: filled(500).optional().describe("Text drawn in public, from which the lot is derived. Not with lot."),
  terms: z
    .array(z.strictObject({ label: filled(80), seats: z.int().min(1) }))
    .min(1)
    .max(LIMITS.seats)
    .optional()
    .describe("Handed out along the winners' order, the first to the first. Their seats add up to seats."),
  eligible: z
    .int()
    .min(1)
    .max(10 ** 10)
    .optional()
    .describe("How many may vote. A roll supplies it."),
  quorum: z
    .union(
      [
        z
          .int()
          .min(1)
          .max(10 ** 10),
        z.string().max(20),
      ],
      'must be a number of ballots, or a share such as "1/3"',
    )
    .optional()
    .describe('A number of ballots, or a share of the eligible such as "1/3" or "25%". Reaching it is enough.'),
  solver: z.enum(SOLVER_NAMES).optional().describe("Default: auto."),
  signaturesRequired: z.int().min(0).max(MAX_SIGNERS).optional().describe("Default: 0, certified at the deadline."),
  signers: z
    .array(
      z.strictObject({
        name: filled(200),
        publicKey: z
          .string()
          .refine(
            (key) => key.length === 64 && testedKeys.memo(key),
            "must be an Ed25519 public key of 64 lower-case hex digits",
          ),
      }),
    )
    .max(MAX_SIGNERS)
    .optional()
    .describe("Who may sign. Default: every commissioner who has registered a key."),
  replaces: slugSchema.optional().describe("A void election of yours that this one replaces."),
  ...listingSchema.shape,
});

/** A plan may begin as nothing but a ballot file. */
export const planSettingsSchema = electionSettingsSchema
  .extend({
    announcement: slugSchema.describe("The announcement whose contest this is, and whose rules it takes."),
    scale: z.string().max(100),
    spoilt: spoiltSchema.describe("Spoilt papers, which are in no file."),
  })
  .partial();

/** The rules as typed: names and text, with defaults left out. They are signed as `WrittenRules`, and computed with as `Rules`. */
export type Settings = z.infer<typeof planSettingsSchema>;

/** What the site keeps of a contest besides its signed rules. None of it bears on who wins. */
export type ContestExtras = Pick<Settings, "solver" | "timeZone" | "description" | "contact" | "unlisted">;
