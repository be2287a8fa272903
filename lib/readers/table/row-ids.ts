// What tells a table's rows apart besides their scores, in order to find a ballot that is there twice.
import { nameKey } from "../../ballots/names.ts";
import type { Fault } from "../scores/faults.ts";
import { describeColumn, type Column } from "./columns.ts";
import { idKind } from "./headings.ts";
import { TwinRows } from "./second-export.ts";
import type { Survey } from "./survey.ts";
import { isFilled } from "./table.ts";
import { t } from "../../language/translate.ts";

export interface RowIds {
  /** A later export has the same. */
  readonly header: readonly string[];
  /** Each row's ids, times and the like, as one text. */
  readonly rows: readonly string[];
  readonly paperNumbers: readonly string[];
}

/** A plain CSV file goes the slow way for so many rows. */
const ROWS_WAITED_FOR = 10_000;
const MOST_ROWS = 100_000;

export class RowIdCheck implements RowIds {
  readonly header: readonly string[];
  readonly rows: string[] = [];
  readonly paperNumbers: string[] = [];
  private readonly ignored: readonly Column[];
  private readonly varied: readonly Column[];
  private readonly keys: readonly { column: Column; kind: string; rowOf: Map<string, number> }[];
  private readonly kept: ReadonlySet<number>;
  private readonly voted: readonly Column[];
  private readonly twins = new TwinRows();
  private seen = 0;

  constructor({ columns, ballotRows, options }: Survey) {
    this.header = columns.map(({ heading }) => heading).filter(isFilled);
    // A column that the user has told us to ignore is not looked at.
    this.ignored = columns.filter(({ role, fixedBy, reason }) => {
      return role === "ignore" && fixedBy !== "user" && reason !== "otherRace" && reason !== "unlisted";
    });
    const isVaried = ({ index, heading }: Column): boolean => {
      const cells = ballotRows.map(({ cells }) => cells[index]).filter(isFilled);
      const isFull = idKind(heading) ? cells.length > 0 : cells.length === ballotRows.length;
      return isFull && (idKind(heading) === "paper" || 2 * new Set(cells).size >= Math.max(cells.length, 3));
    };
    this.varied = this.ignored.filter(isVaried);
    this.voted = columns.filter(({ role, reason }) => role !== "ignore" || reason === "otherRace");
    this.keys = this.varied.flatMap((column) => {
      const kind = idKind(column.heading);
      return kind ? { column, kind, rowOf: new Map() } : [];
    });
    this.kept = new Set(options.keepRows);
  }

  get hasIds(): boolean {
    return this.varied.length > 0;
  }

  get wantsMore(): boolean {
    return this.hasIds && this.seen < ROWS_WAITED_FOR;
  }

  /** A fault, if an earlier row has the same id. */
  take(cells: readonly string[], row: number): Fault | undefined {
    if (!this.hasIds || ++this.seen > MOST_ROWS) return undefined;
    const joined = (columns: readonly Column[]): string => columns.map(({ index }) => cells[index]?.trim()).join("\n");
    const ids = joined(this.varied);
    this.rows.push(ids);
    if (ids.trim() !== "") this.twins.take(ids, joined(this.voted), row);
    let fault: Fault | undefined;
    for (const { column, kind, rowOf } of this.keys) {
      const id = nameKey(cells[column.index] ?? "").replace(/^0+(?=\d)/, "");
      if (!/[\d@]/.test(id)) continue;
      // Numbers may start again in each precinct or box, which the other columns then name.
      const key = kind === "voter" ? id : `${id}\n${joined(this.ignored.filter((other) => other !== column))}`;
      if (kind === "paper") this.paperNumbers.push(key.trim().replaceAll("\n", " "));
      const earlier = rowOf.get(key);
      if (earlier === undefined) rowOf.set(key, row);
      else if (!this.kept.has(row)) {
        const text = (): string => t("reader.rows.sameId", { earlier, row, column: describeColumn(column) });
        fault ??= { row, text, option: "keepRows" };
      }
    }
    return fault;
  }

  /** For a finished scan. */
  copiedRows(): Fault | undefined {
    return this.twins.fault();
  }
}
