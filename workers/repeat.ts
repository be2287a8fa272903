import { isDatabaseUnavailable } from "../lib/db/client.ts";
import { log } from "../lib/runtime/log.ts";

export interface Repeating {
  /** Cuts the present wait short. */
  hurry(): void;
  stop(): Promise<void>;
}

/** Runs `step` again and again, one at a time, and outlives its failures. */
export function repeat(name: string, pauseSeconds: number, step: () => Promise<void>): Repeating {
  let isStopped = false;
  let isHurried = false;
  let wake = (): void => {};

  const pause = (): Promise<void> =>
    new Promise((resolve) => {
      const timer = setTimeout(resolve, isHurried ? 0 : 1000 * pauseSeconds);
      wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  const loop = async (): Promise<void> => {
    while (!isStopped) {
      isHurried = false;
      await step().catch((error: unknown) => {
        log[isDatabaseUnavailable(error) ? "debug" : "error"]({ err: error }, `${name} failed`);
      });
      await pause();
    }
  };
  const finished = loop();
  const hurry = (): void => {
    isHurried = true;
    wake();
  };
  return {
    hurry,
    stop: () => {
      isStopped = true;
      hurry();
      return finished;
    },
  };
}
