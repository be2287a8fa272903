// The shape of a proof, and reading one that anyone may have written. docs/proof-format.md says what each step claims.
import * as z from "zod";
import { MOST_QUOTAS } from "../../quality/quotas/quota.ts";
import { BLANK_POLICIES, RULE_NAMES } from "../../quality/rules.ts";
import { parseFields, requireFormat } from "../fields.ts";
import { demand, say } from "../message.ts";
import { parseStrictly } from "./strict-json.ts";
import { MOST_DIGITS } from "./subject.ts";

export const MOST_PROOF_BYTES = 256 * 1024 ** 2;
const FORMAT = { name: "winnerset-proof", versions: [1, 2, 3] } as const;

const whole = z.int().min(0);
const digits = z
  .string()
  .max(MOST_DIGITS)
  .regex(/^(0|[1-9]\d*)$/);
const isDistinct = (items: readonly unknown[]): boolean => new Set(items).size === items.length;
const hasDistinctKeys = (rows: readonly (readonly unknown[])[]): boolean => isDistinct(rows.map(([key]) => key));
const indices = z.array(whole).refine(isDistinct).readonly();

/** What a bound charges for each winner over a quota's most, and for each one short of its least. */
export type Multiplier<Whole = number> = readonly [quota: number, overMax: Whole, underMin: Whole];
const multipliersOf = <Whole>(number: z.ZodType<Whole>): z.ZodType<readonly Multiplier<Whole>[]> =>
  z.array(z.tuple([whole, number, number])).refine(hasDistinctKeys);
const multipliers = multipliersOf(whole);

/** A fractional winner set, from which the checker draws a line above each ballot's term. */
const linesAt = {
  /** Pairs of a free candidate and their share of a seat, in 16,384ths. */
  shares: z
    .array(z.tuple([whole, whole]).readonly())
    .refine(hasDistinctKeys)
    .readonly(),
  window: z.literal(Array.from({ length: 14 }, (_, power) => 2 ** power)),
  multipliers: multipliers.optional(),
};
const settling = { seat: indices, drop: indices };

/** A tree in preorder. `branch` and `count` have two subtrees, `narrow`, `force` and `clones` one, and the rest none. */
const stepSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("branch"), candidate: whole }),
  z.object({ kind: z.literal("count"), group: indices, atLeast: whole.min(1) }),
  z.object({ kind: z.literal("narrow"), ...settling, ...linesAt }),
  z.object({ kind: z.literal("force"), ...settling, multipliers }),
  z.object({ kind: z.literal("clones"), group: indices }),
  z.object({ kind: z.literal("bound"), ...linesAt }),
  z.object({ kind: z.literal("clash"), multipliers }),
  z
    .object({
      kind: z.literal("gains"),
      /** Quotas on candidates who are scored alike, whose lower limits add to the chosen. */
      floors: indices.optional(),
      /** In units of Q: decimal digits, over a common denominator. */
      multipliers: multipliersOf(digits).optional(),
      denominator: z.unknown().optional(),
    })
    .refine((step) => !step.multipliers || (step.denominator !== "0" && digits.safeParse(step.denominator).success)),
  z.object({ kind: z.literal(["enumerate", "open"]) }),
]);

const quotaSchema = z.object({
  column: z.string(),
  value: z.string(),
  min: whole,
  max: whole.nullable(),
  members: indices,
});

const proofSchema = z.object({
  version: z.literal(FORMAT.versions),
  subject: z.object({
    candidates: z.array(z.string()).readonly(),
    scale: z.strictObject({ min: z.string(), max: z.string(), steps: whole }),
    voters: whole,
    checksum: z.string(),
    seats: whole,
    rule: z.enum(RULE_NAMES),
    delta: z.string(),
    weights: z.array(z.string()).nullable(),
    blank: z.enum(BLANK_POLICIES),
    require: indices,
    exclude: indices,
    lot: indices,
    quotas: z.array(quotaSchema).max(MOST_QUOTAS).optional(),
  }),
  reading: z.unknown().optional(),
  winners: indices,
  // Checked one by one, since a parsed copy of them all would double the memory.
  steps: z.array(z.custom<Step>()),
});

export type Step = z.infer<typeof stepSchema>;
export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;
export type LinesAt = Omit<StepOf<"bound">, "kind">;
export type DecodedProof = z.infer<typeof proofSchema>;
export type Subject = DecodedProof["subject"];
export type StatedQuota = z.infer<typeof quotaSchema>;

/** Checks the shape alone. Whether the steps are true is for the checker. */
export function decodeProof(bytes: Uint8Array): DecodedProof {
  demand(bytes.length <= MOST_PROOF_BYTES, "proofTooLarge");
  const json = parseStrictly(bytes);
  requireFormat(json, FORMAT, say("theProof"));
  const proof = parseFields(proofSchema, json, say("theProof"));
  const { version, subject, steps } = proof;
  const fitsVersion = version === 1 ? !subject.quotas : version === 2 ? subject.quotas?.length : subject.quotas;
  demand(fitsVersion, "proofQuotasMisfit", { version });
  const isAllowed = (step: Step): boolean =>
    version > 1 || !(step.kind === "count" || "multipliers" in step || "floors" in step);
  const malformed = steps.findIndex((step) => !stepSchema.safeParse(step).success || !isAllowed(step));
  demand(malformed < 0, "proofStepMalformed", { step: malformed + 1 });
  return proof;
}
