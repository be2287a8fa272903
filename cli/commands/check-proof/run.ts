import { availableParallelism } from "node:os";
import { decodeProof, MOST_PROOF_BYTES } from "../../../lib/audit/proof/format.ts";
import { CodedError, demand, reasonOf } from "../../../lib/audit/message.ts";
import { statedRules } from "./stated-rules.ts";
import { defineContest } from "../../../lib/audit/definition.ts";
import { printable } from "../../../lib/ballots/wording.ts";
import { formatFraction } from "../../../lib/ballots/fraction.ts";
import { describeQuality } from "../../../lib/quality/value.ts";
import { optionOf } from "../../../lib/quality/quotas/quota.ts";
import { describeGroup, describeLimits } from "../../../lib/quality/quotas/wording.ts";
import type { QuotaOption, RuleOptions } from "../../../lib/quality/rules.ts";
import { readHelp } from "../../../lib/readers/read-error.ts";
import { checkInThreads } from "../../../lib/threads/check-in-threads.ts";
import { readLimited } from "../../input/files.ts";
import type { FileFlags } from "../../input/file-flags.ts";
import { EXIT } from "../../output/exit-status.ts";
import { parseReading, readProofBallots } from "../../input/proof-file.ts";
import { checkQuotaFlags, type QuotaFlags } from "../../input/rule-flags.ts";
import { printJson } from "../../output/json.ts";
import type { Fact } from "../../output/set-report.ts";
import { type Confirmed, confirmQuotas } from "./stated-quotas.ts";

export interface CheckFlags extends FileFlags, QuotaFlags {
  readonly timeLimit?: number;
  readonly threads?: number;
  readonly json?: boolean;
}

interface Accepted {
  readonly valid: true;
  readonly optimal: boolean;
  readonly status: "optimal" | "feasible";
  readonly voters: number;
  readonly candidates: number;
  readonly winners: readonly string[];
  readonly q: string;
  readonly qExact: string | null;
  readonly upperBound: string;
  readonly rules: Omit<RuleOptions, "quotas"> & {
    readonly scale: string;
    readonly quotas?: readonly (QuotaOption & { readonly members: readonly string[] })[];
  };
  readonly quotasConfirmed?: Confirmed;
  readonly reading: object;
}

async function check(file: string, bytes: Uint8Array, flags: CheckFlags): Promise<Accepted> {
  const { subject, ...proof } = decodeProof(bytes);
  const [scale, reading] = [`${subject.scale.min}..${subject.scale.max}`, await parseReading(proof.reading)];
  const options = { scale, blank: subject.blank, ...reading, ...flags };
  const { ballots, candidates } = await readProofBallots(file, subject.candidates, options).catch((error: unknown) => {
    const help = readHelp(error);
    const isOffStatedScale = !flags.scale && help?.option === "scale" && help.isInCells;
    demand(!isOffStatedScale, "proofOtherScale", { cause: (error as Error).message });
    throw error;
  });
  const rules = statedRules(subject, ballots.candidates);
  const confirmed = confirmQuotas(rules.quotas, ballots.candidates, candidates, flags.quota);
  const verdict = await checkInThreads(defineContest(ballots, rules), bytes, {
    threads: flags.threads ?? availableParallelism(),
    timeLimitSeconds: flags.timeLimit,
  });
  if (!verdict.valid) throw new CodedError(verdict.reason);

  const namesOf = (set: readonly number[]): string[] => set.map((candidate) => ballots.candidates[candidate]);
  const quotas = rules.quotas.map((quota) => ({ ...optionOf(quota), members: namesOf(quota.members) }));
  return {
    valid: true,
    optimal: verdict.optimal,
    status: verdict.optimal ? "optimal" : "feasible",
    voters: ballots.voters,
    candidates: ballots.candidates.length,
    winners: namesOf(verdict.winners),
    ...describeQuality(verdict.quality),
    upperBound: verdict.upperBound,
    rules: {
      ...{ seats: rules.seats, rule: rules.rule, delta: formatFraction(rules.delta), scale, blank: rules.blank },
      weights: rules.weights?.map(formatFraction).join(),
      ...{ require: namesOf(rules.require), exclude: namesOf(rules.exclude) },
      lot: rules.lot.every((candidate, place) => candidate === place) ? undefined : namesOf(rules.lot),
      quotas: quotas.length > 0 ? quotas : undefined,
    },
    quotasConfirmed: quotas.length > 0 ? confirmed : undefined,
    reading: { blankValue: flags.blankValue ?? reading.blankValue, race: flags.race ?? reading.race },
  };
}

const CONFIRMATIONS: Record<Confirmed, string> = {
  quotas: "the same as --candidates and --quota give",
  groups: "the groups are those of --candidates. The limits rest on the proof's own word: --quota compares them",
  nothing: "they rest on the proof's own word: --candidates and --quota compare them",
};

/** The rules come from the proof, so they are shown in full: it proves nothing about other ones. */
function describe({ optimal, winners, q, upperBound, rules, quotasConfirmed, reading }: Accepted): string {
  const facts: Fact[] = [
    ["Q", q],
    ["Upper bound", optimal ? undefined : upperBound],
    ["Rules", `seats ${rules.seats}, ${rules.rule}, delta ${rules.delta}, scale ${rules.scale}, blanks ${rules.blank}`],
    ["Weights", rules.weights],
    ["Required", rules.require?.join("; ")],
    ["Excluded", rules.exclude?.join("; ")],
    ...(rules.quotas ?? []).map((quota): Fact => [
      "Quota",
      `${describeLimits(quota)} ${describeGroup(quota)} (${quota.members.join("; ")})`,
    ]),
    ["Quotas and groups", quotasConfirmed && CONFIRMATIONS[quotasConfirmed]],
    ["Lot", rules.lot?.join("; ") ?? "the file's order"],
    ["File read with", Object.values(reading).some(Boolean) ? JSON.stringify(reading) : undefined],
  ];
  return [
    optimal
      ? "The proof is valid. Under the rules below, this winner set is the best:"
      : "The proof is valid but unfinished. It proves the upper bound below, not that this winner set is the best:",
    ...winners.map((name) => `  ${name}`),
    ...facts.filter(([, value]) => value).map(([label, value]) => `${label}: ${value}`),
  ]
    .map(printable)
    .join("\n");
}

/** Prints the verdict, and returns the exit status. */
export async function checkProofFile(file: string, proofFile: string, flags: CheckFlags): Promise<number> {
  checkQuotaFlags(flags);
  const bytes = await readLimited(proofFile, MOST_PROOF_BYTES, "a proof");
  try {
    const accepted = await check(file, bytes, flags);
    if (flags.json) printJson(accepted);
    else console.log(describe(accepted));
    return EXIT.done;
  } catch (error) {
    // Loading the translator would be a tenth of a small check.
    const { inWords } = await import("../../../lib/audit/run/words.ts");
    const reason = inWords(reasonOf(error));
    if (flags.json) printJson({ valid: false, reason });
    else console.log(`The proof is not accepted. ${printable(reason)}`);
    return EXIT.checkFailed;
  }
}
