// A sheet may give each row's average or highest score a column. Under any heading, it would beat most candidates.
import { toNumber } from "../../ballots/fraction.ts";
import { roundsTo } from "./column-profile.ts";
import type { Column } from "./columns.ts";
import type { Survey } from "./survey.ts";
import { isFilled } from "./table.ts";

/** With fewer different ballots, a real candidate could match by chance. */
const FEWEST_PATTERNS = 8;

/** Each takes a row's scores, ascending. */
const SUMMARIES: readonly ((scores: readonly number[]) => number)[] = [
  (scores) => scores.reduce((sum, score) => sum + score) / scores.length,
  (scores) => (scores[(scores.length - 1) >> 1] + scores[scores.length >> 1]) / 2,
  (scores) => scores[scores.length - 1],
];

/** Whether `column` sums up the `others` in every sampled row, perhaps rounded to one decimal. */
export function isDerived(column: Column, others: readonly Column[], { ballotRows, read }: Survey): boolean {
  // Everyone's favourite has the top of each row too.
  if (others.length < 3 || new Set(column.profile.numbers).size < 3) return false;
  const patterns = new Set<string>();
  let summaries = SUMMARIES;
  for (const { cells } of ballotRows) {
    const [own, ...rest] = [column, ...others].map(({ index }) => read(cells[index] ?? ""));
    const scores = rest.flatMap((cell) => (cell.kind === "score" ? toNumber(cell.value) : [])).sort((a, b) => a - b);
    if (scores.length === 0) continue;
    const value = own.kind === "score" ? toNumber(own.value) : NaN;
    summaries = summaries.filter((summary) => roundsTo(summary(scores), value));
    if (summaries.length === 0) return false;
    patterns.add(scores.join());
  }
  // An ally with the same scores throughout explains it as well.
  const isClone = ({ index }: Column): boolean => ballotRows.every(({ cells }) => cells[index] === cells[column.index]);
  return patterns.size >= FEWEST_PATTERNS && !others.some(isClone);
}

/** A real count of voters matches fewer rows by chance. */
const FEWEST_TALLIED_ROWS = 4;

/** Whether `column` has, in every sampled row, how many of the `others` are filled in or above 0, or their sum. */
export function talliesItsRow(column: Column, others: readonly Column[], { ballotRows, read }: Survey): boolean {
  // A count of 1 throughout changes nothing.
  if (ballotRows.length < FEWEST_TALLIED_ROWS || column.profile.highest <= 1) return false;
  const valueOf = (text: string): number => {
    const cell = read(text);
    return cell.kind === "score" ? toNumber(cell.value) : Number(cell.kind === "yes");
  };
  const worths = [(text: string) => Number(isFilled(text)), (text: string) => Number(valueOf(text) > 0), valueOf];
  return worths.some((worth) =>
    ballotRows.every(
      ({ cells }) =>
        others.reduce((sum, { index }) => sum + worth(cells[index] ?? ""), 0) === valueOf(cells[column.index] ?? ""),
    ),
  );
}
