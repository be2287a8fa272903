import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { METHODS } from "../../../lib/search/solve.ts";
import { runWinnerset, useScratchFolder } from "../../../test/command.ts";
import { randomElection } from "../../../test/quality/elections.ts";

const scratch = useScratchFolder();

function fileOf(name: string, text: string) {
  writeFileSync(scratch(name), text);
  return scratch(name);
}

const TIED = fileOf("tied.csv", 'Ada,"Ben, Jr.",Cleo\n1,1,-1\n1,1,-1\n1,1,-1\n-1,-1,1\n');
const TWO_SEATS = [TIED, "--seats", "2", "--scale", "-1..1"];

async function json(...args: string[]) {
  const { status, stdout, stderr } = await runWinnerset([...args, "--json"]);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe.concurrent("the counting commands", () => {
  test("solve gives the order, and says unasked that the lot decided", async () => {
    expect((await runWinnerset(["solve", ...TWO_SEATS])).stdout).toContain(
      [
        "In order:",
        "  1. Ada (successor: Cleo)",
        "  2. Ben, Jr. (successor: Cleo)",
        "A tie was decided by lot:",
        "  seated:      Ada; Ben, Jr.",
        "  passed over: Cleo",
        "The lot decided the order between: Ada; Ben, Jr.",
      ].join("\n"),
    );
  });

  test("solve lists the ties by lot, and writes a proof that checks", async () => {
    const lot = ["--lot", "Cleo", "--lot", "c1", "--lot", "Ben, Jr."];
    expect(
      await json("solve", ...TWO_SEATS, ...lot, "--all-ties", "--threads", "2", "--proof", scratch("proof")),
    ).toEqual({
      voters: 4,
      candidates: 3,
      winners: ["Ada", "Cleo"],
      q: `8.${"0".repeat(39)}`,
      qExact: "8/1",
      satisfaction: 1,
      status: "optimal",
      upperBound: `8.${"0".repeat(39)}`,
      order: ["Ada", "Cleo"],
      successors: { Ada: "Ben, Jr.", Cleo: "Ben, Jr." },
      decidedByLot: { seats: { seated: ["Ada", "Cleo"], passedOver: ["Ben, Jr."] }, order: [] },
      ties: [
        ["Ada", "Cleo"],
        ["Ben, Jr.", "Cleo"],
        ["Ada", "Ben, Jr."],
      ],
      tiesTruncated: false,
    });
    expect(await json("check-proof", TIED, scratch("proof"))).toMatchObject({ valid: true, winners: ["Ada", "Cleo"] });
  });

  test("solve offers every method, and calls no heuristic's set optimal", async () => {
    const { stderr } = await runWinnerset(["solve", ...TWO_SEATS, "--method", "magic"]);
    expect(stderr).toContain(METHODS.join(", "));
    const result = await json("solve", ...TWO_SEATS, "--method", "rrv", "--all-ties");
    expect([result.status, result.ties]).toEqual(["feasible", undefined]);
  });

  test("solve stops at the time limit with a bound", async () => {
    const { candidates, rows } = randomElection(1, 300, 90, 9, 0);
    const file = fileOf("hard.csv", [candidates, ...rows].join("\n"));
    const result = await json("solve", file, "--seats", "25", "--scale", "0..9", "--time-limit", "0.01");
    expect(result.status).toBe("feasible");
    expect(Number(result.upperBound)).toBeGreaterThan(Number(result.q));
  });

  test("score gives no status, and takes the weighted rule", async () => {
    const result = await json(
      "score",
      TIED,
      "--scale=-1..1",
      "--winner",
      "Cleo",
      "--rule",
      "weighted",
      "--weights",
      "inverse-log",
    );
    expect(Object.keys(result)).toEqual(["voters", "candidates", "winners", "q", "qExact", "satisfaction"]);
    expect(result.qExact).toBe("2/1");
  });

  test("compare shows people which seats change", async () => {
    const { stdout } = await runWinnerset(["compare", ...TWO_SEATS]);
    expect(stdout).toMatch(/Δ = 1\/3.* changes 1 seat \(proved best\)\n +in: +Cleo\n +out: Ben, Jr\.\n/);
    expect(stdout).toMatch(/Top totals +same winners \(a heuristic, not proved\)/);
  });

  test("a Pabulib project goes by its id or its title", async () => {
    const file = fileOf(
      "made-up.pb",
      "META\nkey;value\nvote_type;approval\nPROJECTS\nproject_id;cost;name\n7;1;Park\n3;1;Pool\n5;1;Path\nVOTES\nvoter_id;vote\n1;7\n2;7,3\n3;5\n",
    );
    expect(await json("score", file, "--winner", "5", "--winner", "Park")).toMatchObject({
      winners: ["7", "5"],
      winnerTitles: ["Park", "Path"],
    });
  });

  test("a name cannot steer the terminal", async () => {
    const file = fileOf("names.csv", "A\u202eB,C\n1,0\n1,1\n");
    for (const format of [[], ["--json"]]) {
      const { stdout, stderr } = await runWinnerset(["solve", file, "--seats", "1", "--scale", "0..1", ...format]);
      expect(stdout + stderr).not.toContain("\u202e");
    }
  });

  test.each([
    [
      ["score", TIED, "--scale=-1..1", "--winner", "Ada", "--winner", "Ada", "--winner", "Cleo"],
      '"Ada" is named twice',
    ],
    [["solve", TIED, "--scale=-1..1", "--seats", "3"], "fewer seats than candidates"],
    [["solve", TIED, "--seats", "two"], "whole number"],
    [["solve", ...TWO_SEATS, "--proof", scratch("missing", "proof")], "no such folder"],
    [["solve", ...TWO_SEATS, "--proof", TIED], "would overwrite"],
  ])("bad input exits with 2 and prints no result: %#", async (args, message) => {
    expect(await runWinnerset(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect(readFileSync(TIED, "utf8")).toMatch(/^Ada,/);
  });
});
