import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { formatDecimal } from "./decimal.ts";
import type { Fraction } from "../ballots/fraction.ts";
import { exponential, logarithm } from "./precise/elementary.ts";
import { readFraction } from "./read-fraction.ts";

const FAMILY_DIGITS = 12;
const HIGHEST_LOG_POWER = 20n;
// Whole-number arithmetic, so that every platform rounds a family to the same digits.
const BITS = 256n;
const ONE = 1n << BITS;

const ln = (whole: bigint): bigint => logarithm(whole, 1n, BITS);

/** One positive weight a seat, from a list such as "1,1/2,1/3" or from a family's name. */
export function resolveWeights(text: string, seats: number): Fraction[] {
  const trimmed = text.trim();
  if (!/^[a-z]/i.test(trimmed)) return readList(trimmed, seats);
  const weightOf = readFamily(trimmed);
  return Array.from({ length: seats }, (_, place) =>
    readFraction(formatDecimal({ n: weightOf(BigInt(place + 1)), d: ONE }, FAMILY_DIGITS), `Weight ${place + 1}`),
  );
}

function readList(text: string, seats: number): Fraction[] {
  const items = text.split(",");
  if (items.length !== seats) {
    throw new InputError(`The weighted rule needs one weight a seat: ${seats} in all, not ${items.length}.`);
  }
  return items.map((item, place) => {
    const weight = readFraction(item, `Weight ${place + 1}`);
    if (weight.n <= 0n) throw new InputError(`Weight ${place + 1} must be above 0, not ${quoted(item)}.`);
    return weight;
  });
}

/** The family's j-th weight, in fixed point. */
function readFamily(text: string): (j: bigint) => bigint {
  if (text === "inverse-log") return (j) => (ONE * ONE) / (j * ln(j + 1n));
  const [, family, parameter] = /^(power|log-power):(.*)$/.exec(text) ?? [];
  if (!family) {
    throw new InputError(
      `The weights ${quoted(text)} are neither a list such as 1,1/2,1/3 nor power:P, inverse-log or log-power:P.`,
    );
  }
  const { n, d } = readFraction(parameter, `P in ${family}:P`);
  if (family === "power") {
    if (n < 0n || n >= d)
      throw new InputError(`P in power:P must be at least 0 and below 1, not ${quoted(parameter)}.`);
    return (j) => exponential((-n * ln(j)) / d, BITS);
  }
  if (n <= 0n || n > HIGHEST_LOG_POWER * d) {
    throw new InputError(
      `P in log-power:P must be above 0 and at most ${HIGHEST_LOG_POWER}, not ${quoted(parameter)}.`,
    );
  }
  return (j) => exponential(((n - d) * logarithm(ln(j + 1n), ONE, BITS)) / d, BITS) / j;
}
