import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compareFractions, parseFraction } from "../../../lib/ballots/fraction.ts";
import { useScratchFolder } from "../../../test/command.ts";
import { caseFileFinder, readCases, runForJson } from "../../../test/shared-cases.ts";

interface Case {
  needs: string;
  file: string;
  args: string[];
  voters: number;
  candidates: number;
  q: string;
  qExact: string | null;
  winners?: string[];
  ties?: string[][];
}

const CASES = readCases<Case>("cases.json");
const QUOTA_CASES = readCases<Omit<Case, "needs"> & { candidatesFile: string }>("quotas.json");
const [scratch, locate] = [useScratchFolder(), caseFileFinder()];

test.each(CASES.map((run) => [`${run.needs}: ${run.file} ${run.args.join(" ")}`, run] as const))(
  "%s",
  async (_, { file, args, voters, candidates, q, qExact, winners, ties }) => {
    const ballots = locate(file);
    const solved = await runForJson("solve", ballots, ...args, ...(ties ? ["--all-ties"] : []));
    expect(solved).toMatchObject({
      voters,
      candidates,
      q,
      qExact,
      status: "optimal",
      ...(winners && { winners }),
      ...(ties && { ties }),
    });
    expect(compareFractions(parseFraction(solved.upperBound)!, parseFraction(qExact ?? q)!)).not.toBe(-1);
    const named = solved.winners.flatMap((winner: string) => ["--winner", winner]);
    expect(await runForJson("score", ballots, ...args, ...named)).toMatchObject({ q, qExact, winners: solved.winners });
  },
  600_000,
);

test.each(QUOTA_CASES.map((run) => [`quotas: ${run.file} ${run.args.join(" ")}`, run] as const))(
  "%s",
  async (_, { file, args, candidatesFile, q, qExact, winners }) => {
    const [ballots, list, proof] = [locate(file), scratch("candidates.csv"), scratch("proof.json")];
    writeFileSync(list, candidatesFile);
    const expected = { q, qExact, status: "optimal", ...(winners && { winners }) };
    expect(await runForJson("solve", ballots, ...args, "--candidates", list, "--proof", proof)).toMatchObject(expected);
    const quotas = args.filter((arg, i) => arg === "--quota" || args[i - 1] === "--quota");
    expect(await runForJson("check-proof", ballots, proof, "--candidates", list, ...quotas)).toMatchObject(expected);
  },
  600_000,
);
