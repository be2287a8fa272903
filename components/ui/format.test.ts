import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatQ, formatQGap, qFormatter } from "./format-q.ts";
import { formatDuration, formatTime, zoneName } from "./format-time.ts";
import { formatNumber, formatPercent } from "./format.ts";
import { scaleInWords } from "@/lib/quality/describe-rules.ts";

describe("Q", () => {
  test("is rounded from its decimal digits, not from a float", () => {
    expect(formatQ("12345678901234567.894999999999999999")).toBe("12,345,678,901,234,567.89");
    expect(formatQ("1.005")).toBe("1.01");
    expect(formatQ("-1234.5")).toBe("−1,234.50");
    expect(formatQ("-0.0001")).toBe("0.00");
  });

  test("gets the decimals that tell it from its neighbours", () => {
    const qs = ["10.12341", "10.12349", "9"];
    expect(qs.map(qFormatter(qs))).toEqual(["10.1234", "10.1235", "9.0000"]);
  });

  test("keeps two decimals among its equals", () => {
    const qs = ["100", "100.000", "10"];
    expect(qs.map(qFormatter(qs))).toEqual(["100.00", "100.00", "10.00"]);
  });

  test("never looks equal to an unequal Q without a mark", () => {
    const q = fc
      .array(fc.constantFrom("0", "0", "9", "5"), { minLength: 1, maxLength: 14 })
      .map((d) => `7.${d.join("")}`);
    fc.assert(
      fc.property(fc.array(q, { minLength: 2, maxLength: 6 }), (qs) => {
        const show = qFormatter(qs);
        for (const a of qs) {
          for (const b of qs) {
            const unequal = Number(a) !== Number(b);
            if (unequal && show(a) === show(b)) expect(show(a)).toMatch(/…$/);
            expect(formatQGap(a, b) !== "0").toBe(unequal);
          }
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test.each([
    ["1000000.5", "2.25", "+999,998.25"],
    ["1000000.00000000000000000003", "1000000", "+0.00000000000000000003"],
    ["-0.5", "0.25", "−0.75"],
    ["-3", "-3.0123", "+0.012"],
  ])("%s less %s is %s", (a, b, gap) => {
    expect(formatQGap(a, b, { signed: true })).toBe(gap);
  });
});

test("only none is 0% and only all is 100%", () => {
  expect([0, 0.0001, 0.5, 0.9999, 1].map((share) => formatPercent(share))).toEqual([
    "0%",
    "<1%",
    "50%",
    ">99%",
    "100%",
  ]);
  expect(formatPercent(0.00001, 1)).toBe("<0.1%");
});

test("a negative number has a true minus sign", () => {
  expect(formatNumber(-0.5)).toBe("−0.50");
});

test("a time is shown in the zone asked for", () => {
  expect(formatTime("2030-07-01T23:30:00Z", "Asia/Kolkata", "dayClock")).toMatch(/^2 Jul,? 05:00$/);
  expect(["America/Argentina/Buenos_Aires", "UTC"].map(zoneName)).toEqual(["Buenos Aires time", "UTC"]);
});

test("a time is shown by the newest rules, which Node.js 20 lacks", () => {
  expect(formatTime("2027-01-16T00:00:00Z", "America/Vancouver")).toMatch(
    /15 January 2027 at 17:00 \(Vancouver time\)$/,
  );
});

test("a zone is named by its place, never by an offset from GMT", () => {
  expect(formatTime("2030-07-01T23:30:00Z", "America/Los_Angeles")).toMatch(/2030 at 16:30 \(Los Angeles time\)$/);
  expect(["Etc/GMT+7", "Etc/GMT-1", "Etc/UTC"].map(zoneName)).toEqual([
    "7 hours behind UTC",
    "1 hour ahead of UTC",
    "UTC",
  ]);
});

test("a scale reads as words", () => {
  expect([scaleInWords("0..5"), scaleInWords({ min: "-2", max: "2.5" })]).toEqual(["0 to 5", "−2 to 2.5"]);
});

test("time left is never overstated", () => {
  expect([999, 61_900, 3_659_000, 2 * 86_400_000 - 1].map(formatDuration)).toEqual([
    "under a second",
    "1 minute, 1 second",
    "1 hour",
    "1 day, 23 hours",
  ]);
});
