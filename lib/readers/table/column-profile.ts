import { nameKey } from "../../ballots/names.ts";
import { toNumber } from "../../ballots/fraction.ts";
import { isVote, type Cell, type CellReader } from "../scores/cell.ts";
import type { Row } from "./table.ts";

/** What the sampled ballots hold in one column. Floats will do: they choose columns, not winners. */
export interface ColumnProfile {
  readonly numbers: readonly number[];
  readonly highest: number;
  readonly marks: number;
  /** The marks that repeat the column's own name. */
  readonly ownTicks: number;
  /** The marks and numbers that are written as words. */
  readonly worded: number;
  readonly refusals: number;
  readonly texts: readonly string[];
}

export function profileColumn(rows: readonly Row[], index: number, name: string, read: CellReader): ColumnProfile {
  const [numbers, texts]: [number[], string[]] = [[], []];
  let [marks, ownTicks, worded, refusals, highest] = [0, 0, 0, 0, -Infinity];
  for (const { cells } of rows) {
    const text = cells[index] ?? "";
    const cell = read(text);
    if (isVote(cell) && /\p{L}{2}/u.test(text)) worded++;
    if (cell.kind === "score") {
      const number = cell.value.d === 1n ? Number(cell.value.n) : toNumber(cell.value);
      numbers.push(number);
      highest = Math.max(highest, number);
    } else if (isOwnTick(cell, text, name)) {
      marks++;
      ownTicks++;
    } else if (cell.kind === "text") {
      texts.push(text.trim());
    } else if (cell.kind === "yes" || cell.kind === "no") {
      marks++;
      if (cell.kind === "no") refusals++;
    }
  }
  return { numbers, highest, marks, ownTicks, worded, refusals, texts };
}

/** Some tools write a box's label where it is ticked. That stays a tick even if the label is among the blank values. */
export function isOwnTick({ kind }: Cell, text: string, name: string): boolean {
  const isWords = kind === "text" || (kind === "blank" && /\p{L}/u.test(text));
  return isWords && (text === name || nameKey(text) === nameKey(name));
}

/** Few and short enough to be the steps of a scale. */
export function hasFewWords({ texts }: ColumnProfile): boolean {
  return (
    texts.length > 0 &&
    new Set(texts).size <= 12 &&
    texts.every((text) => text.length <= 60 && !/\d.*\d.*\d/.test(text))
  );
}

export function repeatsWords(profile: ColumnProfile): boolean {
  return hasFewWords(profile) && profile.texts.length >= 1.5 * new Set(profile.texts).size;
}

export function unanimous({ numbers, marks, refusals }: ColumnProfile, rows: number): boolean {
  return rows > 1 && marks - refusals + numbers.filter((number) => number === 1).length === rows;
}

/** One bad cell, or a column of spreadsheet errors, is a fault in a candidate's column rather than a column of text. */
export function holdsText({ numbers, marks, texts }: ColumnProfile): boolean {
  const words = texts.filter((text) => !/^#[A-Z]/.test(text)).length;
  return words >= 2 && words > 2 * (numbers.length + marks);
}

export function isEmpty({ numbers, marks, texts }: ColumnProfile): boolean {
  return numbers.length + marks + texts.length === 0;
}

export function holdsVotes(profile: ColumnProfile): boolean {
  return profile.numbers.length + profile.marks > 0 && !holdsText(profile);
}

/** A different whole number in every row. */
export function allDistinct({ numbers }: ColumnProfile, rows: number): boolean {
  return numbers.length === rows && numbers.every(Number.isInteger) && new Set(numbers).size === rows;
}

/** The rows' own numbers, in any order. */
export function numbersTheRows(profile: ColumnProfile, rows: number): boolean {
  return allDistinct(profile, rows) && profile.numbers.every((number) => number > profile.highest - rows);
}

/** Numbers that rise from row to row, or all differ in many rows, as counts seldom do. */
export function countsUp(profile: ColumnProfile, rows: number): boolean {
  const { numbers } = profile;
  const rises = numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
  if (numbersTheRows(profile, rows)) return rows >= 10 || (rises && (rows > 1 || numbers[0] <= 1));
  return (rises && numbers.length >= 4) || (numbers.length >= 20 && new Set(numbers).size === numbers.length);
}

/** Ids, years and postcodes: they count up, or are all long and of one size. */
export function identifies(profile: ColumnProfile, rows: number): boolean {
  return countsUp(profile, rows) || profile.numbers.every((number) => number >= 1_000 && 2 * number > profile.highest);
}

/** Nearly all of its numbers are above `ceiling`, and some far above. */
export function towersOver({ numbers, highest }: ColumnProfile, ceiling: number): boolean {
  const above = numbers.filter((number) => number > ceiling).length;
  return above >= 3 && above >= 0.75 * numbers.length && highest > Math.max(10, 2 * ceiling);
}

/** The top of the shortest common scale that has this score. */
export function usualTop(score: number): number | undefined {
  return [1, 5, 10, 100].find((top) => top >= score);
}

/** A sheet may show a figure with one decimal. */
export function roundsTo(exact: number, shown: number): boolean {
  return Math.abs(exact - shown) < 0.051;
}
