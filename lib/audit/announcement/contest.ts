import * as z from "zod";
import { LIMITS } from "../../ballots/limits.ts";
import { canonicalJson, sha256Hex } from "../encoding.ts";
import { ANNOUNCEMENT_VERSIONS, checkAddedFields, decimalField, slugField, textField } from "../fields.ts";
import { optionalRules, ruleFields } from "../written-rules.ts";

export const contestSchema = z
  .strictObject({
    format: z.literal("winnerset-contest"),
    version: z.literal(ANNOUNCEMENT_VERSIONS),
    slug: slugField,
    title: textField,
    candidates: z.array(textField).min(1).max(LIMITS.candidates),
    about: z.array(textField.nullable()).max(LIMITS.candidates),
    /** The ballots decide how fine its steps are, which changes no Q. */
    scale: z.strictObject({ min: decimalField, max: decimalField }),
    ...ruleFields,
  })
  .superRefine((contest, context) =>
    checkAddedFields(contest.version, { since: 3, optional: optionalRules(contest) }, context),
  );

/** One contest as announced. It is a document of its own, so that a bundle need not hold all the others. */
export type AnnouncedContest = z.infer<typeof contestSchema>;

export function contestHash(contest: AnnouncedContest): string {
  return sha256Hex(canonicalJson(contest));
}
