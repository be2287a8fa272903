import { expect, test } from "vitest";
import { formatDecimal, formatShortDecimal } from "./decimal.ts";
import { fraction, toNumber } from "../ballots/fraction.ts";

test.each([
  [2, 3, "0.667", "0.667", "0.666"],
  [-2, 3, "-0.667", "-0.666", "-0.667"],
  [24, 1, "24.0", "24.0", "24.0"],
  [1225, 1000, "1.22", "1.23", "1.22"],
  [1235, 1000, "1.24", "1.24", "1.23"],
  [9999, 1000, "10.0", "10.0", "9.99"],
  [123456, 1, "123000", "124000", "123000"],
  [1, 7000, "0.000143", "0.000143", "0.000142"],
  [0, 1, "0", "0", "0"],
])("%i/%i to three digits is %s, or %s up and %s down", (n, d, ...expected) => {
  const roundings = ["nearest", "up", "down"] as const;
  expect(roundings.map((rounding) => formatDecimal(fraction(n, d), 3, rounding))).toEqual(expected);
});

test("a short decimal drops only the zeros after the point", () => {
  const values = [fraction(100), fraction(5, 2), fraction(1, 3)];
  expect(values.map((value) => formatShortDecimal(value))).toEqual(["100", "2.5", "0.333333333333333"]);
});

test("a fraction whose terms overflow a float still has its value", () => {
  expect(toNumber({ n: -3n * 10n ** 400n, d: 4n * 10n ** 400n })).toBe(-0.75);
  expect(toNumber(fraction(10n ** 30n))).toBe(1e30);
});
