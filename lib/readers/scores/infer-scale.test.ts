import { expect, test } from "vitest";
import { refusal } from "../../../test/ballot-files.ts";
import { readBallots } from "../read.ts";

test.each([
  ["a top score in one row of many voters", "count,Ada,Ben,Cleo\n60,3,2,0\n40,0,0,9\n", "0", "9"],
  ["a negative score in one row of many voters", "count,Ada,Ben\n60,1,-1\n40,0,1\n", "-1", "1"],
])("%s is an end of the scale", async (_, file, min, max) => {
  expect((await readBallots(file)).ballots.scale).toMatchObject({ min, max });
});

test("one 8 among many scores up to 5 is asked about", async () => {
  expect(await refusal(`Ada,Ben\n${"5,2\n0,4\n".repeat(30)}8,1\n`)).toContain("8 is far from the other scores");
});

test("so is one voter's top score for a newcomer, until the scale is given", async () => {
  const file = `Ada,Ben,Zed\n${"3,2,\n".repeat(149)}0,0,5\n`;
  expect(await refusal(file)).toContain("5 is far from the other scores");
  expect((await readBallots(file, { scale: "0..5" })).ballots.voters).toBe(150);
});
