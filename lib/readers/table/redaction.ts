// An election office hides the votes on rare ballot styles, or sums them in one row, so that no voter can be known.
import { quoted } from "../../ballots/wording.ts";
import type { Fault } from "../scores/faults.ts";
import type { Column } from "./columns.ts";
import type { Survey } from "./survey.ts";
import { t } from "../../language/translate.ts";

/** A fault, if this cast vote record does not show one ballot's votes in the race of `columns`. */
export function redactionOf(
  { read }: Survey,
  columns: readonly Column[],
  cells: readonly string[],
  row: number,
): Fault | undefined {
  if (/aggregat/i.test(cells[0])) {
    return { row, text: () => t("reader.rows.aggregated", { row }) };
  }
  const isCover = (text: string): boolean => /^(x+|\*+|-+|redacted)$/i.test(text) && read(text).kind !== "blank";
  const cover = columns.map(({ index }) => cells[index]?.trim() ?? "").find(isCover);
  if (cover === undefined || columns[0].profile.numbers.length === 0) return undefined;
  const text = (): string => t("reader.rows.redacted", { row, text: quoted(cover) });
  return { row, text, option: "blankValues" };
}
