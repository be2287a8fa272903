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

export const ZERO: Fraction = { n: 0n, d: 1n };

export function lcm(a: bigint, b: bigint): bigint {
  return (a / gcd(a, b)) * b;
}

/** The fractions as whole numbers over their least common denominator. */
export function overCommonDenominator(values: readonly Fraction[]): { numerators: bigint[]; denominator: bigint } {
  const denominator = values.reduce((common, { d }) => lcm(common, d), 1n);
  return { numerators: values.map(({ n, d }) => n * (denominator / d)), denominator };
}

/** Reduces once at the end, which matters when the terms run to thousands of digits. */
export function sum(values: readonly Fraction[]): Fraction {
  const { numerators, denominator } = overCommonDenominator(values);
  return fraction(
    numerators.reduce((total, n) => total + n, 0n),
    denominator,
  );
}

export function bitLength(value: bigint): number {
  const hex = (value < 0n ? -value : value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** The nearest float or its neighbour, even where both terms are too long for one. For display and search only. */
export function toNumber({ n, d }: Fraction): number {
  if (n === 0n) return 0;
  const shift = 64 - bitLength(n) + bitLength(d);
  return Number((n << BigInt(shift)) / d) * 2 ** -shift;
}
