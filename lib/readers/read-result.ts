import type { Ballots } from "../ballots/ballots.ts";
import { InputError } from "../ballots/input-error.ts";
import { counted } from "../ballots/wording.ts";
import { ReadError } from "./read-error.ts";
import type { FormatId, LeftOut, ReadReport } from "./read-report.ts";
import type { RowLedger } from "./row-ledger.ts";
import type { Settled } from "./scores/settle.ts";
import type { RowIds } from "./table/row-ids.ts";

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
    overvotes && `Overvotes: ${counted(overvotes, "ballot")}. Each stays a ballot, and counts for nobody.`,
    writeIns && `Left out ${counted(writeIns, "write-in vote")}.`,
  ].filter((notice) => notice !== 0);
}

/** `what` is the subject of a sentence. */
export function ranksAreNotScores(what: string): InputError {
  return new InputError(
    `${what} holds ranked ballots, and ranks are not scores: they say whom a voter prefers, but not by how much. ` +
      "Winnerset needs score or approval ballots.",
  );
}

/** `sign` is a sentence that says what looks like ranks. */
export function mayBeRanks(sign: string): ReadError {
  const risk = "Counted as scores or ticks, ranks elect the wrong people, so a ranked file cannot be used.";
  return new ReadError(`These ballots may hold ranks. ${sign} ${risk}`, [], { option: "notRanks" });
}
