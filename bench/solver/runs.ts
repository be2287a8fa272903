// Runs the solver and its baselines, each as a whole process.
import { execFileSync, spawnSync } from "node:child_process";
import path from "node:path";
import { ballotFile, CACHE, type Election } from "./elections.ts";

export type Rule = "harmonic" | "psi";

// On Linux, maxRSS starts from that of the parent, so the process's own peak comes from /proc.
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync, writeSync } from "node:fs";
  const status = () => (existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "");
  process.on("exit", () => writeSync(3, /VmHWM:\\s*(\\d+)/.exec(status())?.[1] ?? String(process.resourceUsage().maxRSS)));
`)}`;
export const OUR_PROGRAM = "bin/winnerset.js";
const SOLVE_LIMIT_SECONDS = 120;
const BRUTE_FORCE_SECONDS = 2;

export interface Run {
  readonly seconds: number;
  readonly gigabytes: number;
  readonly q: number;
  readonly isProved: boolean;
}

export function medianOf(runs: readonly Run[]): Run {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

export function runWinnerset(program: string, args: readonly string[]): Run {
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, program, ...args, "--json"], {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`winnerset ${args.join(" ")} failed:\n${output[1]}${output[2]}`);
  const result = JSON.parse(output[1] ?? "") as { q: string; status: string };
  return {
    seconds,
    gigabytes: (Number(output[3]) * 1024) / 1e9,
    q: Number(result.q),
    isProved: result.status === "optimal",
  };
}

export const PROOF = path.join(CACHE, "proof.json");

/** It writes a proof too, which `checkLastProof` checks. */
export function runSolver(election: Election, rule: Rule, program: string = OUR_PROGRAM): Run {
  const flags = `--seats ${election.seats} --rule ${rule} --scale 0..9 --blank average --threads 2 --time-limit ${SOLVE_LIMIT_SECONDS}`;
  return runWinnerset(program, ["solve", ballotFile(election), ...flags.split(" "), "--proof", PROOF]);
}

export function checkLastProof(election: Election, program: string = OUR_PROGRAM): Run {
  return runWinnerset(program, ["check-proof", ballotFile(election), PROOF]);
}

let bruteForce: string | undefined;

/** Seconds for all sets: projected from the first few unless `toTheEnd`. Null without a C compiler. */
export function runBruteForce(election: Election, toTheEnd: boolean): { seconds: number; q: number } | null {
  const file = ballotFile(election);
  if (!bruteForce) {
    const program = path.join(CACHE, "brute-force");
    const { error, status, stderr } = spawnSync("cc", [
      "-O3",
      "-march=native",
      "bench/solver/brute-force.c",
      "-o",
      program,
      "-lm",
    ]);
    if (error) return null;
    if (status !== 0) throw new Error(`brute-force.c did not compile:\n${stderr}`);
    bruteForce = program;
  }
  const args = [file, election.seats, ...(toTheEnd ? [] : [BRUTE_FORCE_SECONDS])].map(String);
  return JSON.parse(execFileSync(bruteForce, args, { encoding: "utf8" }));
}

/** The integer program's time and Q, or null if it was cut off. */
export function runIntegerProgram(election: Election, cutOffSeconds: number): { seconds: number; q: number } | null {
  const args = ["bench/solver/integer-program.mjs", ballotFile(election), String(election.seats)];
  const started = performance.now();
  const { error, status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    timeout: Math.ceil(1000 * cutOffSeconds),
    killSignal: "SIGKILL",
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT") return null;
  if (status !== 0) throw new Error(`The integer program failed:\n${stderr.slice(-500)}`);
  return { seconds: (performance.now() - started) / 1000, q: Number(stdout) };
}
