import * as z from "zod";
import { LIMITS } from "../../ballots/limits.ts";
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import { canonicalJson, sha256Hex } from "../encoding.ts";
import { ANNOUNCEMENT_VERSIONS, decimalField, LATEST_VERSION, parseFields, slugField, textField } from "../fields.ts";
import { groupColumns } from "../groups.ts";
import { ruleFields, writeRules, type RulesInput } from "../written-rules.ts";

const FORMAT = "winnerset-contest";

export const contestSchema = z.strictObject({
  format: z.literal(FORMAT),
  version: z.literal(ANNOUNCEMENT_VERSIONS),
  slug: slugField,
  title: textField,
  candidates: z.array(textField).min(1).max(LIMITS.candidates),
  about: z.array(textField.nullable()).max(LIMITS.candidates),
  /** The ballots decide how fine its steps are, which changes no Q. */
  scale: z.strictObject({ min: decimalField, max: decimalField }),
  ...ruleFields,
});

/** One contest as announced. It is a document of its own, so that a bundle need not hold all the others. */
export type AnnouncedContest = z.infer<typeof contestSchema>;

export interface ContestInput extends RulesInput {
  readonly slug: string;
  readonly title: string;
  readonly candidates: readonly ListedCandidate[];
  /** As `decimalText` writes them, since the ballots' scale must repeat these strings. */
  readonly scale: { readonly min: string; readonly max: string };
}

export function buildContest(input: ContestInput): AnnouncedContest {
  const candidates = input.candidates.map(({ name }) => name);
  const contest: AnnouncedContest = {
    format: FORMAT,
    version: LATEST_VERSION,
    slug: input.slug,
    title: input.title,
    candidates,
    about: input.candidates.map(({ about }) => about || null),
    scale: { min: input.scale.min, max: input.scale.max },
    ...writeRules(input, groupColumns(candidates, input.candidates)),
  };
  return parseFields(contestSchema, contest, "The contest");
}

export function contestHash(contest: AnnouncedContest): string {
  return sha256Hex(canonicalJson(contest));
}
