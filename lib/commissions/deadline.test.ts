import { describe, expect, test } from "vitest";
import { readWallTime, wallTimeOf } from "./deadline.ts";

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
        { offset: "+11:00", instant: "2031-04-05T14:45:00.000Z" },
        { offset: "+10:30", instant: "2031-04-05T15:15:00.000Z" },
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
    ["timeZone", ""],
  ])("refuses the %s %j", (field, value) => {
    const wall = { date: "2031-02-01", time: "12:00", timeZone: "UTC", [field]: value };
    expect(() => readWallTime(wall)).toThrow(expect.objectContaining({ field }));
  });
});
