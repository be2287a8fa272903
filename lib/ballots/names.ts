import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { isInvisible, quoted } from "./wording.ts";
import { t } from "../language/translate.ts";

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
    throw new InputError(t("reader.limits.candidates", { count, limit: LIMITS.candidates }));
  }
}

export function checkNames(
  names: readonly string[],
  placeOf: (index: number) => string = (index) => t("reader.place.candidate", { number: index + 1 }),
): void {
  checkCandidateCount(names.length);
  if (names.length === 0) throw new InputError(t("reader.names.none"));
  const firstWithKey = new Map<string, number>();
  const faults: string[] = [];
  names.forEach((name, index) => {
    const key = nameKey(name);
    const first = firstWithKey.get(key);
    if (isInvisible(name)) {
      faults.push(t("reader.names.missing", { place: placeOf(index) }));
    } else if (name.length > LIMITS.nameLength) {
      faults.push(t("reader.names.tooLong", { place: placeOf(index), limit: LIMITS.nameLength }));
    } else if (name.includes("\0") || !name.isWellFormed()) {
      faults.push(t("reader.names.notText", { name: quoted(name), place: placeOf(index) }));
    } else if (first === undefined) {
      firstWithKey.set(key, index);
    } else {
      const both = {
        first: quoted(names[first]),
        firstPlace: placeOf(first),
        name: quoted(name),
        place: placeOf(index),
      };
      faults.push(t(names[first] === name ? "reader.names.same" : "reader.names.nearlySame", both));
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
