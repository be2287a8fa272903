// The settings of a draft that takes its rules from an announced contest.
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { groupColumns, listedCandidates, quotaOption, writeQuotas } from "../../audit/write/rules.ts";
import { ascending } from "../../audit/written-rules.ts";
import { InputError } from "../../ballots/input-error.ts";
import { nameKey } from "../../ballots/names.ts";
import { formatRange, parseRange } from "../../ballots/scale.ts";
import { printable } from "../../ballots/wording.ts";
import { db } from "../../db/client.ts";
import { draftSettingsSchema, type DraftSettings } from "../../elections/settings.ts";
import { formatFraction } from "../../ballots/fraction.ts";
import { resolveQuotas } from "../../quality/quotas/resolve-quotas.ts";
import { readFraction } from "../../quality/read-fraction.ts";
import { resolveWeights } from "../../quality/weights.ts";
import { resolveCandidates } from "../../quality/winner-set.ts";
import type { ContestToCount } from "./contest-to-count.ts";

const LONGEST_VALUE = 200;

/** Any rule may be repeated, as long as it agrees. */
export const announcedSettingsSchema = draftSettingsSchema
  .required({ announcement: true, slug: true, deadline: true })
  .extend({ scale: z.string().max(100).optional() });
type AnnouncedSettings = z.output<typeof announcedSettingsSchema>;

function announcedRules({ contest, amended: { rules }, extras }: ContestToCount): DraftSettings {
  const named = (indices: readonly number[]): string[] => indices.map((index) => contest.candidates[index]);
  const { seats, rule, delta, blank, weights, lotSeed, signaturesRequired, signers } = rules;
  return {
    ...{ title: contest.title, seats, rule, delta, blank, signaturesRequired, signers },
    ...(weights && { weights: weights.join() }),
    ...(lotSeed === null ? { lot: named(rules.lot) } : { lotSeed }),
    ...(extras.solver && { solver: extras.solver }),
    require: named(rules.require),
    exclude: named(rules.exclude),
    candidates: listedCandidates(contest),
    quotas: rules.quotas.map(quotaOption),
  };
}

const inAnyOrder = (items: readonly unknown[]): string[] => items.map((item) => JSON.stringify(item)).sort();

/** By meaning and not by spelling: 0.5 is 1/2, and a candidate may go by id. */
function agreementOf({ contest, amended, extras }: ContestToCount): {
  [Name in keyof AnnouncedSettings]?: (given: NonNullable<AnnouncedSettings[Name]>) => boolean;
} {
  const { candidates, groups } = contest;
  const same = isDeepStrictEqual;
  const places = (names: readonly string[]): number[] => resolveCandidates(candidates, names, "the settings");
  const sameList = (name: "require" | "exclude") => (given: string[]) =>
    [contest, amended.rules].some((rules) => same(ascending(places(given)), rules[name]));
  const groupsByCandidate = listedCandidates(contest).map((candidate) => candidate.groups);
  return {
    title: (given) => given === contest.title,
    seats: (given) => given === contest.seats,
    rule: (given) => given === contest.rule,
    blank: (given) => given === contest.blank,
    lotSeed: (given) => given === contest.lotSeed,
    signaturesRequired: (given) => given === contest.signaturesRequired,
    solver: (given) => given === (extras.solver ?? given),
    scale: (given) => formatRange(parseRange(given)) === `${contest.scale.min}..${contest.scale.max}`,
    delta: (given) => formatFraction(readFraction(given, "Delta")) === contest.delta,
    weights: (given) => same(resolveWeights(given, contest.seats).map(formatFraction), contest.weights),
    require: sameList("require"),
    exclude: sameList("exclude"),
    lot: (given) => same(places(given), contest.lot),
    signers: (given) => same(inAnyOrder(given), inAnyOrder(contest.signers)),
    quotas: (given) =>
      same(inAnyOrder(writeQuotas(resolveQuotas(groupsByCandidate, given))), inAnyOrder(contest.quotas)),
    candidates: (given) => {
      if (
        !same(
          given.map(({ name }) => nameKey(name)),
          candidates.map(nameKey),
        )
      )
        return false;
      const columns = groupColumns(
        given.map(({ name }) => name),
        given,
      );
      return columns.length === 0 || same(inAnyOrder(columns), inAnyOrder(groups));
    },
  };
}

/** Refuses any rule that differs from the announced one, and gives the draft's whole settings. */
export async function announcedSettings(counted: ContestToCount, given: AnnouncedSettings): Promise<DraftSettings> {
  const { contest, extras } = counted;
  const rules = announcedRules(counted);
  const stated: Record<string, unknown> = { ...rules, scale: `${contest.scale.min}..${contest.scale.max}` };
  const faults = Object.entries(agreementOf(counted)).flatMap(([name, agrees]) => {
    const value = given[name as keyof AnnouncedSettings];
    if (value === undefined || agrees(value as never)) return [];
    const text = printable(JSON.stringify(stated[name]) ?? "none");
    const announced = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
    return [`${name}: differs from the announcement, which has ${announced}. Leave it out.`];
  });
  if (faults.length > 0) throw new InputError(faults[0], faults.slice(1));

  const where = { id: counted.announcement.id };
  const shared = await db().announcement.findUniqueOrThrow({ where, select: { contact: true, unlisted: true } });
  const { announcement, slug, deadline, replaces, solver } = given;
  return {
    ...{ announcement, slug, deadline, replaces, solver, ...rules },
    timeZone: given.timeZone ?? extras.timeZone ?? counted.announcement.signed.timeZone,
    description: given.description ?? extras.description,
    contact: given.contact ?? extras.contact ?? shared.contact ?? undefined,
    unlisted: given.unlisted ?? extras.unlisted ?? shared.unlisted,
  };
}
