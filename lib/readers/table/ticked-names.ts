// Cells that list the names which a voter ticked.
import { nameKey, tidyName } from "../../ballots/names.ts";
import { quoted } from "../../ballots/wording.ts";
import { ReadError } from "../read-error.ts";
import { mayBeRanks, ranksAreNotScores } from "../read-result.ts";
import { asksForRanks } from "../scores/ranks.ts";
import { isSentence } from "./headings.ts";
import { describeColumn, type Column } from "./columns.ts";
import { t } from "../../language/translate.ts";

const SEPARATORS = [";", "\n", "|", ","];
/** What people also put between names that they type. */
const JOINTS = [" and ", " & ", "/", "+"];
/** A comma before one of these is part of a name. */
const SUFFIX = /^(jr|sr|ii|iii|iv|ph\.?d|m\.?d|esq|inc|ltd)\.?$/i;
const MOST_PARTS = 12;

/** Of those that occur, the one that brings out the most listed names, and then leaves the fewest different ones. */
export function separatorOf(cells: readonly string[], isKnown?: (text: string) => boolean): string | null {
  const present = SEPARATORS.filter((separator) => cells.some((cell) => cell.includes(separator)));
  if (present.length <= 1) return present[0] ?? null;
  const merits = present.map((separator) => {
    const names = cells.flatMap((cell) => splitNames(cell, separator, isKnown));
    return { separator, known: isKnown ? names.filter(isKnown).length : 0, different: new Set(names).size };
  });
  return merits.sort((a, b) => b.known - a.known || a.different - b.different)[0].separator;
}

/** `isKnown` keeps together a listed name that holds the separator. So do brackets. */
export function splitNames(cell: string, separator: string | null, isKnown?: (text: string) => boolean): string[] {
  const parts = separator === null ? [cell] : cell.split(separator);
  const joined = (start: number, end: number): string => tidyName(parts.slice(start, end).join(separator ?? ""));
  const names: string[] = [];
  for (let start = 0, end = 0; start < parts.length; start = end) {
    const last = Math.min(parts.length, start + MOST_PARTS);
    end = isKnown ? last : start;
    while (end > start && !isKnown?.(joined(start, end))) end--;
    if (end === start) {
      const isOpen = /\([^)]*$/.test(parts[start]);
      const close = isOpen ? parts.slice(start, last).findIndex((part, at) => at > 0 && part.includes(")")) : -1;
      end = start + 1 + Math.max(close, 0);
      while (separator === "," && SUFFIX.test(parts[end]?.trim() ?? "")) end++;
    }
    names.push(joined(start, end));
  }
  return names.filter((name) => name !== "");
}

/** Two exports pasted together may part their names in two ways. The names that stand alone show where. */
export function nameSplitter(
  cells: readonly string[],
  separator: string | null,
  isKnown?: (text: string) => boolean,
): (cell: string) => string[] {
  const found = new Set(cells.flatMap((cell) => splitNames(cell, separator, isKnown)).map(nameKey));
  const isName = isKnown ?? ((text: string): boolean => found.has(nameKey(text)));
  return (cell) =>
    splitNames(cell, separator, isKnown).flatMap((name) => {
      const other = separator && [...SEPARATORS, ...JOINTS].find((each) => each !== separator && name.includes(each));
      const parts = other ? splitNames(name, other, isKnown) : [];
      // With a list, a part that is not on it is a write-in. Without one, it may be half of a name.
      return parts.length > 1 && (isKnown && !JOINTS.includes(other ?? "") ? parts.some(isName) : parts.every(isName))
        ? parts
        : [name];
    });
}

/** Unlike comments and addresses, such cells draw again and again on the same names. */
export function holdsTickedNames(cells: readonly string[], given: string | null | undefined): boolean {
  const distinct = [...new Set(cells)];
  if (given === ";" && distinct.every((cell) => cell.endsWith(";"))) return true;
  const separator = given === undefined ? separatorOf(distinct) : given;
  const lists = distinct.map((cell) => [...new Set(splitNames(cell, separator))]);
  const uses = new Map<string, number>();
  for (const name of lists.flat()) uses.set(name, (uses.get(name) ?? 0) + 1);
  const reused = [...uses].filter(([name, count]) => count > 1 && /\p{L}/u.test(name));
  return reused.length >= 2 && 2 * reused.reduce((sum, [, count]) => sum + count, 0) > lists.flat().length;
}

/** "Lee, Ada" is one name or two. It must be two if either half ever stands apart from the other. */
export function refuseSplitNames(lists: readonly (readonly string[])[], place: string): void {
  const neighbours = (step: number): Map<string, Set<string | undefined>> => {
    const found = new Map<string, Set<string | undefined>>();
    for (const list of lists)
      list.forEach((name, at) => found.set(name, (found.get(name) ?? new Set()).add(list[at + step])));
    return found;
  };
  const [before, after] = [neighbours(-1), neighbours(1)];
  for (const [ahead, behind] of [
    [after, before],
    [before, after],
  ]) {
    for (const [name, others] of ahead) {
      if (![...others].every((other) => other !== undefined && behind.get(other)?.size === 1)) continue;
      const pair = ahead === after ? [name, [...others][0]] : [[...others][0], name];
      throw new ReadError(t("reader.names.comma", { column: place, name: quoted(pair.join(", ")) }), [], {
        option: "candidates",
      });
    }
  }
}

/** What a voter typed under "Other" must not be published as a candidate. */
export function refuseOwnWords(names: readonly string[], rare: ReadonlySet<string>, place: string): void {
  const sentences = names.filter(isSentence);
  if (sentences.length === 0 || !sentences.every((name) => rare.has(name))) return;
  throw new ReadError(t("reader.names.ownWords", { column: place, name: quoted(sentences[0]) }), [], {
    option: "candidates",
  });
}

/** A question that has voters put names in order lists them all in every answer. `lists` are the distinct answers. */
export function refuseOrderings(lists: readonly (readonly string[])[], names: number, column: Column): void {
  const place = describeColumn(column);
  if (asksForRanks(column.heading) && lists.some(({ length }) => length > 1))
    throw mayBeRanks(t("reader.ranks.asksForOrder", { column: place }));
  // One name may have been added or taken away while the vote ran.
  const whole = lists.filter(({ length }) => length > 1 && length >= names - Number(names > 3));
  const sets = new Set(whole.map((list) => list.map(nameKey).sort().join("\n")));
  if (sets.size === new Set(whole.map(String)).size) return;
  if (whole.length === lists.length && sets.size === 1) throw ranksAreNotScores("column", place);
  if (whole.length >= 0.75 * lists.length && whole.length >= 2 * sets.size) {
    throw mayBeRanks(t("reader.ranks.orders", { column: place }));
  }
}
