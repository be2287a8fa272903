import { z } from "zod";
import { InputError } from "../../ballots/input-error.ts";
import { LIMITS } from "../../ballots/limits.ts";
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import { candidateListSchema } from "../../ballots/listed-candidate-schema.ts";
import { checkNames, tidyName } from "../../ballots/names.ts";
import { recordByName } from "../../ballots/record-schema.ts";
import { quoted } from "../../ballots/wording.ts";
import { appearance, candidateIds } from "../../quality/winner-set.ts";
import { lineupOf, type CandidateRow } from "./candidate-rows.ts";
import { asSentence } from "./sent-form.ts";

export const candidateRowsSchema = z
  .array(
    z.object({
      name: z.string(),
      about: z.string().optional(),
      groups: recordByName(z.string(), z.string()).optional(),
      standing: z.enum(["require", "exclude"]).optional(),
    }),
  )
  .max(LIMITS.candidates, `A contest can have at most ${LIMITS.candidates} candidates.`);

export const withTidyNames = (rows: readonly CandidateRow[]): CandidateRow[] =>
  rows.map((row) => ({ ...row, name: tidyName(row.name) }));

export function checkedLineup(rows: readonly CandidateRow[]): ReturnType<typeof lineupOf> {
  const lineup = lineupOf(rows);
  checkNames(rows.map(({ name }) => name));
  const [issue] = candidateListSchema.safeParse(lineup.candidates).error?.issues ?? [];
  if (issue) {
    const row = rows[Number(issue.path[0])];
    throw new InputError(`${row ? `${quoted(row.name)}: ` : ""}${asSentence(issue.message)}`);
  }
  return lineup;
}

/** Settings may name a candidate by name or by id. */
export function rowsOf(
  candidates: readonly ListedCandidate[],
  lists: { require?: readonly string[]; exclude?: readonly string[] },
): CandidateRow[] {
  const ids = candidateIds(candidates.map(({ name }) => name));
  return candidates.map((candidate, index) => {
    const isMeant = (given: string): boolean =>
      given === ids[index] || appearance(given) === appearance(candidate.name);
    const standing = (["require", "exclude"] as const).find((list) => lists[list]?.some(isMeant));
    return standing ? { ...candidate, standing } : candidate;
  });
}
