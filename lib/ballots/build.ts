import { parseFraction, type Fraction } from "./fraction.ts";
import { blankLevel, type Ballots } from "./ballots.ts";
import { InputError } from "./input-error.ts";
import { checkNames } from "./names.ts";
import { PatternTable } from "./pattern-table.ts";
import { fitScale, isInRange, levelOf, parseRange } from "./scale.ts";
import { counted, quoted } from "./wording.ts";

/** Ballots from rows of scores, where null is a blank. Equal rows are merged. */
export function ballotsFromScores(
  candidates: readonly string[],
  rows: readonly (readonly (number | null)[])[],
  scale: string,
  counts?: readonly number[],
): Ballots {
  checkNames(candidates);
  const range = parseRange(scale);
  if (counts && counts.length !== rows.length) {
    throw new InputError(`There are ${counted(rows.length, "row")} but ${counted(counts.length, "count")}.`);
  }

  const exact = new Map<number, Fraction>();
  rows.forEach((row, index) => {
    if (row.length !== candidates.length) {
      throw new InputError(
        `Row ${index + 1} has ${counted(row.length, "score")} for ${counted(candidates.length, "candidate")}.`,
      );
    }
    if (counts && !(Number.isInteger(counts[index]) && counts[index] >= 0)) {
      throw new InputError(`Row ${index + 1}: the count ${counts[index]} is not a whole number of voters.`);
    }
    if (counts?.[index] === 0) return;
    for (let candidate = 0; candidate < row.length; candidate++) {
      const score = row[candidate];
      if (score === null || exact.has(score)) continue;
      const value = parseFraction(String(score));
      if (!value || !isInRange(value, range)) {
        throw new InputError(`Row ${index + 1}, ${quoted(candidates[candidate])}: ${score} is off the scale ${scale}.`);
      }
      exact.set(score, value);
    }
  });

  const fitted = fitScale(range, [...exact.values()]);
  const blank = blankLevel(fitted);
  const levels = new Map<number | null, number>();
  for (const [score, value] of exact) levels.set(score, levelOf(value, range, fitted.steps));
  const table = new PatternTable(candidates.length);
  table.widen(blank);
  rows.forEach((row, index) => {
    if (counts?.[index] === 0) return;
    for (let candidate = 0; candidate < row.length; candidate++) {
      table.row[candidate] = levels.get(row[candidate]) ?? blank;
    }
    table.add(counts?.[index] ?? 1);
  });
  if (table.voters === 0) throw new InputError("There are no ballots.");
  return table.asBallots([...candidates], fitted);
}
