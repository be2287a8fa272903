import { accessSync, constants, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../../../lib/ballots/input-error.ts";
import { grouped, printable } from "../../../lib/ballots/wording.ts";
import { solvedSet } from "../../../lib/package-api/results.ts";
import type { Contest } from "../../../lib/quality/contest.ts";
import { nameRanking, type Ranking } from "../../../lib/quality/ranking.ts";
import { type Method, type Solution, solve } from "../../../lib/search/solve.ts";
import { nodeThreads } from "../../../lib/threads/node-threads.ts";
import { readContest } from "../../input/contest-file.ts";
import { fileError, overwritesAny } from "../../input/files.ts";
import { untilInterrupted } from "../../input/interruption.ts";
import { proofFileBytes } from "../../input/proof-file.ts";
import type { Naming } from "../../output/naming.ts";
import { progressLine } from "../../output/progress-line.ts";
import { type QuotaReport, reportQuotas } from "../../output/quota-report.ts";
import type { RuleFlags, SearchFlags } from "../../input/rule-flags.ts";
import { printJson } from "../../output/json.ts";
import { lotLines, orderLines } from "../../output/ranking-report.ts";
import { describeSet, statusFacts } from "../../output/set-report.ts";

export type SolveFlags = RuleFlags &
  SearchFlags & { readonly method: Method; readonly allTies?: boolean; readonly proof?: string };

export async function solveFile(file: string, flags: SolveFlags): Promise<void> {
  if (flags.proof !== undefined) checkProofPath(flags.proof, [file, flags.candidates]);
  const { contest, naming } = await readContest(file, flags);
  const { solution, quotas } = await untilInterrupted((signal) => search(contest, naming, flags, signal));
  if (flags.allTies && !solution.ties) console.error("notice: No ties are listed, as no set was proved best.");

  const solved = solvedSet(contest, solution);
  const [ranking, everyone] = [solution.ranking as Ranking, [...contest.ballots.candidates.keys()]];
  if (flags.json) {
    printJson({
      ...solved,
      ...naming.winnersForJson(solution.winners),
      ...nameRanking(naming.forJson(everyone), ranking),
      ties: solution.ties?.map(naming.forJson),
      ...quotas.json,
    });
  } else {
    console.log(
      describeSet(contest.rules, naming, solution.winners, solved, statusFacts(solved.status, solved.upperBound)),
    );
    const named = nameRanking(everyone.map(naming.forPeople), ranking);
    console.log(["", "In order:", ...orderLines(named), ...lotLines(named)].join("\n"));
    if (solution.ties) console.log(`\n${describeTies(naming, solution.ties, solution.tiesTruncated)}`);
    if (quotas.text) console.log(`\n${quotas.text}`);
  }

  if (flags.proof === undefined || !solution.proof) return;
  const path = flags.proof;
  const bytes = proofFileBytes(solution.proof, flags);
  writingTo(path, () => writeFileSync(path, bytes));
  console.error(
    `Wrote a proof of ${solution.status === "optimal" ? "this result" : "the upper bound only"} to ${printable(path)}.`,
  );
}

async function search(
  contest: Contest,
  naming: Naming,
  flags: SolveFlags,
  signal: AbortSignal,
): Promise<{ solution: Solution; quotas: QuotaReport }> {
  const { onProgress, clear } = progressLine();
  try {
    const { method, timeLimit: timeLimitSeconds, allTies } = flags;
    const options = { method, timeLimitSeconds, threads: nodeThreads(flags.threads), signal };
    const started = performance.now();
    const solution = await solve(contest, {
      ...options,
      allTies,
      ranking: true,
      proof: flags.proof !== undefined,
      onProgress,
    });
    const seconds = (performance.now() - started) / 1000;
    return { solution, quotas: await reportQuotas(naming, contest, solution.winners, seconds, options) };
  } finally {
    clear();
  }
}

function describeTies(naming: Naming, ties: NonNullable<Solution["ties"]>, isTruncated?: boolean): string {
  if (ties.length === 1) return "No other set ties with it.";
  const heading = isTruncated
    ? `More than ${grouped(ties.length)} sets tie. These come first by lot:`
    : `${grouped(ties.length)} sets tie. In the order of the lot:`;
  return [heading, ...ties.map((set, place) => `  ${place + 1}. ${set.map(naming.forPeople).join("; ")}`)].join("\n");
}

/** Before the search, so that a mistyped path costs nothing. */
function checkProofPath(path: string, inputs: readonly (string | undefined)[]): void {
  if (overwritesAny(path, inputs)) throw new InputError("--proof names a file to be read, which it would overwrite.");
  writingTo(path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (path === "" || existing?.isDirectory())
      throw new InputError("--proof needs the name of a file, not of a folder.");
    accessSync(existing ? path : dirname(path), constants.W_OK);
  });
}

function writingTo(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw fileError(error, "write", path);
  }
}
