import {
  add,
  compareFractions,
  divide,
  fraction,
  gcd,
  multiply,
  parseFraction,
  subtract,
  type Fraction,
} from "./fraction.ts";
import type { Scale } from "./ballots.ts";
import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { quoted } from "./wording.ts";
import { t } from "../language/translate.ts";

/** The ends of a scale, before the scores say how fine its steps are. */
export interface Range {
  readonly min: Fraction;
  readonly max: Fraction;
}

/** Carries the option that would mend it, for a form to point at. */
class ScaleError extends InputError {
  readonly help = { option: "scale" };
}

const END = String.raw`([-+]?\d{1,15}(?:[.,]\d{1,15})?)`;
const RANGE = new RegExp(String.raw`^${END}\s*(?:\.{2,3}|…|-|–|to)\s*${END}$`);

export function parseRange(text: string): Range {
  const ends = RANGE.exec(text.trim().replaceAll("−", "-"))?.slice(1) ?? [];
  const [min, max] = ends.map((end) => parseFraction(end.replace(",", ".").replace("+", "")));
  if (min && max && compareFractions(min, max) < 0) return { min, max };
  throw new ScaleError(t("reader.scale.malformed", { text: quoted(text) }));
}

export function formatRange({ min, max }: Range): string {
  return `${decimalText(min)}..${decimalText(max)}`;
}

export function isInRange(score: Fraction, { min, max }: Range): boolean {
  return compareFractions(min, score) <= 0 && compareFractions(score, max) <= 0;
}

/** The shortest plain decimal that equals `value`: "3", "-0.5". */
export function decimalText({ n, d }: Fraction): string {
  for (let places = 0, power = 1n; places <= 64; places++, power *= 10n) {
    if (power % d !== 0n) continue;
    const digits = String(((n < 0n ? -n : n) * power) / d).padStart(places + 1, "0");
    const point = digits.length - places;
    return (n < 0n ? "-" : "") + digits.slice(0, point) + (places > 0 ? `.${digits.slice(point)}` : "");
  }
  throw new RangeError(`${n}/${d} is not a decimal.`);
}

/** Cuts each whole point into the fewest equal steps that put every score on a step. */
export function fitScale(range: Range, scores: readonly Fraction[]): Scale {
  let perPoint = 1n;
  for (const score of [range.max, ...scores]) {
    const { d } = subtract(score, range.min);
    perPoint *= d / gcd(perPoint, d);
  }
  const steps = multiply(subtract(range.max, range.min), fraction(perPoint)).n;
  if (steps > LIMITS.scaleSteps) {
    const cut = { scale: formatRange(range), step: decimalText(fraction(1n, perPoint)), limit: LIMITS.scaleSteps };
    throw new ScaleError(t("reader.scale.tooFine", cut));
  }
  return { min: decimalText(range.min), max: decimalText(range.max), steps: Number(steps) };
}

export function levelOf(score: Fraction, { min, max }: Range, steps: number): number {
  return Number(multiply(divide(subtract(score, min), subtract(max, min)), fraction(steps)).n);
}

/** The score that each level from 0 to `scale.steps` stands for. */
export function scoreTexts(scale: Scale): string[] {
  const { min, max } = parseRange(`${scale.min}..${scale.max}`);
  const step = divide(subtract(max, min), fraction(scale.steps));
  return Array.from({ length: scale.steps + 1 }, (_, level) => decimalText(add(min, multiply(step, fraction(level)))));
}
