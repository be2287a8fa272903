// Where many sets tie, no rounded bound can fall below the record. This bound is exact, so the lot can close the node.
import type { Step } from "../../audit/proof/format.ts";
import { MOST_DIGITS } from "../../audit/proof/subject.ts";
import { type Fraction, gcd, overCommonDenominator } from "../../ballots/fraction.ts";
import { preciseValue, scoreSet } from "../../quality/quality.ts";
import { limitsOf } from "../../quality/quotas/limits.ts";
import { LinearProgram, PRICE_SCALE } from "../../quality/quotas/linear-program.ts";
import { type PricedLines, withPrices } from "../../quality/quotas/prices.ts";
import { compareByLot } from "../../quality/rules.ts";
import type { Clock } from "../clock.ts";
import type { Lines } from "../engine/engine.ts";
import type { Prepared } from "../prepared.ts";
import { ascending, descendingOrder } from "../sets.ts";
import type { Standings } from "../standings.ts";
import type { Node } from "./node.ts";
import { multipliersOf } from "./quota-bounds.ts";
import type { Base } from "./twins.ts";

/** Twice the difference within which two values of psi Q tie. */
const PSI_TOLERANCE: Fraction = { n: 2n, d: 10n ** 100n };

/** Null if the prices are too long for a proof. */
function stepFor(priced: PricedLines, denominator: bigint, floors: readonly number[]): Step | null {
  const plain = { kind: "gains", ...(floors.length > 0 && { floors }) } as const;
  if (priced.prices.length === 0) return plain;
  const common = priced.prices.reduce((divisor, [, price]) => gcd(divisor, price), denominator);
  const write = (whole: bigint): string => String(whole / common);
  const step = { ...plain, multipliers: multipliersOf(priced, write), denominator: write(denominator) } as const;
  return [step.denominator, ...step.multipliers.flat()].every((one) => String(one).length <= MOST_DIGITS) ? step : null;
}

/** A step that closes the choice, if the gains of single candidates show that no set of it matters. `rounded` holds them. */
export function closeByExactGains(
  { contest }: Prepared,
  { choice, quotas }: Node,
  { floors, members, standIns }: Base,
  rounded: Lines,
  standings: Standings,
  clock: Clock,
): Step | null {
  const { chosen, free, seatsLeft } = choice;
  const limits = limitsOf(quotas, choice);
  const program = new LinearProgram(rounded.gains, seatsLeft, limits);
  const likeliest = descendingOrder([...program.shares]).slice(0, seatsLeft);
  standings.offer([...chosen, ...likeliest.map((i) => free[i])]);
  if (!standings.lastTie) return null;

  const tolerance = contest.rules.rule === "psi" ? PSI_TOLERANCE : { n: 0n, d: 1n };
  const values = [tolerance, preciseValue(standings.quality)];
  const joining = [...new Set(standIns)].filter((candidate) => candidate !== null);
  for (const set of [members, ...joining.map((candidate) => [...members, candidate])]) {
    if (clock.isUp()) return null;
    values.push(preciseValue(scoreSet(contest, ascending(set))));
  }
  const { numerators, denominator } = overCommonDenominator(values);
  const scale = BigInt(PRICE_SCALE);
  const [margin, record, base, ...withOne] = numerators.map((numerator) => numerator * scale);
  const added = standIns.map((candidate) => (candidate === null ? 0n : withOne[joining.indexOf(candidate)] - base));
  const constant = added.reduce((rest, gain, i) => (members.includes(free[i]) ? rest - gain : rest), base);
  const priced = withPrices(
    { constant, gains: added },
    seatsLeft,
    limits,
    program.exactPrices(added.map((gain) => gain / scale)),
  );
  const { gains, falling } = priced;
  const step = stepFor(
    priced,
    denominator * scale,
    floors.map((count) => contest.rules.quotas.length + count),
  );
  const excess = priced.bound - record;
  const slack = excess + margin;
  if (slack < 0n) return step;
  if (4n * excess > margin) return null;

  const certain = free.filter((_, i) => gains[i] - falling[seatsLeft] > slack);
  const possible = free.filter(
    (candidate, i) => falling[seatsLeft - 1] - gains[i] <= slack && !certain.includes(candidate),
  );
  const earliest = ascending([...chosen, ...certain, ...possible.slice(0, seatsLeft - certain.length)]);
  standings.offer(earliest);
  standings.hasSkippedTies = true;
  return compareByLot(contest.rules.lot, earliest, standings.lastTie ?? []) >= 0 ? step : null;
}
