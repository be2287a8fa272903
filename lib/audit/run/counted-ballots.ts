import type { AnyReport, Check, Report } from "./report.ts";

/** Where a voter's receipt was found in a count. None unless the whole report is sound. */
export function countedBallots(report: AnyReport): (Check & Pick<Report, "election">)[] {
  // A vacancy counts the same ballots again.
  const counts =
    "contests" in report
      ? report.contests.flatMap(({ elections }) => elections.filter(({ vacancy }) => !vacancy))
      : [report];
  return (report.ok ? counts : []).flatMap(({ election, checks }) =>
    checks.filter(({ id, status }) => id === "vote" && status === "passed").map((check) => ({ ...check, election })),
  );
}
