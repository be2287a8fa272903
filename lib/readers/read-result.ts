import type { Ballots } from "../ballots/ballots.ts";
import { InputError } from "../ballots/input-error.ts";
import { ReadError } from "./read-error.ts";
import type { FormatId, LeftOut, ReadReport } from "./read-report.ts";
import type { RowLedger } from "./row-ledger.ts";
import type { Settled } from "./scores/settle.ts";
import type { RowIds } from "./table/row-ids.ts";
import { t } from "../language/translate.ts";

export interface ReadResult {
  readonly ballots: Ballots;
  readonly report: ReadReport;
  /** To tell whether another file holds the same rows. Never stored as it is. */
  readonly rowIds?: RowIds;
}

export function readResult(
  format: FormatId,
  { ballots, notices, doubts = [], ...scores }: Settled,
  ledger: RowLedger,
  particulars: Partial<ReadReport>,
): ReadResult {
  const report: ReadReport = {
    format,
    encoding: null,
    delimiter: null,
    sheet: null,
    race: null,
    headerRow: null,
    rows: ledger.counts(),
    voters: ballots.voters,
    columns: [],
    categoryScores: null,
    sourceIds: null,
    ...scores,
    ...particulars,
    notices: [...(particulars.notices ?? []), ...notices],
    doubts: [...(particulars.doubts ?? []), ...doubts],
  };
  return { ballots, report };
}

export function withNotices(result: ReadResult, notices: readonly string[]): ReadResult {
  return { ...result, report: { ...result.report, notices: [...notices, ...result.report.notices] } };
}

export function withLeftOut(result: ReadResult, leftOut: readonly LeftOut[]): ReadResult {
  return { ...result, report: { ...result.report, leftOut: [...(result.report.leftOut ?? []), ...leftOut] } };
}

export function overvoteNotices(overvotes: number, writeIns: number): string[] {
  return [
    overvotes && t("reader.notices.overvotes", { count: overvotes }),
    writeIns && t("reader.notices.writeInVotes", { count: writeIns }),
  ].filter((notice) => notice !== 0);
}

type Ranked = "race" | "column" | "format" | "oldPreflib" | "ordinal" | "table" | "file";

/** `name` is that of the race, the column or the format. */
export function ranksAreNotScores(what: Ranked, name = ""): InputError {
  return new InputError(t("reader.ranks.notScores", { what, name }));
}

/** `sign` is a sentence that says what looks like ranks. */
export function mayBeRanks(sign: string): ReadError {
  return new ReadError(t("reader.ranks.perhaps", { sign }), [], { option: "notRanks" });
}
