import type { Proposal } from "../../announcements/count/planned.ts";
import { changePlan, requirePlan } from "../../announcements/plans.ts";
import { InputError } from "../../ballots/input-error.ts";
import type { Settings } from "../../elections/settings.ts";
import { takenSlugs } from "../../elections/slugs.ts";
import { requiredLine } from "../fields.ts";
import { chooseAddress } from "./addresses.ts";
import { termsAsTyped, type ContestValues } from "./announcement-values.ts";
import { rowsOf } from "./read-candidates.ts";
import { completeContests, readContests } from "./read-contests.ts";
import { readListing } from "./read-listing.ts";
import { PART_NAMES, pickParts } from "./rule-parts.ts";
import type { SentForm } from "./sent-form.ts";

/** What the form starts from. Until it is first saved, the candidates and the scale are those that the reader proposes. */
export function planValues(settings: Settings, proposal: Proposal): ContestValues {
  const { slug, seats, candidates = [] } = settings;
  const proposed = proposal.candidates.map((name) => candidates.find((listed) => listed.name === name) ?? { name });
  const rows = rowsOf(slug || proposed.length === 0 ? candidates : proposed, settings);
  // A scale that was filled in would pass for the clerk's answer.
  const scale = settings.scale ?? (proposal.isScaleInDoubt ? "" : (proposal.scale ?? ""));
  const rules = { ...pickParts(settings, PART_NAMES), scale };
  return {
    title: "",
    seats: String(seats ?? ""),
    slug: "",
    description: "",
    terms: termsAsTyped(settings),
    rows,
    differs: [],
    rules,
  };
}

/** Nothing is saved unless all is sound, and the plan is still at `version`. */
export async function savePlan(
  commissionId: string,
  form: SentForm,
  plan: { id: string; version: number },
): Promise<void> {
  const {
    slug: own,
    announcement,
    replaces,
    deadline,
    timeZone,
    spoilt,
  } = (await requirePlan(commissionId, plan.id)).settings;
  if (announcement) throw new InputError("This contest's rules were announced, and cannot change.");
  await form.field("title", requiredLine("Enter the election’s title."));
  const read = await readContests(commissionId, form);
  if (read.sent.length > 1) read.sent[0].form.refuse("candidates", "List the candidates of one contest.");
  const { description, contact, unlisted } = await readListing(form);
  const slug = await chooseAddress(form, own, (slugs) => takenSlugs(slugs, commissionId));
  form.settle({});

  const title = form.read("title", requiredLine(""));
  const [contest] = form.settle(completeContests(form, read, [slug], { mayBeUnopposed: false }));
  const listing = { description: description ?? undefined, contact: contact ?? undefined, unlisted };
  await changePlan(commissionId, plan, { ...contest, title, ...listing, replaces, deadline, timeZone, spoilt });
}
