import { expect, test } from "vitest";
import { seatsCaveat, winnersLabel } from "./wording.ts";

test.each([
  ["open", "Leading"],
  ["closed", "Winners"],
  ["certified", "Elected"],
  ["unopposed", "Elected"],
] as const)("the set of a contest that is %s is labelled %s", (state, label) => {
  expect(winnersLabel({ state, vacancies: [], resignations: [] })).toBe(label);
});

test.each([
  ["open", "So far, with the provisional results."],
  ["closed", null],
  ["certified", null],
  ["announced", "So far: not every contest has a result."],
  ["void", "So far: not every contest has a result."],
] as const)("the seats of a certified contest and one that is %s have the caveat %s", (state, caveat) => {
  expect(
    seatsCaveat([
      { state: "certified", vacancies: [] },
      { state, vacancies: [] },
    ]),
  ).toBe(caveat);
});
