import { grouped, printable } from "../../../lib/ballots/wording.ts";
import { reportNotices } from "../../../lib/readers/describe-report.ts";
import { reportFacts } from "../../../lib/readers/report-facts.ts";
import { prepareBallots } from "../../../lib/uploads/prepare.ts";
import { readBallotFileQuietly } from "../../input/ballot-file.ts";
import type { FileFlags } from "../../input/file-flags.ts";
import { printJson } from "../../output/json.ts";

export async function inspect(path: string, flags: FileFlags & { json?: boolean }): Promise<void> {
  const { ballots, report } = await readBallotFileQuietly(path, flags, flags);
  const { summary, sha256 } = prepareBallots(ballots);
  const notices = reportNotices(report);
  if (flags.json) {
    printJson({ ...summary, sha256, notices, report });
    return;
  }
  const facts = [
    ...reportFacts(report),
    ["Unique ballots", grouped(summary.uniqueBallots)],
    ["Ballot hash", sha256],
    ["Candidates", grouped(summary.candidates.length)],
  ];
  for (const [label, value] of facts) console.log(`${label.padEnd(16)}${value}`);
  summary.candidates.forEach((name, candidate) => {
    const { scoredBy } = summary.perCandidate[candidate];
    const scored = scoredBy < summary.voters ? ` (scored by ${grouped(scoredBy)})` : "";
    console.log(`${String(candidate + 1).padStart(6)}  ${printable(name)}${scored}`);
  });
  if (notices.length > 0) console.log(`\n${notices.join("\n")}`);
}
