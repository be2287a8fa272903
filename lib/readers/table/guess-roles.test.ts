import { expect, test } from "vitest";
import { readBallots } from "../read.ts";

const SCORES = "1,0,1,0\n0,1,2,1\n1,1,0,0\n";

test("N among capital letters is a candidate", async () => {
  expect((await readBallots(`L,M,N,O\n${SCORES}`)).ballots.candidates.join()).toBe("L,M,N,O");
});

test.each([
  ["l,m,n,o", SCORES, "n"],
  ["l,m,n,o", "x,,x,\n,x,x,x\nx,x,,\n", "n"],
  ["l,m,n,o", "1,0,1,0\n0,1,2,1\n1,1,3,0\n", "n"],
  ["Ada,Ben,Cleo,None of the above", SCORES.replace(/0\n$/, "1\n"), "None of the above"],
])("in %s, a column that may be no candidate's is asked about", async (header, rows, column) => {
  const file = `${header}\n${rows}`;
  await expect(readBallots(file)).rejects.toMatchObject({ help: { option: "columns" } });
  const { ballots } = await readBallots(file, { columns: [{ column, role: "candidate" }] });
  expect(ballots.candidates.join()).toBe(header);
});

const FROM_ONE = "5,2,1,4\n1,3,5,5\n2,2,4,3\n4,1,3,5\n3,5,5,2\n5,5,4,5\n";

test.each([
  ["Ada,Ben,Cleo,Write-in", FROM_ONE, "Write-in"],
  ["Ada,Write-In 1,Ben,Cleo", SCORES, "Write-In 1"],
  ["Safety,Price,Comfort,Frequency", FROM_ONE, "Frequency"],
  ["Weight,Safety,Price,Comfort", FROM_ONE, "Weight"],
  ["Ada,Ben,Cleo,Satisfaction", FROM_ONE, "Satisfaction"],
  ["Overall rating,Ada,Ben,Cleo", FROM_ONE, "Overall rating"],
  ["Frequency,Safety,Price,Comfort", SCORES, "Frequency"],
  ["Gewicht,Ada,Ben,Cleo", FROM_ONE, "Gewicht"],
  ["Ada,Ben,Cleo,Proxies", SCORES, "Proxies"],
  ["Ada,Ben,Cleo,Dev (withdrawn)", FROM_ONE, "Dev (withdrawn)"],
])("in %s, a heading alone takes no column of scores out of the contest", async (header, rows, column) => {
  const file = `${header}\n${rows}`;
  const doubtful = [header.split(",").indexOf(column) + 1];
  await expect(readBallots(file)).rejects.toMatchObject({ help: { option: "columns", doubtful } });
  const { ballots } = await readBallots(file, { columns: [{ column, role: "candidate" }] });
  expect([ballots.candidates.join(), ballots.voters]).toEqual([header, rows.trim().split("\n").length]);
});

test.each([
  ["Ada,Ben,Undervotes\n1,0,1\n1,1,0\n0,0,2\n", 3],
  ["Ada,Ben,Write-in\n5,0,0\n0,5,0\n4,1,0\n", 3],
  ["Ada,Ben,Write-in\n5,0,Zed\n0,5,\n4,1,\n", 3],
  ["Ada,Ben,Write-in,Write-in score\n5,0,Zed,5\n0,5,,\n4,1,,\n", 3],
  ["Weight,Ada,Ben\n2,5,0\n1,0,5\n3,4,1\n1,0,2\n1,3,3\n", 8],
  ["Ada,Ben,Frequency\n5,1,20\n1,5,3\n4,2,1\n2,2,1\n3,5,1\n", 26],
])("%j leaves no doubt", async (file, voters) => {
  expect((await readBallots(file)).ballots).toMatchObject({ candidates: ["Ada", "Ben"], voters });
});

test("headings that all speak of a rating are candidates", async () => {
  const header = "Ada rating,Ben rating,Cleo rating,Dev rating";
  expect((await readBallots(`${header}\n${FROM_ONE}`)).ballots.candidates.join()).toBe(header);
});
