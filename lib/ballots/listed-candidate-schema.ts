import { z } from "zod";
import { isInputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import type { ListedCandidate } from "./listed-candidate.ts";
import { checkNames, tidyName } from "./names.ts";
import { recordByName } from "./record-schema.ts";
import { isPrintable } from "./wording.ts";

const line = (longest: number): z.ZodString =>
  z
    .string()
    .overwrite(tidyName)
    .max(longest, `must have at most ${longest} characters`)
    .refine(isPrintable, "must be one line, without control characters");

const groupsSchema = recordByName(line(LIMITS.groupLength).min(1, "must not be empty"), line(LIMITS.groupLength))
  .refine(
    (groups) => Object.keys(groups).length <= LIMITS.groupColumns,
    `must have at most ${LIMITS.groupColumns} columns`,
  )
  .overwrite((groups) => Object.fromEntries(Object.entries(groups).filter(([, value]) => value !== "")));

export const listedCandidateSchema = z.strictObject({
  name: line(LIMITS.nameLength).min(1, "must not be empty"),
  groups: groupsSchema.optional().describe('By column, such as {"Employer": "Acme"}. An empty value is no group.'),
  about: line(LIMITS.aboutLength).optional().describe("One line about them."),
}) satisfies z.ZodType<ListedCandidate>;

export const candidateListSchema = z
  .array(listedCandidateSchema)
  .max(LIMITS.candidates)
  .superRefine((candidates, context) => {
    try {
      checkNames(candidates.map(({ name }) => name));
    } catch (error) {
      if (!isInputError(error)) throw error;
      context.addIssue(error.message);
    }
  });
