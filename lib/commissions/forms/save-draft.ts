import { InputError } from "../../ballots/input-error.ts";
import { tidyName } from "../../ballots/names.ts";
import { renameDraftCandidates } from "../../elections/drafts/rename.ts";
import { updateDraft, type Draft } from "../../elections/drafts/store.ts";
import { takenSlugs } from "../../elections/slugs.ts";
import { resolveRules } from "../../quality/resolve-rules.ts";
import { appearance } from "../../quality/winner-set.ts";
import { requiredLine, seatsField } from "../fields.ts";
import { commissionSigners } from "../../elections/signers.ts";
import { chooseAddress } from "./addresses.ts";
import type { CandidateRow } from "./candidate-rows.ts";
import { candidateRowsSchema, checkedLineup, rowsOf } from "./read-candidates.ts";
import { readListing } from "./read-listing.ts";
import { findFault, readRules } from "./read-rules.ts";
import { PART_NAMES, RULE_PARTS } from "./rule-parts.ts";
import type { SentForm } from "./sent-form.ts";

/** The scale was settled when the file was read. */
const PARTS = PART_NAMES.filter((part) => part !== "scale");
const UNSET = Object.fromEntries(
  [...PARTS.flatMap((part) => RULE_PARTS[part]), "require", "exclude"].map((name) => [name, null]),
);

/** The candidates of the ballots, with what the settings say of each. */
export function draftRows({ summary, settings }: Draft): CandidateRow[] {
  const listed = new Map(settings.candidates?.map((candidate) => [candidate.name, candidate]));
  return rowsOf(
    summary.candidates.map((name) => listed.get(name) ?? { name }),
    settings,
  );
}

function readRows(form: SentForm, draft: Draft): ReturnType<typeof checkedLineup> {
  const names = draft.summary.candidates;
  const rows = form.text("candidates") ? form.readJson("candidates", candidateRowsSchema) : draftRows(draft);
  if (rows.length !== names.length) throw new InputError("The draft’s ballots have changed. Reload the page.");
  return checkedLineup(rows.map((row, at) => (row.name === names[at] ? row : { ...row, name: tidyName(row.name) })));
}

/** `when` is undefined where the form already holds a fault about it. Nothing is saved unless all is sound. */
export async function saveDraft(
  commissionId: string,
  draft: Draft,
  form: SentForm,
  when: { deadline: string; timeZone: string } | undefined,
): Promise<Draft> {
  const before = draft.summary.candidates;
  const typed = {
    title: await form.field("title", requiredLine("Enter the election’s title.")),
    seats: await form.field("seats", seatsField),
    lineup: await form.attempt("candidates", () => readRows(form, draft)),
  };
  const context = { candidates: typed.lineup?.candidates ?? [], signers: await commissionSigners(commissionId) };
  const rules = await readRules(form, typed.lineup ? PARTS : [], context);
  const listing = await readListing(form);
  const slug = await chooseAddress(form, draft.settings.slug, (slugs) => takenSlugs(slugs, commissionId));

  const names = context.candidates.map(({ name }) => name);
  if (rules.lot) rules.lot = withNewNames(rules.lot, before, names);
  if (typed.lineup && typed.seats !== undefined) {
    const fault = findFault({ seats: typed.seats, ...typed.lineup, ...rules }, (options) =>
      resolveRules(names, options),
    );
    if (fault) form.refuse(fault.field, fault.error.message);
  }
  const { title, seats, lineup, closing } = form.settle({ ...typed, closing: when });

  if (names.some((name, at) => name !== before[at])) await renameDraftCandidates(commissionId, draft.id, names);
  // Bare names would say nothing that the ballots do not.
  const candidates = lineup.candidates.some(({ groups, about }) => groups || about) ? lineup.candidates : null;
  return updateDraft(commissionId, draft.id, {
    ...UNSET,
    title,
    slug,
    seats,
    ...lineup,
    candidates,
    ...rules,
    ...closing,
    ...listing,
  });
}

/** The order was filled in before the clerk renamed anyone on the same page. One that uses the new names stays. */
function withNewNames(lot: string[], before: readonly string[], after: readonly string[]): string[] {
  const renamed = new Map(before.map((name, at) => [appearance(name), after[at]]));
  const current = new Set(after.map(appearance));
  return lot.map((name) => (current.has(appearance(name)) ? name : (renamed.get(appearance(name)) ?? name)));
}
