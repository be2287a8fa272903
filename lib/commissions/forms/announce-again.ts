import type { AnnouncementSettings, ContestSettings } from "../../announcements/settings.ts";
import type { AnnouncementView, ContestView } from "../../announcements/view.ts";
import { readRules } from "../../audit/written-rules.ts";
import { statedQuotas } from "../../quality/quotas/quota.ts";
import { contestStem, stemOf } from "./addresses.ts";
import { lineupOf } from "./candidate-rows.ts";

function contestAgain(contest: ContestView, slug: string): ContestSettings {
  const { title, description, seats, scale, blank, rule, delta, weights, lotSeed, signaturesRequired, signers } =
    contest;
  const named = (indices: readonly number[]): string[] => indices.map((index) => contest.candidates[index].name);
  const quotas = statedQuotas(readRules(contest).quotas);
  const isDrawn = lotSeed === null && contest.lot.some((candidate, place) => candidate !== place);
  return {
    slug,
    title,
    description: description ?? undefined,
    seats,
    ...lineupOf(contest.candidates),
    require: named(contest.require),
    exclude: named(contest.exclude),
    scale: `${scale.min}..${scale.max}`,
    blank,
    quotas: quotas.length > 0 ? quotas : undefined,
    lotSeed: lotSeed ?? undefined,
    lot: isDrawn ? named(contest.lot) : undefined,
    signaturesRequired,
    signers,
    rule,
    delta: delta.replace(/\/1$/, ""),
    weights: weights?.join(","),
  };
}

/** A published announcement as the start of a new one, so that a correction need not be typed from nothing. */
export function announceAgain(view: AnnouncementView): AnnouncementSettings {
  const { title, votingOpens, timeZone, description, contact, unlisted } = view;
  // The form shows such addresses as empty, and free ones are then found.
  const slug = stemOf(title);
  return {
    slug,
    title,
    votingOpens,
    timeZone,
    replaces: view.cancellation ? view.slug : undefined,
    description: description ?? undefined,
    contact: contact ?? undefined,
    unlisted,
    contests: view.contests.map((contest, at) =>
      contestAgain(contest, contestStem({ slug, title }, contest.title, at)),
    ),
  };
}
