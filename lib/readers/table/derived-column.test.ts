import { expect, test } from "vitest";
import { seededRandom } from "../../../test/api.ts";
import { lines } from "../../../test/ballot-files.ts";
import { readBallots } from "../read.ts";

const random = seededRandom(1);
const ROWS = Array.from({ length: 40 }, () => Array.from({ length: 3 }, () => Math.floor(10 * random())));
const mean = (row) => ((row[0] + row[1] + row[2]) / 3).toFixed(1);
const median = (row) => row.toSorted()[1];
const highest = (row) => Math.max(...row);
const file = (header, cellsOf, rows = ROWS) => lines(header, ...rows.map((row) => cellsOf(row).join()));

test.each([
  ["Ada,Ben,Cleo,Mittelwert", (row) => [...row, mean(row)], [4]],
  ["Ada,Ben,Cleo,Mediana", (row) => [...row, median(row)], [4]],
  ["Max,Ada,Ben,Cleo", (row) => [highest(row), ...row], [1]],
  ["Ada,Ben,Cleo,Ø,Best", (row) => [...row, mean(row), highest(row)], [4, 5]],
])("in %s, a column that sums up each row is asked about", async (header, cellsOf, doubtful) => {
  const text = file(header, cellsOf);
  await expect(readBallots(text)).rejects.toMatchObject({ help: { option: "columns", doubtful } });
  const { ballots } = await readBallots(text, { columns: doubtful.map((column) => ({ column, role: "ignore" })) });
  expect(ballots.candidates).toEqual(["Ada", "Ben", "Cleo"]);
});

test.each([
  ["a candidate like any other", (row) => [...row, (row[0] + 3) % 10], ROWS],
  ["everyone's favourite", (row) => [9, row[1], row[2], 9], ROWS],
  ["the leader's ally", (row) => [highest(row), row[1], row[2], highest(row)], ROWS],
  ["top of a few ballots", (row) => [...row, highest(row)], ROWS.slice(0, 6)],
])("Max needs no answer as %s", async (_, cellsOf, rows) => {
  const { ballots } = await readBallots(file("Ada,Ben,Cleo,Max", cellsOf, rows));
  expect(ballots.candidates).toEqual(["Ada", "Ben", "Cleo", "Max"]);
});
