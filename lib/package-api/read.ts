import type { Ballots } from "../ballots/ballots.ts";
import { reportNotices } from "../readers/describe-report.ts";
import type { Doubt } from "../readers/doubts.ts";
import type { FileInput } from "../readers/open.ts";
import { readBallots as read, type ReadOptions, type ReadReport } from "../readers/read.ts";

/** They carry their reader's doubts to whatever counts them, which knows the rules. */
export type ReadBallots = Ballots & { readonly doubts?: readonly Doubt[] };

export interface ReadResult {
  readonly ballots: ReadBallots;
  /** Its `notices` also name every row and column that was left out. */
  readonly report: ReadReport;
}

/** Reads a ballot file of any supported format. A string is the file's text. */
export async function readBallots(input: FileInput, options: ReadOptions = {}): Promise<ReadResult> {
  const { ballots, report } = await read(input, options);
  return {
    ballots: report.doubts?.length ? { ...ballots, doubts: report.doubts } : ballots,
    report: { ...report, notices: reportNotices(report) },
  };
}
