// The command line, the library and the API seat the same people from the same file, or ask the same question.
import { writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { isInputError, readBallots, solveBallots } from "../lib/index.ts";
import { ballotForm, commissionApi, inSeconds } from "./announcements.ts";
import { lines } from "./ballot-files.ts";
import { runWinnerset, useScratchFolder } from "./command.ts";
import { startSite } from "./site.ts";

const scratch = useScratchFolder();
let [site, made] = [null, 0];
beforeAll(async () => void (site = await startSite({ args: ["--no-worker"] })));
afterAll(() => site?.stop());

async function onCommandLine(file, options) {
  writeFileSync(scratch("ballots.csv"), file);
  const flags = Object.entries(options).flatMap(([name, value]) => {
    const flag = `--${name.replace(/[A-Z]/, "-$&").toLowerCase()}`;
    return value === true ? flag : [flag, value];
  });
  const { status, stdout, stderr } = await runWinnerset([
    "solve",
    scratch("ballots.csv"),
    "--seats",
    "1",
    "--json",
    ...flags,
  ]);
  return status === 0 ? JSON.parse(stdout).winners[0] : stderr.split("\n")[0].replace(/^error: /i, "");
}

async function inLibrary(file, { rule, weights, blank, ...reading }) {
  try {
    const { ballots } = await readBallots(file, reading);
    return (await solveBallots(ballots, { seats: 1, rule, weights, blank })).winners[0];
  } catch (error) {
    if (!isInputError(error)) throw error;
    return error.message;
  }
}

function draft(file, options) {
  const settings = { slug: `made-up-${++made}`, title: "Made up", seats: 1, deadline: inSeconds(3600), ...options };
  return commissionApi(site.url).send("POST", "/elections", ballotForm({ "ballots.csv": file }, { settings }));
}

async function throughApi(file, options) {
  const answer = await (await draft(file, options)).json();
  if (answer.detail) return answer.detail.split("\n")[0];
  const { record, candidates } = await commissionApi(site.url).post(`/elections/${answer.slug}/publish`);
  return candidates.find(({ id, name }) => [id, name].includes(record.winners[0])).name;
}

const WRITE_IN = lines("count,Ada,Ben,Zed", "90,4,0,", "59,1,3,", "1,0,0,5");
const NO_ZERO = lines("count,Ada,Ben,Cleo", "35,5,2,1", "65,,2,1");
const FULL = lines("count,Ada,Ben", "3,5,1", "2,1,4");
const ONE_NO = lines("count,Ada,Ben", "6,yes,", "3,,yes", "1,no,");
const RANKS = lines("count,Ada,Ben,Cleo", "6,1,2,3", "3,1,3,2", "1,2,2,1");

test.each([
  [WRITE_IN, { scale: "0..5" }, /^Ada$/],
  [WRITE_IN, { scale: "0..5", blank: "average" }, /^Zed$/],
  [NO_ZERO, {}, /does not state its scale/],
  [NO_ZERO, { scale: "0..5" }, /^Ben$/],
  [NO_ZERO, { scale: "1..5" }, /^Ada$/],
  [NO_ZERO, { blank: "average" }, /^Ada$/],
  [NO_ZERO, { blank: "average", emptyCells: "lowest" }, /does not state its scale/],
  [FULL, {}, /^Ada$/],
  [FULL, { rule: "psi" }, /does not state its scale/],
  [FULL, { rule: "weighted", weights: "1" }, /does not state its scale/],
  [ONE_NO, { rule: "psi" }, /^Ada$/],
  [ONE_NO, { blank: "average" }, /only 1 cell with a no/],
  [ONE_NO, { blank: "average", emptyCells: "lowest" }, /^Ada$/],
  [RANKS, { scale: "0..5" }, /may hold ranks/],
  [RANKS, { notRanks: true }, /^Cleo$/],
])("%j with %j gives %s everywhere", async (file, options, expected) => {
  const answer = await inLibrary(file, options);
  expect(answer).toMatch(expected);
  expect([await onCommandLine(file, options), await throughApi(file, options)]).toEqual([answer, answer]);
});

test("the library and the API name the columns that were left out", async () => {
  const file = lines("Precinct,Ada,Ben", "North,1,0", "South,0,1");
  const dropped = expect.stringContaining('A "Precinct"');
  expect((await readBallots(file)).report.notices).toContainEqual(dropped);
  expect((await (await draft(file, {})).json()).warnings).toContainEqual(dropped);
});

test("the API takes __proto__ as a name, with its match", async () => {
  const settings = JSON.parse(`{
    "candidates": [{ "name": "__proto__" }, { "name": "Ben" }],
    "matches": { "__proto__": "Ada" }
  }`);
  expect(await throughApi(FULL, settings)).toBe("__proto__");
});
