import { setTimeout as sleep } from "node:timers/promises";

/** Polls until `holds` does, and says whether it did in time. */
export async function waitUntil(holds: () => boolean | Promise<boolean>, seconds: number): Promise<boolean> {
  const end = performance.now() + seconds * 1000;
  while (!(await holds())) {
    if (performance.now() > end) return false;
    await sleep(50);
  }
  return true;
}
