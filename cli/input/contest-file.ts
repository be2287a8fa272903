import { type Contest, createContest } from "../../lib/quality/contest.ts";
import { resolveRules } from "../../lib/quality/resolve-rules.ts";
import { readBallotFile } from "./ballot-file.ts";
import { type Naming, namingOf } from "../output/naming.ts";
import { checkQuotaFlags, type RuleFlags } from "./rule-flags.ts";

export async function readContest(file: string, flags: RuleFlags): Promise<{ contest: Contest; naming: Naming }> {
  checkQuotaFlags(flags);
  const { ballots, report, candidates } = await readBallotFile(file, flags, flags);
  const naming = namingOf(ballots.candidates, report.sourceIds);
  const rules = resolveRules(ballots.candidates, {
    ...flags,
    candidates,
    quotas: flags.quota,
    require: flags.require?.map(naming.toName),
    exclude: flags.exclude?.map(naming.toName),
    lot: flags.lot?.map(naming.toName),
  });
  return { contest: createContest(ballots, rules), naming };
}
