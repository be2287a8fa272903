import { describe, expect, test } from "vitest";
import { range } from "../../test/quality/elections.ts";
import { formatShortDecimal } from "./decimal.ts";
import { formatFraction, fraction, toNumber } from "../ballots/fraction.ts";
import { resolveRules } from "./resolve-rules.ts";
import { candidateIds, resolveWinnerSet } from "./winner-set.ts";
import { compareByLot } from "./rules.ts";

const NAMES = ["Ada", "Ben, Jr.", "Zoë", "Dev"];
const refusal = (message: string) =>
  expect.objectContaining({ name: "InputError", message: expect.stringContaining(message) });

test("the defaults are harmonic, Δ = 1/2, blanks as the lowest score and the file's order", () => {
  expect(resolveRules(NAMES, { seats: 2 })).toEqual({
    seats: 2,
    rule: "harmonic",
    delta: fraction(1, 2),
    weights: null,
    blank: "lowest",
    require: [],
    exclude: [],
    lot: [0, 1, 2, 3],
    quotas: [],
  });
});

test("candidates go by name or id", () => {
  const rules = resolveRules(NAMES, {
    seats: 2,
    require: ["Dev", "c1"],
    exclude: ["Ben, Jr."],
    lot: ["c4", "Zoë", "c1", "c2"],
  });
  expect(rules).toMatchObject({ require: [0, 3], exclude: [1], lot: [3, 2, 0, 1] });
});

test.each([
  [{ seats: 4 }, "fewer seats than candidates"],
  [{ seats: 0 }, "at least 1"],
  [{ seats: 1.5 }, "whole number"],
  [{ seats: 501 }, "the limit is 500"],
  [{ rule: "stv" }, '"stv"'],
  [{ blank: "zero" }, '"zero"'],
  [{ delta: "0" }, "above 0 and at most 2"],
  [{ delta: "2.01" }, "above 0 and at most 2"],
  [{ delta: "1/0" }, "such as 1/2"],
  [{ delta: `1/${"7".repeat(30)}` }, "too long"],
  [{ delta: `0.${"3".repeat(100_000)}` }, "too long"],
  [{ weights: "1,1" }, "the rule is harmonic"],
  [{ rule: "weighted" }, "needs weights"],
  [{ rule: "weighted", weights: "1,1,1" }, "2 in all, not 3"],
  [{ rule: "weighted", weights: "1,0" }, "Weight 2 must be above 0"],
  [{ rule: "weighted", weights: "power:1" }, "below 1"],
  [{ rule: "weighted", weights: "log-power:0" }, "above 0"],
  [{ rule: "weighted", weights: "log-power:21" }, "at most 20"],
  [{ rule: "weighted", weights: "cubic" }, '"cubic"'],
  [{ require: ["Eve"] }, '"Eve" in the required candidates is not a candidate'],
  [{ require: ["Ada", "c1"] }, '"Ada" is named twice'],
  [{ require: ["Ada"], exclude: ["Ada"] }, '"Ada" cannot be both'],
  [{ require: ["c1", "c2", "c3"] }, "required: 3, seats: 2"],
  [{ exclude: ["c1", "c2", "c3"] }, "left: 1, seats: 2"],
  [{ lot: ["Ada", "Dev"] }, 'leaves out "Ben, Jr." and 1 more'],
  [{ lot: ["Ada", "Ada", "Dev", "Zoë"] }, '"Ada" is named twice in the lot'],
])("refuses bad rules: %#", (options, message) => {
  expect(() => resolveRules(NAMES, { seats: 2, ...(options as object) })).toThrow(refusal(message));
});

describe("weight families", () => {
  const many = range(501).map(String);
  const weightsOf = (weights: string, seats: number) =>
    resolveRules(many, { seats, rule: "weighted", weights }).weights!;

  test("are rounded to 12 significant digits", () => {
    const shown = (family: string) => weightsOf(family, 3).map((weight) => formatShortDecimal(weight));
    expect(shown("power:1/2")).toEqual(["1", "0.707106781187", "0.57735026919"]);
    expect(shown("inverse-log")).toEqual(["1.44269504089", "0.455119613313", "0.240449173481"]);
    expect(shown("log-power:1")).toEqual(["1", "0.5", "0.333333333333"]);
  });

  test.each([
    ["power:0.999", (j: number) => j ** -0.999],
    ["inverse-log", (j: number) => 1 / (j * Math.log(j + 1))],
    ["log-power:0.001", (j: number) => Math.log(j + 1) ** -0.999 / j],
    ["log-power:20", (j: number) => Math.log(j + 1) ** 19 / j],
  ])("%s follows its formula for 500 seats, and its frozen list is accepted back", (family, formula) => {
    const weights = weightsOf(family, 500);
    const errors = weights.map((weight, place) => Math.abs(toNumber(weight) / formula(place + 1) - 1));
    expect(Math.max(...errors)).toBeLessThan(5.1e-12);
    expect(weightsOf(weights.map(formatFraction).join(","), 500)).toEqual(weights);
  });
});

describe("a winner set", () => {
  const rules = resolveRules(NAMES, { seats: 2, require: ["Ada"], exclude: ["Dev"] });

  test("is read in any order, whatever the outer spaces and the encoding of accents", () => {
    expect(resolveWinnerSet(NAMES, rules, [" Zoe\u0308 ", "c1"])).toEqual([0, 2]);
  });

  test.each([
    [["Ada"], "exactly 2 candidates, one a seat, but it names 1"],
    [["Ada", "c2", "c3"], "Remove 1"],
    [["Ada", "Ada"], '"Ada" is named twice'],
    [["Ada", "zoe"], '"zoe" in the winner set is not a candidate. Did you mean "Zoë"?'],
    [["Ada", "\u001b[2J"], '"\\u001b[2J"'],
    [["Ada", "Dev"], '"Dev" is excluded'],
    [["c2", "c3"], '"Ada" is required'],
  ])("%j is refused", (names, message) => {
    expect(() => resolveWinnerSet(NAMES, rules, names)).toThrow(refusal(message));
  });
});

test("a name with a line break is found as a form sends it back", () => {
  const names = ["Ada\nLovelace", "Ben", "Cleo"];
  for (const given of ["Ada\r\nLovelace", " Ada Lovelace"]) {
    expect(resolveRules(names, { seats: 1, require: [given] }).require).toEqual([0]);
  }
});

test("an id is never another candidate's name", () => {
  expect(candidateIds(["c1", "Ben"])).toEqual(["c1", "c2"]);
  expect(candidateIds(["c2", "cc1"])).toEqual(["ccc1", "ccc2"]);
});

test("the lot prefers the set with the earliest candidate not in both", () => {
  const lot = [3, 2, 1, 0];
  expect([compareByLot(lot, [0, 3], [1, 2]), compareByLot(lot, [0, 3], [1, 3]), compareByLot(lot, [1], [1])]).toEqual([
    -1, 1, 0,
  ]);
});
