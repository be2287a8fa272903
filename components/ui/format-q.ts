import { numberFormat, withMinusSign } from "@/lib/language/formats.ts";

const USUAL_DECIMALS = 2;
const MOST_DECIMALS = 8;

/** Intl rounds a decimal string exactly, with no float between. */
export function formatQ(q: string, decimals = USUAL_DECIMALS): string {
  const format = numberFormat({ minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  return withMinusSign(format.format(q as Intl.StringNumericLiteral));
}

function subtract(a: string, b: string): Intl.StringNumericLiteral {
  const parts = [a, b].map((decimal) => decimal.split("."));
  const places = Math.max(...parts.map(([, fraction = ""]) => fraction.length));
  const [left, right] = parts.map(([whole, fraction = ""]) => BigInt(whole + fraction.padEnd(places, "0")));
  return `${left - right}e-${places}` as Intl.StringNumericLiteral;
}

/**
 * `a − b`, with enough digits that only equal values give "0".
 * `signed` puts a plus before a gain, and `roundUp` suits a figure that follows "at most".
 */
export function formatQGap(a: string, b: string, { signed = false, roundUp = false } = {}): string {
  const gap = subtract(a, b);
  const size = Math.abs(Number(gap));
  if (size === 0) return "0";
  const format = numberFormat({
    signDisplay: signed ? "exceptZero" : "negative",
    roundingMode: roundUp ? "ceil" : "halfExpand",
    ...(size >= 0.1 ? { minimumFractionDigits: 2, maximumFractionDigits: 2 } : { maximumSignificantDigits: 2 }),
  });
  return withMinusSign(format.format(gap));
}

/** `a − b` as a float whose sign is right however close the two are. */
export function qGap(a: string, b: string): number {
  return Number(subtract(a, b));
}

/**
 * A formatter for Qs that stand side by side. It gives them as many decimals as tell them apart,
 * and where even that fails, it ends the look-alikes with an ellipsis.
 */
export function qFormatter(qs: readonly string[]): (q: string) => string {
  const distinct = [...new Set(qs.map(withoutTrailingZeros))];
  const countShown = (decimals: number): number => new Set(distinct.map((q) => formatQ(q, decimals))).size;

  let decimals = USUAL_DECIMALS;
  while (decimals < MOST_DECIMALS && countShown(decimals) < distinct.length) decimals++;

  const shown = distinct.map((q) => formatQ(q, decimals));
  const alike = new Set(shown.filter((text, index) => shown.indexOf(text) !== index));
  return (q) => {
    const text = formatQ(q, decimals);
    return alike.has(text) ? `${text}…` : text;
  };
}

function withoutTrailingZeros(decimal: string): string {
  return decimal.includes(".") ? decimal.replace(/\.?0*$/, "") : decimal;
}
