// The rules as fields, which a manifest and an announced contest share.
import * as z from "zod";
import { LIMITS } from "../ballots/limits.ts";
import { exactNumber } from "../quality/exact-number.ts";
import { BLANK_POLICIES, RULE_NAMES, type Rules } from "../quality/rules.ts";
import { candidatesField, fractionField, MAX_NUMBER_LENGTH, publicKeyField, textField } from "./fields.ts";
import { groupsField, quotasField, readQuotas } from "./groups.ts";

const signatoryField = z.strictObject({ name: textField, publicKey: publicKeyField });

/** From version 3 on, and absent unless they are set. */
const optionalRuleFields = {
  /** Handed out along the winners' order. Their seats add up to `seats`. */
  terms: z
    .array(z.strictObject({ label: textField, seats: z.int().min(1) }))
    .min(1)
    .max(LIMITS.seats)
    .optional(),
  /** How many may vote, where no roll says it. */
  eligible: z.int().min(1).optional(),
  /** A number of ballots, or a share of those who may vote. */
  quorum: z.union([z.int().min(1), fractionField.max(40)]).optional(),
};

export const ruleFields = {
  seats: z.int().min(1).max(LIMITS.seats),
  rule: z.enum(RULE_NAMES),
  delta: fractionField.max(MAX_NUMBER_LENGTH),
  weights: z.array(fractionField.max(MAX_NUMBER_LENGTH)).max(LIMITS.seats).nullable(),
  blank: z.enum(BLANK_POLICIES),
  require: candidatesField,
  exclude: candidatesField,
  groups: groupsField,
  quotas: quotasField,
  lot: candidatesField,
  lotSeed: textField.nullable(),
  signaturesRequired: z.int().min(0),
  signers: z.array(signatoryField).max(1000),
  ...optionalRuleFields,
};

export type WrittenRules = z.infer<z.ZodObject<typeof ruleFields>>;
/** Version 1 has no groups and no quotas. */
export type AnyWrittenRules = Omit<WrittenRules, "groups" | "quotas"> & Partial<WrittenRules>;
export type Signatory = Readonly<z.infer<typeof signatoryField>>;

export type OptionalRules = Pick<WrittenRules, keyof typeof optionalRuleFields>;

/** Those that are set. */
export function optionalRules({ terms, eligible, quorum }: OptionalRules): OptionalRules {
  return { ...(terms && { terms }), ...(eligible && { eligible }), ...(quorum && { quorum }) };
}

export const ascending = (indices: Iterable<number>): number[] => [...new Set(indices)].sort((a, b) => a - b);

export function readRules(written: AnyWrittenRules): Rules {
  const { seats, rule, blank, require, exclude, lot } = written;
  const weights = written.weights?.map(exactNumber) ?? null;
  const quotas = readQuotas(written.groups ?? [], written.quotas ?? []);
  return { seats, rule, delta: exactNumber(written.delta), weights, blank, require, exclude, lot, quotas };
}

/** The rules with names in place of indices, as certificates, reports and the API give them. */
export type NamedRules<Scale> = Pick<WrittenRules, "seats" | "rule" | "delta" | "weights" | "blank" | "lotSeed"> &
  Record<"require" | "exclude" | "lot", string[]> & { scale: Scale } & OptionalRules;

/** A forged index gives "?", since a report must be able to quote it. */
export function namedRules<Scale>(
  rules: AnyWrittenRules & { scale: Scale },
  names: readonly string[],
): NamedRules<Scale> {
  const { seats, rule, delta, weights, scale, blank, lotSeed } = rules;
  const [require, exclude, lot] = [rules.require, rules.exclude, rules.lot].map((set) =>
    set.map((at) => names.at(at) ?? "?"),
  );
  return { seats, rule, delta, weights, scale, blank, require, exclude, lot, lotSeed, ...optionalRules(rules) };
}
