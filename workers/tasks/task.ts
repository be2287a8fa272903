import type { PublishedElection } from "../../lib/elections/election.ts";

/** A job gives way after about this long, so that the elections in one role take turns. */
export const TURN_SECONDS = 3;

export interface TaskContext {
  readonly election: PublishedElection;
  /** Its heartbeat keeps the task's claims alive. */
  readonly runnerId: string;
  readonly threads: number;
}

/** Any task may run twice, or be cut off anywhere. It says whether it found something to do. */
export type Task = (context: TaskContext) => Promise<boolean>;

export function secondsLeftInTurn(): () => number {
  const end = performance.now() + 1000 * TURN_SECONDS;
  return () => (end - performance.now()) / 1000;
}
