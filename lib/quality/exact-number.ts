import { InputError } from "../ballots/input-error.ts";
import { parseFraction, type Fraction } from "../ballots/fraction.ts";

/** A decimal or a "p/q", as the formats and the search write them. */
export function exactNumber(text: string): Fraction {
  const value = parseFraction(text);
  if (value === null) throw new InputError(`"${text}" is not a number.`);
  return value;
}
