import { EventEmitter } from "node:events";
import { availableParallelism } from "node:os";
import { expect, test, vi } from "vitest";
import { contestOf, noiseRows } from "../../test/search/elections.ts";
import { encodeProof } from "../audit/write/proof.ts";
import { solve } from "../search/solve.ts";
import { checkInThreads, checkShare } from "./check-in-threads.ts";

let started = 0;
vi.mock("node:worker_threads", () => ({
  Worker: class extends EventEmitter {
    readonly threadId = ++started;
    terminate() {}
  },
}));

test("no more threads check a proof than there are cores", async () => {
  const contest = contestOf(noiseRows(1, 1000, 20), 9, { seats: 2 });
  await checkInThreads(contest, new Uint8Array(20_000), { threads: 100_000 });
  expect(started).toBe(availableParallelism() - 1);
});

test("helpers are waited for only where one took a step", async () => {
  const contest = contestOf(noiseRows(1, 1000, 12), 9, { seats: 2 });
  const proof = encodeProof((await solve(contest, { proof: true })).proof!);
  const bytes = Buffer.concat([proof, Buffer.alloc(20_000, " ")]);
  const shareFrom = (step: number) => checkShare({ contest, bytes, nextStep: Int32Array.of(step) });
  expect([shareFrom(0).isWhole, shareFrom(1).isWhole]).toEqual([true, false]);
  // These helpers never answer.
  expect(await checkInThreads(contest, bytes, { threads: 2 })).toMatchObject({ valid: true, optimal: true });
});
