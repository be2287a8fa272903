import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { afterAll } from "vitest";
import { WINNERSET, cleanEnvironment } from "./site.ts";

/** Runs the built command line to its end. */
export async function runWinnerset(args: string[], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [WINNERSET, ...args], {
    cwd: tmpdir(),
    env: { ...cleanEnvironment(), ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const [[status], stdout, stderr] = await Promise.all([once(child, "exit"), text(child.stdout), text(child.stderr)]);
  return { status: status as number | null, stdout, stderr };
}

/** Gives paths in a folder that is closed to other users, as a home may be, and deleted after the file's tests. */
export function useScratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "winnerset-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return (...names: string[]) => path.join(folder, ...names);
}
