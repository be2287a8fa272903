/** An exact rational number in lowest terms, with `d > 0`. Plain data, so it crosses threads. */
export interface Fraction {
  readonly n: bigint;
  readonly d: bigint;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function fraction(numerator: bigint | number, denominator: bigint | number = 1n): Fraction {
  const [n, d] = [BigInt(numerator), BigInt(denominator)];
  if (d === 0n) throw new RangeError("A fraction cannot have the denominator 0.");
  const divisor = d < 0n ? -gcd(n, d) : gcd(n, d);
  return { n: n / divisor, d: d / divisor };
}

export function add(a: Fraction, b: Fraction): Fraction {
  return fraction(a.n * b.d + b.n * a.d, a.d * b.d);
}

export function subtract(a: Fraction, b: Fraction): Fraction {
  return fraction(a.n * b.d - b.n * a.d, a.d * b.d);
}

export function multiply(a: Fraction, b: Fraction): Fraction {
  return fraction(a.n * b.n, a.d * b.d);
}

export function divide(a: Fraction, b: Fraction): Fraction {
  return fraction(a.n * b.d, a.d * b.n);
}

export function compareFractions(a: Fraction, b: Fraction): -1 | 0 | 1 {
  const difference = a.n * b.d - b.n * a.d;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

/** Reads "3", "-1/2" or "0.25" exactly; null for anything else. */
export function parseFraction(text: string): Fraction | null {
  const ratio = /^(-?\d+)\/(\d+)$/.exec(text);
  if (ratio) return BigInt(ratio[2]) === 0n ? null : fraction(BigInt(ratio[1]), BigInt(ratio[2]));
  const decimal = /^(-?\d+)(?:\.(\d+))?$/.exec(text);
  if (!decimal) return null;
  const places = decimal[2] ?? "";
  return fraction(BigInt(decimal[1] + places), 10n ** BigInt(places.length));
}

/** Always "p/q", so 24 is "24/1". */
export function formatFraction({ n, d }: Fraction): string {
  return `${n}/${d}`;
}
