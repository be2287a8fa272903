// Verifying a flood: 16,000 submissions on 100,000 ballots, 12 of 50, each run a whole process.
// Usage: tsx bench/verify.ts [--against OTHER/bin/winnerset.js] [--runs 3] [--submissions 16000] [--voters 100000]
//   [--rule harmonic] [--unproved] [--version-3], which adds the check of the winners' order, and which older releases cannot read
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { encodeProof } from "../lib/audit/write/proof.ts";
import { forManySets } from "../lib/quality/contest.ts";
import { resolveRules } from "../lib/quality/resolve-rules.ts";
import type { RuleName } from "../lib/quality/rules.ts";
import { readBallots } from "../lib/readers/read.ts";
import { solve } from "../lib/search/solve.ts";
import { asReleased, Recorder, VERSION_3 } from "../test/audit/recorder.ts";
import { distinctSets } from "../test/traffic.ts";
import { ballotFile, CACHE, describeElection, type Election } from "./solver/elections.ts";

const { values } = parseArgs({
  options: {
    against: { type: "string" },
    runs: { type: "string", default: "3" },
    submissions: { type: "string", default: "16000" },
    voters: { type: "string", default: "100000" },
    rule: { type: "string", default: "harmonic" },
    "version-3": { type: "boolean", default: false },
    unproved: { type: "boolean", default: false },
  },
});
const ELECTION: Election = { model: "spatial", voters: Number(values.voters), seats: 12, candidates: 50, seed: 1 };

/** A certified election, by default in version 1 so that every release reads it. */
async function floodedBundle(submissions: number): Promise<string> {
  const file = path.join(
    CACHE,
    `flood-${values.voters}-${values.rule}-${submissions}-${!values.unproved}${values["version-3"] ? "-3" : ""}.zip`,
  );
  if (existsSync(file)) return file;
  const { ballots } = await readBallots(readFileSync(ballotFile(ELECTION)), { scale: "0..9" });
  const election = new Recorder(
    ballots,
    resolveRules(ballots.candidates, { seats: ELECTION.seats, rule: values.rule as RuleName }),
    values["version-3"] ? VERSION_3 : {},
  );
  const { winners, proof } = await solve(election.contest, { proof: true });
  if (!proof) throw new Error("The search gave no proof.");
  election.contest = forManySets(election.contest);
  election.submit("best", [...winners]);
  const nextSet = distinctSets(ELECTION.candidates, ELECTION.seats);
  for (let id = 1; id < submissions; id++) {
    const set = nextSet().map((candidate) => Number(candidate.slice(1)) - 1);
    election.append(
      election.entryFor(
        String(id),
        set.sort((a, b) => a - b),
      ),
    );
  }
  if (!values.unproved) election.prove(asReleased(encodeProof(proof)));
  writeFileSync(file, await election.close("best").signAndCertify().zip());
  return file;
}

function secondsOf(args: readonly string[]): number {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...args, "--json"], { encoding: "utf8" });
  if (status !== 0 || !JSON.parse(stdout).final)
    throw new Error(`${args.join(" ")} did not verify:\n${stdout}${stderr}`);
  return (performance.now() - started) / 1000;
}

const bundle = await floodedBundle(Number(values.submissions));
const commands = [
  { label: "Every check", args: ["bin/winnerset.js", "verify", bundle] },
  { label: "--result-only", args: ["bin/winnerset.js", "verify", bundle, "--result-only"] },
  ...(values.against ? [{ label: "The other installation", args: [values.against, "verify", bundle] }] : []),
];
// In turns, so that a change in the machine's load falls on all alike.
const rounds = Array.from({ length: Number(values.runs) }, () => commands.map(({ args }) => secondsOf(args)));
const medians = commands.map(
  (_, at) => rounds.map((round) => round[at]).sort((a, b) => a - b)[Math.floor(rounds.length / 2)],
);

console.log(
  `${values.submissions} submissions; ${describeElection(ELECTION)}; ${availableParallelism()} cores; median of ${rounds.length}`,
);
commands.forEach(({ label }, at) => console.log(`${label}: ${medians[at].toFixed(1)} s`));
if (values.against) console.log(`Every check takes ${(medians[0] / medians[2]).toFixed(2)} times as long here.`);
