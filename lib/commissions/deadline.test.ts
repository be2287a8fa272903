import { describe, expect, test } from "vitest";
import { intlOffsets, momentsOf } from "../time/intl-rules.ts";
import { readWallTime, wallTimeOf } from "./deadline.ts";

const HOUR = 3_600_000;

describe("a deadline on the clocks of a zone", () => {
  test.each([
    ["2031-07-01", "17:00", "America/New_York", "2031-07-01T21:00:00.000Z"],
    ["2031-01-01", "00:00", "Asia/Kathmandu", "2030-12-31T18:15:00.000Z"],
    ["2031-01-01", "12:00:30", "UTC", "2031-01-01T12:00:30.000Z"],
  ])("%s %s in %s is one instant, and reads back the same", (date, time, timeZone, instant) => {
    expect(readWallTime({ date, time, timeZone })).toEqual({ kind: "clear", instant });
    expect(wallTimeOf(instant, timeZone)).toEqual({ date, time, timeZone });
  });

  test("a skipped time offers the hour before and the hour after", () => {
    expect(readWallTime({ date: "2031-03-09", time: "02:30", timeZone: "America/New_York" })).toMatchObject({
      kind: "skipped",
      choices: [
        { time: "01:30", instant: "2031-03-09T06:30:00.000Z" },
        { time: "03:30", instant: "2031-03-09T07:30:00.000Z" },
      ],
    });
  });

  test("a repeated time offers both, even where the clocks move half an hour", () => {
    expect(readWallTime({ date: "2031-04-06", time: "01:45", timeZone: "Australia/Lord_Howe" })).toMatchObject({
      kind: "repeated",
      choices: [
        { offsetMs: 11 * HOUR, instant: "2031-04-05T14:45:00.000Z" },
        { offsetMs: 10.5 * HOUR, instant: "2031-04-05T15:15:00.000Z" },
      ],
    });
  });

  test.each([
    ["date", "2031-02-30"],
    ["date", "01/02/2031"],
    ["time", "24:00"],
    ["time", "5pm"],
    ["timeZone", "Mars/Olympus"],
    ["timeZone", "+02:00"],
    ["timeZone", "BST"],
    ["timeZone", ""],
  ])("refuses the %s %j", (field, value) => {
    const wall = { date: "2031-02-01", time: "12:00", timeZone: "UTC", [field]: value };
    expect(() => readWallTime(wall)).toThrow(expect.objectContaining({ field }));
  });
});

describe("where the rules of a zone have changed", () => {
  const vancouver = { date: "2027-01-15", time: "17:00", timeZone: "America/Vancouver" };
  const paris = { date: "2031-01-15", time: "17:00", timeZone: "Europe/Paris" };

  test("Vancouver keeps summer time through January 2027, which Node.js 20 does not know", () => {
    expect(readWallTime(vancouver)).toEqual({ kind: "clear", instant: "2027-01-16T00:00:00.000Z" });
    expect(wallTimeOf("2027-01-16T00:00:00.000Z", vancouver.timeZone)).toEqual(vancouver);
  });

  test("a browser with the same rules as Node.js raises no question", () => {
    const browserMoments = momentsOf(Date.parse("2027-01-15T17:00Z"), intlOffsets(vancouver.timeZone));
    expect(readWallTime(vancouver, browserMoments)).toEqual({ kind: "clear", instant: "2027-01-16T00:00:00.000Z" });
  });

  test("a browser with rules that the site has never seen does, and either answer shows as it was typed", () => {
    expect(readWallTime(paris, [Date.parse("2031-01-15T15:00Z")])).toMatchObject({
      kind: "disputed",
      choices: [
        { ...paris, source: "site", instant: "2031-01-15T16:00:00.000Z" },
        { ...paris, source: "browser", instant: "2031-01-15T15:00:00.000Z", timeZone: "Etc/GMT-2" },
      ],
    });
  });

  test("a reading that no zone could give is ignored", () => {
    expect(readWallTime(paris, [0, 9e14]).kind).toBe("clear");
  });
});

test("every zone's clocks read back to the moment that they show", () => {
  for (const timeZone of Intl.supportedValuesOf("timeZone")) {
    for (const instant of ["2027-01-15T12:00:00.000Z", "2027-03-28T01:00:00.000Z", "2027-11-07T06:30:00.000Z"]) {
      const reading = readWallTime(wallTimeOf(instant, timeZone));
      const meant = reading.kind === "clear" ? [reading] : reading.choices;
      expect(meant, timeZone).toContainEqual(expect.objectContaining({ instant }));
    }
  }
});
