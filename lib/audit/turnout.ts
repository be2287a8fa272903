// How many voted, and what went into a count. The site writes these into a manifest, and the verifier checks them.
import * as z from "zod";
import { blankLevel, type Ballots } from "../ballots/ballots.ts";
import { exactNumber } from "../quality/exact-number.ts";
import { hashField, textField } from "./fields.ts";

const count = z.int().min(0);
const code = z.string().regex(/^[A-Za-z-]{1,40}$/, "must be letters and hyphens");
const codedCounts = z.array(z.strictObject({ code, count })).max(100);

/** `cast` is every ballot that was handed in: those that are counted, blank ones among them, and the spoilt. */
export const turnoutSchema = z.strictObject({ eligible: count.nullable(), cast: count, blank: count, spoilt: count });
export type Turnout = z.infer<typeof turnoutSchema>;

export const inputsSchema = z.strictObject({
  sources: z.array(z.strictObject({ format: code, ballots: count, sha256: hashField.nullable() })),
  skipped: codedCounts,
  answers: codedCounts,
  /** Names that had votes, but are no candidates. Null stands for all that are not named. */
  leftOut: z.array(z.strictObject({ name: textField.nullable(), ballots: count })).max(100),
});
export type Inputs = z.infer<typeof inputsSchema>;

/** The fewest ballots cast that meet the quorum: 0 without one, and Infinity for a share of an unknown number. */
export function ballotsNeeded(quorum: number | string | undefined, eligible: number | null | undefined): number {
  if (typeof quorum !== "string") return quorum ?? 0;
  const { n, d } = exactNumber(quorum);
  return typeof eligible === "number" ? Number((n * BigInt(eligible) + d - 1n) / d) : Infinity;
}

/** Those that score nobody. On a scale of one step, a box that is not ticked is no score. */
export function blankBallots({ candidates, scale, counts, levels }: Ballots): number {
  const isEmpty = (level: number): boolean => level === blankLevel(scale) || (scale.steps === 1 && level === 0);
  const isBlank = (row: number): boolean =>
    levels.subarray(row * candidates.length, (row + 1) * candidates.length).every(isEmpty);
  return counts.reduce((sum, voters, row) => (isBlank(row) ? sum + voters : sum), 0);
}
