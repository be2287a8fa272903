// Races without luck: a rival request runs from start to end between two statements of a slow one.
import { vi } from "vitest";
import { DurableConnection } from "../lib/db/connection.ts";

const WRITES_OR_LOCKS = /\b(INSERT|UPDATE|DELETE)\b/;

const settled = async (work) => (await Promise.allSettled([work()]))[0];

/** Null if `slow` has no such step before it takes a lock, for which the rival would have to wait. */
async function overtakeAt(step, { slow, rival }) {
  const { answer } = DurableConnection.prototype;
  let [steps, holdsLock, rivalEnded] = [0, false, null];
  const spy = vi.spyOn(DurableConnection.prototype, "answer").mockImplementation(async function (statement) {
    if (!rivalEnded && !holdsLock && !statement.mayBeLost) {
      holdsLock = WRITES_OR_LOCKS.test(statement.text);
      if (steps++ === step) await (rivalEnded = Promise.resolve().then(() => settled(rival)));
    }
    return answer.call(this, statement);
  });
  const slowEnded = await settled(slow);
  const ended = rivalEnded && { slow: slowEnded, rival: await rivalEnded };
  spy.mockRestore();
  return ended;
}

/** Runs the race that `setUp` gives once for each step, and tells how both requests ended each time. */
export async function overtakeAtEveryStep(setUp) {
  const races = [];
  for (;;) {
    const ended = await overtakeAt(races.length, await setUp());
    if (!ended) return races;
    races.push(ended);
  }
}
