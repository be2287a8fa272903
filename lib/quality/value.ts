// Comparing and rounding values of Q, however they were computed.
import { formatDecimal } from "./decimal.ts";
import {
  compareFractions,
  formatFraction,
  type Fraction,
  fraction,
  lcm,
  subtract,
  toNumber,
} from "../ballots/fraction.ts";
import { type DigammaSum, encloseDigammaSum } from "./precise/digamma.ts";
import { endsOf, type Interval } from "./precise/interval.ts";

/** A winner set's exact Q: a fraction, or else a sum of digamma values. */
export type Quality =
  { readonly kind: "fraction"; readonly value: Fraction } | { readonly kind: "digamma"; readonly terms: DigammaSum };

const Q_DIGITS = 40;
/** Two irrational values of Q count as equal when they differ by less than a width. Fractions need none. */
export const WIDTHS = {
  /** The method's own: the lot decides between such sets. */
  tie: { n: 1n, d: 10n ** 100n },
  /** Close enough for a third value to tie with both. */
  near: { n: 2n, d: 10n ** 100n },
  /** As close as `preciseValue` can tell. */
  same: { n: 1n, d: 10n ** 109n },
} as const satisfies Record<string, Fraction>;
/** 2 / 2^368 is under 10^-110. */
const PRECISE_BITS = 368;
/** Precisions to try in turn. Only a value exactly on a boundary outlasts them. */
const COMPARING_BITS = [40, PRECISE_BITS, 1024, 4096];
const ROUNDING_BITS = [160, PRECISE_BITS, 1024, 4096];
const ROUGH_BITS = 64;
/** Tables this long come from averaged blanks. Few of their rows cancel, so each is evaluated once, on its own. */
const LONG_TABLE = 1000;

/** 1 when `a` is higher, −1 when `b` is, and 0 for a tie. Both must come from one contest. */
export function compareQuality(a: Quality, b: Quality, width: Fraction = WIDTHS.tie): -1 | 0 | 1 {
  if (a.kind === "fraction" && b.kind === "fraction") return compareFractions(a.value, b.value);
  if (a.kind === "fraction" || b.kind === "fraction") throw new TypeError("These values of Q are of different rules.");
  if (a.terms.counts.length > LONG_TABLE) {
    const [[lowA, highA], [lowB, highB]] = [roughEnds(a), roughEnds(b)];
    if (signBeyond(subtract(lowA, highB), width) > 0) return 1;
    if (signBeyond(subtract(highA, lowB), width) < 0) return -1;
  }
  const difference = differenceOf(a.terms, b.terms);
  let verdicts: (-1 | 0 | 1)[] = [];
  for (const bits of COMPARING_BITS) {
    verdicts = endsOf(encloseDigammaSum(difference, bits)).map((end) => signBeyond(end, width));
    if (verdicts[0] === verdicts[1]) break;
  }
  // A difference of exactly 10^-100 is not under it, so it is no tie.
  return verdicts[0] || verdicts[1];
}

/** a − b, without the rows that cancel. */
function differenceOf(a: DigammaSum, b: DigammaSum): DigammaSum {
  const denominator = lcm(a.denominator, b.denominator);
  const rows = new Map<bigint, number>();
  const addRows = ({ numerators, counts, denominator: own }: DigammaSum, sign: number): void => {
    const factor = denominator / own;
    numerators.forEach((numerator, row) => {
      const key = numerator * factor;
      const count = (rows.get(key) ?? 0) + sign * counts[row];
      if (count === 0) rows.delete(key);
      else rows.set(key, count);
    });
  };
  addRows(a, 1);
  addRows(b, -1);
  return { denominator, numerators: [...rows.keys()], counts: [...rows.values()] };
}

export function signBeyond({ n, d }: Fraction, width: Fraction): -1 | 0 | 1 {
  const [scaled, limit] = [n * width.d, d * width.n];
  return scaled >= limit ? 1 : -scaled >= limit ? -1 : 0;
}

/** A long table takes seconds to evaluate, and is often asked for in several forms. */
const enclosures = new WeakMap<DigammaSum, Map<number, Interval>>();

function enclose(terms: DigammaSum, bits: number): Interval {
  const known = enclosures.get(terms) ?? new Map<number, Interval>();
  const interval = known.get(bits) ?? encloseDigammaSum(terms, bits);
  enclosures.set(terms, known.set(bits, interval));
  return interval;
}

function roundQuality(quality: Quality, rounding: "nearest" | "up"): string {
  if (quality.kind === "fraction") return formatDecimal(quality.value, Q_DIGITS, rounding);
  const isPrecise = enclosures.get(quality.terms)?.has(PRECISE_BITS);
  let ends: string[] = [];
  for (const bits of ROUNDING_BITS.slice(isPrecise ? 1 : 0)) {
    ends = endsOf(enclose(quality.terms, bits)).map((end) => formatDecimal(end, Q_DIGITS, rounding));
    if (ends[0] === ends[1]) break;
  }
  return ends[1];
}

/** Q correctly rounded to 40 significant digits, and as "p/q" where it is a fraction. */
export function describeQuality(quality: Quality): { q: string; qExact: string | null } {
  return {
    q: roundQuality(quality, "nearest"),
    qExact: quality.kind === "fraction" ? formatFraction(quality.value) : null,
  };
}

/** Q rounded up to 40 significant digits: the upper bound to publish once its set is proved best. */
export function roundUpQuality(quality: Quality): string {
  return roundQuality(quality, "up");
}

/** Q itself where it is a fraction, else a fraction within 10^-110 of it. */
export function preciseValue(quality: Quality): Fraction {
  if (quality.kind === "fraction") return quality.value;
  const [low] = endsOf(enclose(quality.terms, PRECISE_BITS));
  return fraction(low.n, low.d);
}

/** Fractions at most 2^-63 apart, with Q between them or at one. */
export function roughEnds(quality: Quality): [low: Fraction, high: Fraction] {
  if (quality.kind === "fraction") return [quality.value, quality.value];
  // A long table's published digits cost little more, and are usually wanted too.
  return endsOf(enclose(quality.terms, quality.terms.counts.length > LONG_TABLE ? ROUNDING_BITS[0] : ROUGH_BITS));
}

/** Q as a float, for display. */
export function approximateValue(quality: Quality): number {
  return toNumber(roughEnds(quality)[0]);
}
