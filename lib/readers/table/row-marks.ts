// A column that is left out may still say that a row must not count: "spoilt" in a note, or "no" under "Valid".
import { quoted } from "../../ballots/wording.ts";
import { t } from "../../language/translate.ts";
import type { Fault } from "../scores/faults.ts";
import type { Cell } from "../scores/cell.ts";
import { describeColumn, type Column } from "./columns.ts";
import { validityFlag, VOID_WORDS } from "./headings.ts";
import type { Survey } from "./survey.ts";

/** Rows that people add to a sheet. Most could be a voter's name, so they count only where ballots have numbers. */
const ADDED_ROWS = "rank ranking place position result results elected winner winners min max minimum maximum stdev";
/** Every marked cell begins with one. */
export const MARK_WORDS = [...VOID_WORDS, ...ADDED_ROWS.split(" ")];

const VOID_MARK = new RegExp(
  `^(${VOID_WORDS.join("|")})( (ballot|paper|vote|entry|response|row|only))?( \\d+)?([,.:;!]?$|[,.:;] | ?\\(| [-–] | of )`,
  "i",
);
const ADDED_ROW = new RegExp(`^(${ADDED_ROWS.replaceAll(" ", "|")})[:?]?$`, "i");

function answerIn(cell: Cell): boolean | undefined {
  if (cell.kind === "score") return cell.value.n !== 0n;
  return cell.kind === "yes" || cell.kind === "no" ? cell.kind === "yes" : undefined;
}

export class RowMarks {
  /** The mark may then be a plain 0 or "no". */
  readonly hasFlags: boolean;
  private readonly watched: readonly { column: Column; flag: ReturnType<typeof validityFlag> }[];
  private readonly areNumbered: boolean;
  private readonly kept: ReadonlySet<number>;

  constructor(private readonly survey: Survey) {
    const { columns, ballotRows, options } = survey;
    this.watched = columns
      .filter(({ role, race }) => role === "ignore" && race === undefined)
      .map((column) => ({ column, flag: validityFlag(column.heading) }))
      // To leave out a column headed "Valid" says that it is no candidate, and not that its invalid rows count.
      .filter(({ column: { fixedBy, reason, profile }, flag }) =>
        fixedBy === "user" ? flag && profile.highest <= 1 : flag || reason !== "otherRace",
      );
    this.hasFlags = this.watched.some(({ flag }) => flag);
    this.areNumbered = 2 * ballotRows.filter(({ cells }) => /\d/.test(cells[0])).length > ballotRows.length;
    this.kept = new Set(options.keepRows);
  }

  faultIn(cells: readonly string[], row: number): Fault | undefined {
    for (const { column, flag } of this.watched) {
      const text = cells[column.index]?.trim();
      if (!text) continue;
      const isMarked =
        VOID_MARK.test(text) ||
        (flag && answerIn(this.survey.read(text)) === (flag === "void")) ||
        (column.index === 0 && this.areNumbered && ADDED_ROW.test(text));
      if (!isMarked || this.kept.has(row)) continue;
      const values = { row, text: quoted(text, 40) };
      return {
        row,
        text: () => t("reader.rows.marked", { ...values, column: describeColumn(column) }),
        option: "keepRows",
      };
    }
    return undefined;
  }
}
