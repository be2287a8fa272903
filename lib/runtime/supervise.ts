import type { ChildProcess } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "./log.ts";

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 3000;
const STEADY_AFTER_MS = 2000;
const GRACE_MS = 15_000;

export interface Supervised {
  stop(): Promise<void>;
}

export function hasExited(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null || child.pid === undefined;
}

export async function exited(child: ChildProcess): Promise<void> {
  if (!hasExited(child)) await new Promise((resolve) => child.once("exit", resolve));
}

/** Asks a child to stop, and kills it if it takes too long. */
export async function stopChild(child: ChildProcess, signal: NodeJS.Signals): Promise<void> {
  if (hasExited(child)) return;
  const impatience = setTimeout(() => child.kill("SIGKILL"), GRACE_MS);
  child.kill(signal);
  await exited(child);
  clearTimeout(impatience);
}

/** Replaces `first` whenever it ends, pausing longer while the replacements keep failing. */
export function supervise(
  role: string,
  first: ChildProcess,
  respawn: () => ChildProcess,
  stopSignal: NodeJS.Signals,
): Supervised {
  let child = first;
  let stopping = false;

  async function keepAlive(): Promise<void> {
    let pause = FIRST_PAUSE_MS;
    while (!stopping) {
      const startedAt = performance.now();
      log.info({ role, childPid: child.pid }, "process started");
      await exited(child);
      if (stopping) return;
      log.warn({ role, exitCode: child.exitCode, signal: child.signalCode }, "process ended, restarting it");
      const wasSteady = performance.now() - startedAt > STEADY_AFTER_MS;
      pause = wasSteady ? FIRST_PAUSE_MS : Math.min(pause * 2, LONGEST_PAUSE_MS);
      await sleep(pause);
      if (!stopping) child = respawn();
    }
  }

  void keepAlive();
  return {
    stop() {
      stopping = true;
      return stopChild(child, stopSignal);
    },
  };
}

/** Makes a supervised process end with its launcher, even if that is killed outright. */
export function endWithLauncher(): void {
  if (!process.send) return;
  const end = (): void => {
    setTimeout(() => process.kill(process.pid, "SIGKILL"), 3000).unref();
    process.kill(process.pid, "SIGTERM");
  };
  // Whoever read the log may be gone too.
  process.stderr.on("error", () => {});
  if (!process.connected) return end();
  process.once("disconnect", end);
  process.channel?.unref();
}
