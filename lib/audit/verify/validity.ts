// What makes well-formed rules no election at all, so that nothing can be scored under them.
import type { Scale } from "../../ballots/ballots.ts";
import { isInputError } from "../../ballots/input-error.ts";
import { parseRange, scoreTexts } from "../../ballots/scale.ts";
import { quoted } from "../../ballots/wording.ts";
import { exactNumber } from "../../quality/exact-number.ts";
import { compareFractions, formatFraction, fraction } from "../../quality/fraction.ts";
import { breachesOf } from "../../quality/quotas/quota.ts";
import { describeBreach } from "../../quality/quotas/wording.ts";
import type { Rules, WinnerSet } from "../../quality/rules.ts";
import type { AnnouncedContest } from "../announcement/contest.ts";
import { readQuotas } from "../groups.ts";
import type { Manifest } from "../manifest.ts";
import { isPublicKey } from "../signer.ts";
import type { AnyWrittenRules } from "../written-rules.ts";

type Demand = [met: boolean, fault: string];

/** The scorer's error bounds hold for the numbers that a commission can enter. */
const OVERLONG_NUMBER = /\d{25}/;

export const distinct = (items: readonly unknown[]): boolean => new Set(items).size === items.length;

function isAscendingBelow(indices: readonly number[], limit: number): boolean {
  return indices.every((index, at) => index < limit && (at === 0 || indices[at - 1] < index));
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (isInputError(error) || error instanceof RangeError) return false;
    throw error;
  }
}

const isScale = (scale: Scale): boolean => succeeds(() => scoreTexts(scale));

function ruleDemands(rules: AnyWrittenRules & { candidates: readonly string[] }): Demand[] {
  const { candidates, seats, rule, require, exclude, lot, signers, groups = [], quotas = [] } = rules;
  const count = candidates.length;
  const [delta, weights] = [exactNumber(rules.delta), rules.weights?.map(exactNumber)];
  const fractions = [rules.delta, ...(rules.weights ?? [])];
  return [
    [distinct(candidates), "two candidates have one name"],
    [delta.n > 0n && compareFractions(delta, fraction(2)) <= 0, "Δ is not above 0 and at most 2"],
    [
      !fractions.some((text) => OVERLONG_NUMBER.test(text)),
      "a fraction has more than 24 digits above or below the line",
    ],
    [fractions.every((text) => formatFraction(exactNumber(text)) === text), "a fraction is not in lowest terms"],
    [
      rule === "weighted" ? weights?.length === seats && weights.every(({ n }) => n > 0n) : !weights,
      "the weights do not fit the rule and the seats",
    ],
    [
      isAscendingBelow(require, count) && isAscendingBelow(exclude, count) && distinct([...require, ...exclude]),
      "the required and excluded candidates are not two separate ascending lists of candidates",
    ],
    [require.length <= seats, "no winner set meets the constraints"],
    [
      lot.length === count && distinct(lot) && lot.every((index) => index < count),
      "the lot does not hold every candidate once",
    ],
    [
      distinct(groups.map(({ column }) => column)) && groups.every(({ values }) => values.length === count),
      "the groups are not distinct columns with a place for each candidate",
    ],
    [quotas.every(({ min, max }) => max === null || min <= max), "a quota's least number is above its most"],
    [succeeds(() => readQuotas(groups, quotas)), "a quota is for nobody, or there are too many"],
    [rules.signaturesRequired <= signers.length, "it requires more signatures than it names signers"],
  ];
}

const unmet = (demands: readonly Demand[], subject: string): string[] =>
  demands.filter(([met]) => !met).map(([, fault]) => `${subject} is not valid: ${fault}.`);

export function manifestFaults(manifest: Manifest, subject = "The manifest"): string[] {
  const { candidates, seats, exclude, scale, signers, siteKey } = manifest;
  const keys = [siteKey, ...signers.map((signer) => signer.publicKey)];
  const demands: Demand[] = [
    [seats < candidates.length, "there are not more candidates than seats"],
    [isScale(scale), "the scale does not rise in decimal steps"],
    ...ruleDemands(manifest),
    [candidates.length - exclude.length >= seats, "too few candidates are left for the seats"],
    [
      manifest.version < 3 || manifest.signaturesRequired > 0 || signers.length === 0,
      "it names signers, but none need sign",
    ],
    [keys.every(isPublicKey), "a key is not a sound Ed25519 key"],
    [distinct(keys), "two signers share a key, or one has the site's"],
  ];
  return unmet(demands, subject);
}

/** Its keys are judged in the manifest that repeats them. */
export function contestFaults(contest: AnnouncedContest): string[] {
  const { scale, about, candidates, title } = contest;
  const demands: Demand[] = [
    [succeeds(() => parseRange(`${scale.min}..${scale.max}`)), "the scale does not rise"],
    [about.length === candidates.length, "the lines about the candidates are not one for each"],
    ...ruleDemands(contest),
  ];
  return unmet(demands, `The announced contest ${quoted(title)}`);
}

/** Why the rules forbid a set, to follow its name, or null if they allow it. */
export function winnerSetFault({ seats, lot, require, exclude, quotas }: Rules, winners: WinnerSet): string | null {
  const forbidden = "is not a winner set that the rules allow";
  const fits =
    winners.length === seats &&
    isAscendingBelow(winners, lot.length) &&
    require.every((candidate) => winners.includes(candidate)) &&
    !exclude.some((candidate) => winners.includes(candidate));
  if (!fits) return forbidden;
  const breach = breachesOf(quotas, winners).at(0);
  return breach ? `${forbidden}: it ${describeBreach(breach)}` : null;
}
