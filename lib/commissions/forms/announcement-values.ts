// An announcement holds each contest's rules in full. Its form shows them once, with each contest's differences.
import { isDeepStrictEqual } from "node:util";
import type { AnnouncementSettings, ContestSettings } from "../../announcements/settings.ts";
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import type { QuotaOption } from "../../quality/rules.ts";
import { addressAsTyped, contestStem } from "./addresses.ts";
import type { CandidateRow } from "./candidate-rows.ts";
import { quotasFor } from "./quota-rows.ts";
import { rowsOf } from "./read-candidates.ts";
import { PART_NAMES, pickParts, type RulePart, type RuleSettings } from "./rule-parts.ts";

export interface ContestValues {
  readonly title: string;
  readonly seats: string;
  readonly slug: string;
  readonly description: string;
  readonly terms: string;
  readonly rows: readonly CandidateRow[];
  /** The parts of `rules` that are its own. */
  readonly differs: readonly RulePart[];
  readonly rules: RuleSettings;
}

export function termsAsTyped({ terms = [] }: Pick<ContestSettings, "terms">): string {
  return terms.map(({ label, seats }) => `${label}: ${seats}`).join("\n");
}

/** The shared rules as they hold among these candidates. */
export function sharedRulesFor({ quotas = [], ...rules }: RuleSettings, candidates: ListedCandidate[]): RuleSettings {
  const kept = quotasFor(quotas, candidates);
  return kept.length > 0 ? { ...rules, quotas: kept } : rules;
}

/** The version of one part that the most contests have. Of quotas, only one that all have. */
function commonest(contests: readonly ContestSettings[], part: RulePart): RuleSettings {
  const own = contests.map((contest) => pickParts(contest, [part]));
  const counts = own.map((rules) => own.filter((other) => isDeepStrictEqual(rules, other)).length);
  const most = Math.max(...counts);
  return part === "quotas" && most < contests.length ? {} : own[counts.indexOf(most)];
}

/** A contest's own quota must not be taken for a shared one, or an edit would spread it to the other contests. */
export function announcementValues(
  settings: AnnouncementSettings,
  sharedQuotas?: QuotaOption[],
): { rules: RuleSettings; contests: ContestValues[] } {
  const rules: RuleSettings = Object.assign({}, ...PART_NAMES.map((part) => commonest(settings.contests, part)));
  if (sharedQuotas) rules.quotas = sharedQuotas;
  return {
    rules,
    contests: settings.contests.map((contest, at) => {
      const shared = sharedRulesFor(rules, contest.candidates);
      return {
        title: settings.contests.length === 1 && contest.title === settings.title ? "" : contest.title,
        seats: String(contest.seats),
        slug: addressAsTyped(contest.slug, contestStem(settings, contest.title, at)),
        description: contest.description ?? "",
        terms: termsAsTyped(contest),
        rows: rowsOf(contest.candidates, contest),
        differs: PART_NAMES.filter((part) => !isDeepStrictEqual(pickParts(contest, [part]), pickParts(shared, [part]))),
        rules: pickParts(contest, PART_NAMES),
      };
    }),
  };
}
