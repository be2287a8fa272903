import { readFileSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { runWinnerset, useScratchFolder } from "../../../test/command.ts";
import { noisyBallots } from "../../../test/worker.ts";

const inScratch = useScratchFolder();
const [file, proof] = [inScratch("ballots.csv"), inScratch("proof.json")];
const CSV = "Ada,Ben,Cleo,Dev\n6,0,1,2\n5,6,1,0\n1,2,6,5\n0,1,4,6\n6,5,2,1\n";
let solved: { winners: string[]; q: string };

beforeAll(async () => {
  writeFileSync(file, CSV);
  const flags = "--seats 2 --rule psi --delta 1 --scale 1..7 --blank-value 0 --exclude Ada --json".split(" ");
  solved = JSON.parse((await runWinnerset(["solve", file, ...flags, "--proof", proof])).stdout);
});

test("needs none of the flags that solve was given, and shows them", async () => {
  const { status, stdout } = await runWinnerset(["check-proof", file, proof, "--json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    ...{ valid: true, optimal: true, winners: solved.winners, q: solved.q },
    rules: { rule: "psi", delta: "1/1", scale: "1..7", exclude: ["Ada"] },
    reading: { blankValue: ["0"] },
  });
  expect((await runWinnerset(["check-proof", file, proof])).stdout).toMatch(/is the best:[^]*Excluded: Ada/);
});

test.each([
  ["another score", CSV.replace("6,5,2,1", "6,5,2,2")],
  ["a score off the proof's scale", CSV.replace("6,5,2,1", "9,5,2,1")],
  ["another candidate", CSV.replace("Dev", "Eve")],
])("exits with 1 for ballots with %s", async (name, csv) => {
  writeFileSync(inScratch(`${name}.csv`), csv);
  const { status, stdout } = await runWinnerset(["check-proof", inScratch(`${name}.csv`), proof, "--json"]);
  expect([status, JSON.parse(stdout)]).toEqual([1, { valid: false, reason: expect.stringContaining("other ballots") }]);
});

test("exits with 2 for a cell that is no score, whatever its words", async () => {
  writeFileSync(inScratch("words.csv"), CSV.replace("6,5,2,1", "6,5,2,off the scale"));
  const { status, stderr } = await runWinnerset(["check-proof", inScratch("words.csv"), proof]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("is not a score")]);
});

test("a proof cannot leave ballots out: that takes a flag from whoever checks it", async () => {
  const partial = inScratch("partial.json");
  await runWinnerset(["solve", file, "--seats", "2", "--skip-row", "2", "--proof", partial]);
  expect((await runWinnerset(["check-proof", file, partial])).status).toBe(1);
  expect((await runWinnerset(["check-proof", file, partial, "--skip-row", "2"])).status).toBe(0);
  writeFileSync(partial, JSON.stringify({ ...JSON.parse(readFileSync(partial, "utf8")), reading: { skipRow: [2] } }));
  expect((await runWinnerset(["check-proof", file, partial])).status).toBe(1);
});

test("threads that share a proof's steps accept a true one, and refuse one whose last step is false", async () => {
  const [large, shared] = [inScratch("large.csv"), inScratch("shared.json")];
  writeFileSync(large, noisyBallots({ candidates: 22, voters: 6000 }));
  await runWinnerset(["solve", large, "--seats", "6", "--proof", shared]);
  expect((await runWinnerset(["check-proof", large, shared, "--threads", "3"])).status).toBe(0);

  const honest = JSON.parse(readFileSync(shared, "utf8"));
  expect(honest.steps.length).toBeGreaterThan(20);
  const steps = honest.steps.with(-1, { kind: "bound", shares: [[0, 99_999]], window: 1 });
  writeFileSync(shared, JSON.stringify({ ...honest, steps }));
  const { status, stdout } = await runWinnerset(["check-proof", large, shared, "--threads", "3"]);
  expect([status, stdout]).toEqual([1, expect.stringContaining(`Step ${steps.length} (bound) fails`)]);
});

test("exits with 1 for a damaged proof, and with 2 for a file that is not there", async () => {
  const text = readFileSync(proof, "utf8");
  for (const damaged of [text.slice(0, -20), text.replace('"seats":2', '"seats":9'), text.replace('["0"]', "7")]) {
    writeFileSync(inScratch("damaged.json"), damaged);
    const { status, stdout } = await runWinnerset(["check-proof", file, inScratch("damaged.json")]);
    expect([status, stdout]).toEqual([1, expect.stringContaining("not accepted")]);
  }
  expect(await runWinnerset(["check-proof", file, inScratch("absent")])).toMatchObject({ status: 2, stdout: "" });
});
