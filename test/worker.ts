import { spawn } from "node:child_process";
import { waitUntil } from "../lib/runtime/wait.ts";
import { stopChild } from "../lib/runtime/supervise.ts";
import { seededRandom } from "./api.ts";
import { cleanEnvironment, WINNERSET } from "./site.ts";

/** Runs the built `winnerset worker` with one search thread. */
export async function startWorker(env: Record<string, string>) {
  const child = spawn(process.execPath, [WINNERSET, "worker", "--threads", "1"], {
    env: { ...cleanEnvironment(), ...env },
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk) => (output += chunk));
  if (!(await waitUntil(() => output.includes("worker started"), 120))) {
    await stopChild(child, "SIGKILL");
    throw new Error(`The worker did not start:\n${output}`);
  }
  return { output: () => output, stop: (signal: "SIGTERM" | "SIGKILL" = "SIGTERM") => stopChild(child, signal) };
}

/** Made-up ballots of pure noise, on which no bound is much help. */
export function noisyBallots({ candidates, voters, seed = 1 }: { candidates: number; voters: number; seed?: number }) {
  const random = seededRandom(seed);
  const row = (cell: (candidate: number) => string | number) => Array.from({ length: candidates }, (_, at) => cell(at));
  const rows = Array.from({ length: voters }, () => row(() => Math.floor(10 * random())));
  return [row((at) => `Candidate ${at + 1}`), ...rows].join("\n");
}
