import { readFileSync } from "node:fs";
import { format } from "node:util";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ballotsFromScores, checkProof, isInputError, scoreWinners, solveBallots, verifyBundle } from "./index.ts";

const ballots = ballotsFromScores(
  ["Ada", "Ben", "Cleo"],
  [
    [9, 9, 0],
    [0, 0, 9],
  ],
  "0..9",
  [3, 1],
);

/** The built library, as users get it. Bundling for a browser fails on any import of Node's own modules. */
test.each(["README.md", "docs/library.md"])("the example in %s prints what its comments say", async (page) => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(page, "utf8"))!;
  const { outputFiles } = await build({
    stdin: { contents: example, resolveDir: "." },
    alias: { winnerset: "./dist/index.js" },
    ...{ bundle: true, write: false, format: "esm", platform: "browser" },
  });
  const printed: string[] = [];
  const console = { log: (...values: unknown[]) => printed.push(format(...values)) };
  const browser = { console, TextDecoder, TextEncoder, Blob, URL, atob, performance, setTimeout };
  await runInNewContext(`"use strict"; (async () => {${outputFiles[0].text}})()`, browser);
  const promised = [...example.matchAll(/^console\.log.*; \/\/ (.*)$/gm)].map(([, text]) => text);
  expect(promised).not.toEqual([]);
  expect(printed).toEqual(promised);
});

test("ties come by name, in the lot's order", async () => {
  expect(await solveBallots(ballots, { seats: 2, allTies: true, lot: ["Cleo", "Ben", "Ada"] })).toMatchObject({
    winners: ["Ben", "Cleo"],
    qExact: "8/1",
    status: "optimal",
    ties: [
      ["Ben", "Cleo"],
      ["Ada", "Cleo"],
      ["Ada", "Ben"],
    ],
    tiesTruncated: false,
  });
});

test("a proof is valid only for its own rules", async () => {
  const { proof, order, successors, decidedByLot, ...best } = await solveBallots(ballots, {
    seats: 2,
    rule: "psi",
    proof: true,
  });
  expect([order, successors, decidedByLot.seats?.passedOver]).toEqual([
    ["Ada", "Ben"],
    { Ada: "Cleo", Ben: "Cleo" },
    ["Cleo"],
  ]);
  expect(checkProof(ballots, proof!, { seats: 2, rule: "psi" })).toEqual({ valid: true, ...best });
  expect(checkProof(ballots, proof!, { seats: 2 })).toEqual({
    valid: false,
    reason: expect.stringContaining("other rules"),
  });
});

test("a misspelt option is refused, not ignored", async () => {
  expect(() => scoreWinners(ballots, ["Ada"], { detla: "1" } as object)).toThrow('no option "detla"');
  await expect(solveBallots(ballots, { seats: 1, timeLimitSeconds: NaN })).rejects.toSatisfy(isInputError);
});

test("bytes that are no bundle are bad input", async () => {
  await expect(verifyBundle(new Uint8Array(64))).rejects.toSatisfy(isInputError);
});
