import { setTimeout as sleep } from "node:timers/promises";
import { leavePulse, PULSE_SECONDS } from "../lib/elections/ledger/outages.ts";
import { log } from "../lib/runtime/log.ts";

function beat(isFirst: boolean): Promise<boolean> {
  return leavePulse({ isFirst }).catch((err: unknown) => {
    log.debug({ err }, "no pulse was left");
    return false;
  });
}

async function keepBeating(hasBeaten: boolean): Promise<never> {
  for (;;) {
    await sleep(1000 * PULSE_SECONDS, undefined, { ref: false });
    hasBeaten = (await beat(!hasBeaten)) || hasBeaten;
  }
}

/** Await it before the first request, which could else close an election before the outage is on record. */
export async function startPulse(): Promise<void> {
  void keepBeating(await beat(true));
}
