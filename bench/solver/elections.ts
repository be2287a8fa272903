import { execFileSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, renameSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Elections and proofs stay here between runs. */
export const CACHE = path.join(tmpdir(), `winnerset-bench-${process.getuid?.() ?? "user"}`);

/** A made-up election, and the seats that it fills. */
export interface Election {
  readonly model: "party" | "spatial" | "uniform";
  readonly voters: number;
  readonly seats: number;
  readonly candidates: number;
  readonly seed: number;
  /** The share of the scores that are blank. */
  readonly blanks?: number;
}

export function describeElection({ model, voters, seats, candidates, seed, blanks }: Election): string {
  const blank = blanks ? `, ${100 * blanks}% blank` : "";
  return `${voters.toLocaleString("en")}, ${seats} of ${candidates}, ${model} ${seed}${blank}`;
}

export function ballotFile({ model, voters, candidates, seed, blanks }: Election): string {
  const args = [model, voters, candidates, seed, ...(blanks ? [blanks] : [])].map(String);
  const file = path.join(CACHE, `${args.join("-")}.csv`);
  if (existsSync(file)) return file;
  mkdirSync(CACHE, { recursive: true });
  const partial = `${file}.${process.pid}`;
  const output = openSync(partial, "w");
  execFileSync(process.execPath, ["bench/solver/make-election.mjs", ...args], { stdio: ["ignore", output, "inherit"] });
  closeSync(output);
  renameSync(partial, file);
  return file;
}

/** Both models that have structure, under each seed. */
export function structured(voters: number, seats: number, candidates: number, seeds: number): Election[] {
  return (["party", "spatial"] as const).flatMap((model) =>
    Array.from({ length: seeds }, (_, i) => ({ model, voters, seats, candidates, seed: i + 1 })),
  );
}

/** The elections of each of the solver's benchmarks. */
export const SUITES = {
  "8-of-29": structured(1e6, 8, 29, 3),
  "25-of-50": structured(1e5, 25, 50, 3),
  "12-of-110": structured(1e6, 12, 110, 2),
  "12-of-110-psi": structured(1e5, 12, 110, 3),
  highs: [2000, 10_000].flatMap((voters) => [...structured(voters, 8, 29, 2), ...structured(voters, 12, 110, 2)]),
  noise: [1, 2, 3].map((seed): Election => ({ model: "uniform", voters: 2000, seats: 8, candidates: 29, seed })),
  // Thousands of nodes wait at once.
  "wide-tree": [{ model: "uniform", voters: 2000, seats: 9, candidates: 40, seed: 1 }] satisfies Election[],
  "5-million": structured(5e6, 12, 110, 1),
};
