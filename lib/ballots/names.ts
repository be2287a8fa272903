import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { counted, grouped, isInvisible, quoted } from "./wording.ts";

/** Equal for names that differ only in case, spacing or Unicode form. */
export function nameKey(name: string): string {
  return name
    .normalize("NFKC")
    .toUpperCase()
    .toLowerCase()
    .replace(/[\s\u00ad\u200b\u200e\u200f\u2060]+/g, "");
}

/** A name as a file gives it, without what saving the file adds. */
export function tidyName(text: string): string {
  return text.replace(/\r\n?/g, "\n").trim().normalize("NFC");
}

export function checkCandidateCount(count: number): void {
  if (count > LIMITS.candidates) {
    throw new InputError(`There are ${counted(count, "candidate")}; the limit is ${grouped(LIMITS.candidates)}.`);
  }
}

export function checkNames(
  names: readonly string[],
  placeOf: (index: number) => string = (index) => `candidate ${index + 1}`,
): void {
  checkCandidateCount(names.length);
  if (names.length === 0) throw new InputError("There are no candidates.");
  const firstWithKey = new Map<string, number>();
  const faults: string[] = [];
  names.forEach((name, index) => {
    const key = nameKey(name);
    const first = firstWithKey.get(key);
    if (isInvisible(name)) {
      faults.push(`There is no name for ${placeOf(index)}.`);
    } else if (name.length > LIMITS.nameLength) {
      faults.push(`The name of ${placeOf(index)} is over the limit of ${grouped(LIMITS.nameLength)} characters.`);
    } else if (name.includes("\0") || !name.isWellFormed()) {
      faults.push(`The name ${quoted(name)} (${placeOf(index)}) holds a character that is not text.`);
    } else if (first === undefined) {
      firstWithKey.set(key, index);
    } else {
      const both = `${quoted(names[first])} (${placeOf(first)}) and ${quoted(name)} (${placeOf(index)})`;
      const nearly = names[first] === name ? "" : ", apart from case, spacing or Unicode form";
      faults.push(`Two candidates have the same name${nearly}: ${both}.`);
    }
  });
  if (faults.length > 0) throw new InputError(faults[0], faults.slice(1, 20));
}

/** An order that depends on neither the rows' order nor the machine's language; "C2" comes before "C10". */
export function compareNames(a: string, b: string): number {
  const [left, right] = [a, b].map((name) => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0")));
  if (left !== right) return left < right ? -1 : 1;
  return a < b ? -1 : a > b ? 1 : 0;
}
