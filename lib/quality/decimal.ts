import { bitLength, type Fraction } from "../ballots/fraction.ts";

/** "nearest" sends a half to the even digit; "up" and "down" are towards +∞ and −∞. */
export type Rounding = "nearest" | "up" | "down";

/** A plain decimal, never with an exponent, of exactly `digits` significant digits. Zero is "0". */
export function formatDecimal({ n, d }: Fraction, digits: number, rounding: Rounding = "nearest"): string {
  if (n === 0n) return "0";
  const size = n < 0n ? -n : n;
  const limit = 10n ** BigInt(digits);
  // Starts with a few places too many, and drops them until the digits fit.
  let places = digits + 2 - Math.floor((bitLength(size) - bitLength(d)) * Math.log10(2));
  let [top, bottom] = places >= 0 ? [size * 10n ** BigInt(places), d] : [size, d * 10n ** BigInt(-places)];
  for (; top / bottom >= limit; places--) bottom *= 10n;

  const twiceRest = 2n * (top % bottom);
  top /= bottom;
  const awayFromZero =
    rounding === "nearest"
      ? twiceRest > bottom || (twiceRest === bottom && top % 2n === 1n)
      : twiceRest > 0n && (rounding === "up") === n > 0n;
  if (awayFromZero && ++top === limit) [top, places] = [top / 10n, places - 1];

  const sign = n < 0n ? "-" : "";
  if (places <= 0) return `${sign}${top}${"0".repeat(-places)}`;
  const text = top.toString().padStart(places + 1, "0");
  return `${sign}${text.slice(0, -places)}.${text.slice(-places)}`;
}

/** As many digits as a spreadsheet keeps, without trailing zeros. */
export function formatShortDecimal(value: Fraction, digits: number = 15): string {
  const text = formatDecimal(value, digits);
  return text.includes(".") ? text.replace(/\.?0+$/, "") : text;
}
