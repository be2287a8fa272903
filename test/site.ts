// Runs the built `winnerset serve` for tests and benchmarks.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { hasExited, stopChild } from "../lib/runtime/supervise.ts";
import { waitUntil } from "../lib/runtime/wait.ts";
import { ADMIN_TOKEN, siteApi, type SiteApi } from "./api.ts";

export const WINNERSET = fileURLToPath(new URL("../bin/winnerset.js", import.meta.url));

export type Role = "postgres" | "web" | "worker";

export interface Site {
  url: string;
  dataDir: string;
  api: SiteApi;
  /** The launcher's process id. */
  pid: number;
  /** The first commissioner's one-time link, if one was printed. */
  signInUrl?: string;
  /** All that the site has printed and logged. */
  output(): string;
  /** The latest process that the launcher has started in this role. */
  pidOf(role: Role): number | undefined;
  /** Stops the site, and deletes its data folder unless the caller chose it. */
  stop(): Promise<void>;
}

interface Options {
  env?: Record<string, string>;
  /** Further flags of `serve`, such as --no-worker. */
  args?: string[];
  demo?: boolean;
  /** Another installation's bin/winnerset.js. */
  program?: string;
}

/** The caller's environment without any setting that could lead a command to a real site. */
export function cleanEnvironment(): NodeJS.ProcessEnv {
  const isSetting = /^(DATABASE_URL$|PORT$|WINNERSET_(?!NEXT_DIR$))/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSetting.test(name))) as NodeJS.ProcessEnv;
}

/** By default the site has a free port, its own PostgreSQL, no demo elections and no rate limits. */
export async function startSite({
  env = {},
  args = [],
  demo = false,
  program = WINNERSET,
}: Options = {}): Promise<Site> {
  const dataDir = env.WINNERSET_DATA_DIR ?? mkdtempSync(path.join(tmpdir(), "winnerset-site-"));
  const flags = [...(demo ? [] : ["--no-demo"]), ...(process.env.WINNERSET_TEST_DEV ? ["--dev"] : []), ...args];
  const child = spawn(process.execPath, [program, "serve", ...flags], {
    cwd: tmpdir(),
    stdio: ["ignore", "pipe", "pipe", "ipc"],
    env: {
      ...cleanEnvironment(),
      PORT: "0",
      WINNERSET_ADMIN_TOKEN: ADMIN_TOKEN,
      WINNERSET_RATE_LIMIT: "off",
      WINNERSET_DATA_DIR: dataDir,
      ...env,
    },
  });
  const lines: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    if (input) createInterface({ input }).on("line", (line) => lines.push(line));
  }
  const output = (): string => lines.join("\n");
  const stop = async (): Promise<void> => {
    await stopChild(child, "SIGTERM");
    if (!env.WINNERSET_DATA_DIR) rmSync(dataDir, { recursive: true, force: true, maxRetries: 10 });
  };

  await waitUntil(() => child.stderr?.closed || output().includes("Ctrl-C"), 300);
  const url = /running at (\S+)/.exec(output())?.[1];
  if (!url || !child.pid || hasExited(child)) {
    await stop();
    throw new Error(`The site did not start (exit status ${child.exitCode}):\n${output()}`);
  }
  const pidOf = (role: Role): number | undefined => {
    const line = lines.findLast((text) => text.includes(`"role":"${role}","childPid"`));
    return line ? (JSON.parse(line) as { childPid: number }).childPid : undefined;
  };
  const signInUrl = /link:\n\s*(\S+)/.exec(output())?.[1];
  return { url, dataDir, api: siteApi(url), pid: child.pid, signInUrl, output, pidOf, stop };
}
