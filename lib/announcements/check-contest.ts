// From a contest as it is typed to the contest that is signed, and back.
import { setImmediate as giveWay } from "node:timers/promises";
import { buildContest } from "../audit/write/announcement.ts";
import type { AnnouncedContest } from "../audit/announcement/contest.ts";
import { listedCandidates, quotaOption } from "../audit/write/rules.ts";
import { lotFromSeed } from "../audit/lot.ts";
import { namedRules, type Signatory } from "../audit/written-rules.ts";
import { divide, formatFraction, fraction, parseFraction } from "../ballots/fraction.ts";
import { InputError, isInputError } from "../ballots/input-error.ts";
import { checkNames, nameKey } from "../ballots/names.ts";
import { fitScale, parseRange } from "../ballots/scale.ts";
import { quoted } from "../ballots/wording.ts";
import { chooseSigners, commissionSigners } from "../elections/signers.ts";
import { countQuotas } from "../quality/quotas/quota.ts";
import { demandValidSet } from "../quality/quotas/valid-sets.ts";
import { describeBreach } from "../quality/quotas/wording.ts";
import { resolveAnyRules, resolveRules } from "../quality/resolve-rules.ts";
import type { Rules } from "../quality/rules.ts";
import type { AnnouncementSettings, ContestSettings } from "./settings.ts";

const FAULTS_SHOWN = 20;

/** Throws unless the seats can be filled within the quotas. Seats that stay empty count against no quota. */
function checkFillable(rules: Rules): void {
  const standing = [...rules.lot.keys()].filter((candidate) => !rules.exclude.includes(candidate));
  if (standing.length > rules.seats) return void demandValidSet(rules);
  const empty = rules.seats - standing.length;
  const breach = countQuotas(rules.quotas, standing).find(
    ({ quota: { min, max }, count }) => count + empty < min || count > (max ?? count),
  );
  if (breach) {
    throw new InputError(
      `No winner set can meet the quotas. With no more candidates than seats all are seated, and that set ${describeBreach(breach)}.`,
    );
  }
}

function checkTerms({ terms, seats }: ContestSettings): void {
  const total = terms?.reduce((sum, term) => sum + term.seats, 0) ?? seats;
  if (total !== seats)
    throw new InputError(`The terms must cover every seat once (their seats: ${total}, seats: ${seats}).`);
  const labels = terms?.map(({ label }) => nameKey(label)) ?? [];
  if (new Set(labels).size < labels.length)
    throw new InputError("Two terms have the same label. Give it once, with all its seats.");
}

/** A share is signed as a fraction in lowest terms. Bare digits are a number of ballots, and "0.5" could be either. */
function resolveQuorum({ quorum: given, eligible }: ContestSettings, hasRoll: boolean): number | string | undefined {
  if (hasRoll && eligible) throw new InputError("The roll says how many may vote, so leave that number out.");
  if (given === undefined) return undefined;
  const text = String(given).replace(/\s/g, "");
  if (/^[1-9]\d{0,10}$/.test(text)) {
    if (Number(text) <= (eligible ?? Infinity)) return Number(text);
    throw new InputError(`A quorum of ${text} cannot be met by the ${eligible} who may vote.`);
  }
  const percent = /^(\d+(?:\.\d+)?)%$/.exec(text)?.[1];
  const read = parseFraction(percent ?? (/^\d+\/\d+$/.test(text) ? text : ""));
  const share = read && (percent ? divide(read, fraction(100)) : read);
  if (!share || share.n <= 0n || share.n > share.d) {
    throw new InputError(
      `The quorum must be a number of ballots, or a share such as 1/3 or 25%, not ${quoted(String(given))}.`,
    );
  }
  if (!eligible && !hasRoll) throw new InputError("A quorum that is a share needs the number of those who may vote.");
  return formatFraction(share);
}

/** `mayBeUnopposed` holds before the vote. Ballots are counted only where there is a choice to make. */
export function resolveContest(
  contest: ContestSettings,
  registered: readonly Signatory[],
  { mayBeUnopposed = true, hasRoll = false } = {},
): AnnouncedContest {
  const { slug, title, candidates, lotSeed = null, signaturesRequired = 0 } = contest;
  const names = candidates.map(({ name }) => name);
  checkNames(names);
  const scale = fitScale(parseRange(contest.scale), []);
  if (contest.lot && lotSeed) throw new InputError("Give the lot as an order or as a seed, not both.");
  const typed = (mayBeUnopposed ? resolveAnyRules : resolveRules)(names, contest);
  if (mayBeUnopposed) checkFillable(typed);
  const rules = lotSeed ? { ...typed, lot: lotFromSeed(lotSeed, names) } : typed;
  const signers = chooseSigners(contest, registered);
  checkTerms(contest);
  const optional = { terms: contest.terms, eligible: contest.eligible, quorum: resolveQuorum(contest, hasRoll) };
  return buildContest({ slug, title, candidates, scale, rules, lotSeed, signaturesRequired, signers, ...optional });
}

/** The way back: settings that resolve to this contest again. */
export function typedContest(contest: Omit<AnnouncedContest, "format" | "version">): ContestSettings {
  const { slug, title, signaturesRequired, signers } = contest;
  const { scale, delta, weights, lot, lotSeed, ...named } = namedRules(contest, contest.candidates);
  const isDrawn = lotSeed === null && contest.lot.some((candidate, place) => candidate !== place);
  return {
    ...{ slug, title, ...named, signaturesRequired, signers },
    candidates: listedCandidates(contest),
    scale: `${scale.min}..${scale.max}`,
    quotas: contest.quotas.length > 0 ? contest.quotas.map(quotaOption) : undefined,
    lotSeed: lotSeed ?? undefined,
    lot: isDrawn ? lot : undefined,
    delta: delta.replace(/\/1$/, ""),
    weights: weights?.join(","),
  };
}

/** The error names each contest that is at fault. */
export async function resolveContests(
  commissionId: string,
  { contests, boxKey }: Pick<AnnouncementSettings, "contests" | "boxKey">,
): Promise<AnnouncedContest[]> {
  const registered = await commissionSigners(commissionId);
  const resolved: AnnouncedContest[] = [];
  const faults: string[] = [];
  const slugs = new Set<string>();
  for (const [at, contest] of contests.entries()) {
    try {
      if (slugs.has(contest.slug)) throw new InputError(`An earlier contest has the address ${quoted(contest.slug)}.`);
      slugs.add(contest.slug);
      resolved.push(resolveContest(contest, registered, { hasRoll: boxKey !== undefined }));
    } catch (error) {
      if (!isInputError(error)) throw error;
      faults.push(`Contest ${at + 1}, ${quoted(contest.title)}: ${error.message}`);
      if (faults.length === FAULTS_SHOWN) break;
    }
    await giveWay();
  }
  if (faults.length > 0) throw new InputError(faults[0], faults.slice(1));
  return resolved;
}
