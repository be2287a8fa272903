import { z } from "zod";
import { LIMITS } from "../../ballots/limits.ts";
import { type QuotaOption, MOST_QUOTAS } from "./quota.ts";

const label = z.string().min(1).max(LIMITS.nameLength);
const limit = z.number().int().min(0).max(LIMITS.candidates);

/** The shape alone. `resolveQuotas` judges the sense. */
const quotaOptionSchema = z.strictObject({
  column: label.describe("A column of the list of candidates, such as Employer."),
  value: label.describe("A value in that column, or * for each value."),
  min: limit.optional().describe("The fewest winners from the group."),
  max: limit.optional().describe("The most winners from the group."),
}) satisfies z.ZodType<QuotaOption>;

export const quotaOptionsSchema = z.array(quotaOptionSchema).max(MOST_QUOTAS);
