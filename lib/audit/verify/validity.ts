// What makes well-formed rules no election at all, so that nothing can be scored under them.
import { isInputError } from "../../ballots/input-error.ts";
import { exactNumber } from "../../quality/exact-number.ts";
import { compareFractions, formatFraction, fraction } from "../../ballots/fraction.ts";
import type { AnnouncedContest } from "../announcement/contest.ts";
import { scoreTexts } from "../ballots-csv.ts";
import { readQuotas } from "../groups.ts";
import type { Manifest } from "../manifest.ts";
import { say, type Message } from "../message.ts";
import { isAscendingBelow } from "../winner-set.ts";
import { isPublicKey } from "../signer.ts";
import type { AnyWrittenRules } from "../written-rules.ts";

type Demand = [met: boolean, code: string];

/** The scorer's error bounds hold for the numbers that a commission can enter. */
const OVERLONG_NUMBER = /\d{25}/;

const distinct = (items: readonly unknown[]): boolean => new Set(items).size === items.length;

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

function ruleDemands(rules: AnyWrittenRules & { candidates: readonly string[] }): Demand[] {
  const { candidates, seats, rule, require, exclude, lot, signers, groups = [], quotas = [], terms, quorum } = rules;
  const count = candidates.length;
  const [delta, weights] = [exactNumber(rules.delta), rules.weights?.map(exactNumber)];
  const fractions = [rules.delta, ...(rules.weights ?? [])];
  return [
    [distinct(candidates), "invalidNames"],
    [delta.n > 0n && compareFractions(delta, fraction(2)) <= 0, "invalidDelta"],
    [!fractions.some((text) => OVERLONG_NUMBER.test(text)), "invalidDigits"],
    [fractions.every((text) => formatFraction(exactNumber(text)) === text), "invalidTerms"],
    [rule === "weighted" ? weights?.length === seats && weights.every(({ n }) => n > 0n) : !weights, "invalidWeights"],
    [
      isAscendingBelow(require, count) && isAscendingBelow(exclude, count) && distinct([...require, ...exclude]),
      "invalidLists",
    ],
    [require.length <= seats, "invalidRequired"],
    [lot.length === count && distinct(lot) && lot.every((index) => index < count), "invalidLot"],
    [
      distinct(groups.map(({ column }) => column)) && groups.every(({ values }) => values.length === count),
      "invalidGroups",
    ],
    [quotas.every(({ min, max }) => max === null || min <= max), "invalidLimits"],
    [succeeds(() => readQuotas(groups, quotas)), "invalidQuotas"],
    [rules.signaturesRequired <= signers.length, "invalidSignatures"],
    [
      !terms ||
        (terms.reduce((sum, term) => sum + term.seats, 0) === seats && distinct(terms.map(({ label }) => label))),
      "invalidTermSeats",
    ],
    [
      typeof quorum !== "string" || (exactNumber(quorum).n > 0n && exactNumber(quorum).n <= exactNumber(quorum).d),
      "invalidQuorum",
    ],
  ];
}

const unmet = (demands: readonly Demand[], what: Message): Message[] =>
  demands.filter(([met]) => !met).map(([, code]) => say("invalid", { what, cause: say(code) }));

export function manifestFaults(manifest: Manifest, what = say("theManifest")): Message[] {
  const { candidates, seats, exclude, scale, signers, siteKey } = manifest;
  const keys = [siteKey, ...signers.map((signer) => signer.publicKey)];
  const demands: Demand[] = [
    [seats < candidates.length, "invalidSeats"],
    [scoreTexts(scale) !== null, "invalidSteps"],
    ...ruleDemands(manifest),
    [candidates.length - exclude.length >= seats, "invalidExcluded"],
    [manifest.version < 3 || manifest.signaturesRequired > 0 || signers.length === 0, "invalidIdleSigners"],
    [keys.every(isPublicKey), "invalidKey"],
    [distinct(keys), "invalidSharedKey"],
  ];
  return unmet(demands, what);
}

/** Its keys are judged in the manifest that repeats them. */
export function contestFaults(contest: AnnouncedContest): Message[] {
  const { scale, about, candidates, title } = contest;
  const demands: Demand[] = [
    [scoreTexts({ ...scale, steps: 1 }) !== null, "invalidScale"],
    [about.length === candidates.length, "invalidAbout"],
    ...ruleDemands(contest),
  ];
  return unmet(demands, say("announcedContest", { title: [title] }));
}
