// Reads the contests and their rules, which the forms of an announcement and of a plan share.
import { resolveContest } from "../../announcements/check-contest.ts";
import type { ContestSettings } from "../../announcements/settings.ts";
import { InputError } from "../../ballots/input-error.ts";
import { nameKey } from "../../ballots/names.ts";
import { commissionSigners } from "../../elections/signers.ts";
import { readContestList, type ListedContest } from "../../readers/lists/read-list.ts";
import { requiredLine, seatsField } from "../fields.ts";
import { addressField } from "./addresses.ts";
import { sharedRulesFor } from "./announcement-values.ts";
import { candidateRowsSchema, checkedLineup, withTidyNames } from "./read-candidates.ts";
import { readText } from "./read-listing.ts";
import { findFault, readRules, readTerms } from "./read-rules.ts";
import { PART_NAMES, pickParts, type RulePart, type RuleSettings } from "./rule-parts.ts";
import type { SentForm } from "./sent-form.ts";

type Signers = NonNullable<RuleSettings["signers"]>;

export interface SentContest {
  readonly form: SentForm;
  readonly differs: readonly RulePart[];
  /** With only the rules that are its own, and an empty slug unless one was typed. */
  readonly settings: Omit<ContestSettings, "scale" | "blank" | "candidates"> & ReturnType<typeof checkedLineup>;
}

/** Typed text may be a pasted table, and so hold several contests. */
async function readCandidates(form: SentForm): Promise<ListedContest[]> {
  const typed = form.text("candidates");
  if (typed.trim()) return readContestList(typed);
  const rows = form.text("table") ? withTidyNames(form.readJson("table", candidateRowsSchema)) : [];
  const candidates = rows.filter(
    ({ name, about, groups = {} }) => name || about || Object.values(groups).some(Boolean),
  );
  if (candidates.length === 0) throw new InputError("Enter the candidates.");
  return [{ title: null, candidates }];
}

async function readCard(form: SentForm, usualTitle: string | null, signers: Signers): Promise<SentContest[]> {
  const listed = (await form.attempt("candidates", () => readCandidates(form))) ?? [];
  const differs = PART_NAMES.filter((part) => form.texts("differs").includes(part));
  const own = await readRules(form, differs, { candidates: listed.flatMap(({ candidates }) => candidates), signers });
  const slug = listed.length > 1 ? "" : await form.field("slug", addressField);
  const description = (await readText(form, "description")) ?? undefined;
  const terms = await form.attempt("terms", () => readTerms(form));
  const contests: SentContest[] = [];
  for (const contest of listed) {
    const isUnnamed = usualTitle !== null && form.text("title").trim() === "";
    const title =
      contest.title ?? (isUnnamed ? usualTitle : await form.field("title", requiredLine("Enter the contest’s name.")));
    const seats = contest.seats ?? (await form.field("seats", seatsField));
    const lineup = await form.attempt("candidates", () => checkedLineup(contest.candidates));
    if (slug === undefined || title === undefined || seats === undefined || !lineup) continue;
    contests.push({ form, differs, settings: { slug, title, description, seats, ...lineup, ...terms, ...own } });
  }
  return contests;
}

async function readCards(form: SentForm, signers: Signers): Promise<SentContest[]> {
  const keys = form.texts("contest");
  if (keys.length === 0) form.refuse("contests", "Add a contest.");
  const contests: SentContest[] = [];
  for (const [index, key] of keys.entries()) {
    const isOnly = keys.length === 1;
    const subject = isOnly ? "" : form.text(`${key}.title`).trim().slice(0, 80) || `Contest ${index + 1}`;
    contests.push(
      ...(await readCard(form.part(`${key}.`, subject), isOnly ? form.text("title").trim() : null, signers)),
    );
  }
  const titles = new Set<string>();
  for (const { form: card, settings } of contests) {
    if (titles.has(nameKey(settings.title))) card.refuse("title", "Another contest has this name.");
    titles.add(nameKey(settings.title));
  }
  return contests;
}

interface SentContests {
  readonly sent: readonly SentContest[];
  readonly shared: RuleSettings;
}

export async function readContests(commissionId: string, form: SentForm): Promise<SentContests> {
  const signers = await commissionSigners(commissionId);
  const sent = await readCards(form, signers);
  const candidates = sent.flatMap(({ settings }) => settings.candidates);
  // A quota's group may be in a contest that could not be read.
  const parts = PART_NAMES.filter((part) => part !== "quotas" || sent.length >= form.texts("contest").length);
  return { sent, shared: await readRules(form, parts, { candidates, signers }) };
}

/** Gives each contest its address and the shared rules, and lays any fault at the field that it comes from. */
export function completeContests(
  form: SentForm,
  { sent, shared }: SentContests,
  slugs: readonly string[],
  options?: Parameters<typeof resolveContest>[2],
): ContestSettings[] {
  return sent.map(({ form: card, differs, settings }, at) => {
    const followed = PART_NAMES.filter((part) => !differs.includes(part));
    const rules = sharedRulesFor(pickParts(shared, followed), settings.candidates);
    const contest = { ...rules, ...settings, slug: slugs[at] } as ContestSettings;
    const fault = findFault(contest, (tried) => resolveContest(tried, [], options));
    if (fault) {
      const isShared = fault.part !== undefined && !differs.includes(fault.part);
      (isShared ? form.part("", sent.length > 1 ? contest.title : "") : card).refuse(fault.field, fault.error.message);
    }
    return contest;
  });
}
