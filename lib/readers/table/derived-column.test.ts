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

const TICKS = ["1,,,", "1,,,", "1,,,", "1,,,", ",1,1,1", ",1,,1", ",1,1,"];
const ticksIn = (row) => row.split("1").length - 1;

test.each([
  ["ticks beside empty cells", TICKS.map((row) => `${row},${ticksIn(row)}`)],
  ["crosses", TICKS.map((row) => `${row.replaceAll("1", "x")},${ticksIn(row)}`)],
  ["ticks beside zeros", TICKS.map((row) => `${row.split(",").map(Number)},${ticksIn(row)}`)],
  ["scores", ["5,0,,,2", "5,,,,1", "0,5,4,3,4", ",5,0,3,3", "5,0,0,,3"]],
  ["points", ["5,0,0,0,5", "5,1,0,0,6", "0,5,4,3,12", "0,5,0,3,8", "5,0,0,2,7"]],
])("a Count of each row's own %s is asked about", async (_, rows) => {
  const text = lines("Ada,Ben,Cleo,Dev,Count", ...rows);
  const candidates = ["Ada", "Ben", "Cleo", "Dev"].map((name) => ({ name }));
  for (const list of [{}, { candidates }])
    await expect(readBallots(text, list)).rejects.toMatchObject({ help: { option: "columns", doubtful: [5] } });
  const { ballots } = await readBallots(text, { columns: [{ column: "Count", role: "ignore" }] });
  expect(ballots.voters).toBe(rows.length);
});

test.each([
  [TICKS.map((row) => `${row},2`), 14],
  [["1,,,,1", ",1,,,1", ",,1,,1", ",,,1,1"], 4],
])("a Count needs no answer where it is no tally, or is 1 throughout", async (rows, voters) => {
  expect((await readBallots(lines("Ada,Ben,Cleo,Dev,Count", ...rows))).ballots.voters).toBe(voters);
});
