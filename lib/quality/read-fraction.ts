import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { type Fraction, parseFraction } from "../ballots/fraction.ts";

/** Longer numbers mean nothing in an election, and would make every exact Q slow. */
const MOST_DIGITS = 24;

/** A number that someone typed. `what` opens the message, such as "Weight 3". */
export function readFraction(text: string, what: string): Fraction {
  const tooLong = (): InputError =>
    new InputError(`${what} is too long: ${quoted(text)}. Use at most ${MOST_DIGITS} digits above and below the line.`);
  if (text.length > 4 * MOST_DIGITS) throw tooLong();
  const value = parseFraction(text.trim().replace(/^\./, "0."));
  if (!value) throw new InputError(`${what} must be a number such as 1/2 or 0.5, not ${quoted(text)}.`);
  const limit = 10n ** BigInt(MOST_DIGITS);
  if (value.n >= limit || -value.n >= limit || value.d >= limit) throw tooLong();
  return value;
}
