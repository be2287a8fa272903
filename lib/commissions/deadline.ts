import { Temporal } from "temporal-polyfill";
import { momentsNear, momentsOf } from "../time/intl-rules.ts";
import { knownOffsets, onClocksOf } from "../time/site-rules.ts";
import { FieldError } from "./field-error.ts";

/** A deadline as a person states it: a date and a time on the clocks of a named zone. */
export interface WallTime {
  readonly date: string;
  readonly time: string;
  readonly timeZone: string;
}

/** One moment that a wall time could mean, in a zone whose clocks the site knows for that moment. */
export interface Choice extends WallTime {
  readonly instant: string;
  /** How far ahead of UTC the clocks are, if this is what the wall time means. */
  readonly offsetMs: number;
  readonly source: "site" | "browser";
}

export type Reading =
  | { readonly kind: "clear"; readonly instant: string }
  | {
      /**
       * The clocks change then, so the time does not happen, or happens twice. Or the zone's rules have changed, and either
       * the site or the clerk's browser has not heard of it.
       */
      readonly kind: "skipped" | "repeated" | "disputed";
      readonly choices: readonly Choice[];
    };

function parseField<T>(field: string, message: string, parse: () => T | false): T {
  try {
    const value = parse();
    if (value !== false) return value;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new FieldError(field, message);
}

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/** A zone whose clocks never change. The tz database has one for each whole hour, and counts them westwards. */
function fixedZone(offsetMs: number): string {
  const hours = offsetMs / HOUR_MS;
  const exists = Number.isInteger(hours) && hours !== 0 && hours >= -12 && hours <= 14;
  return exists ? `Etc/GMT${hours < 0 ? "+" : "-"}${Math.abs(hours)}` : "UTC";
}

/** `browserMoments` are what the clerk's browser takes the time to mean, by its own rules. */
export function readWallTime({ date, time, timeZone }: WallTime, browserMoments: readonly number[] = []): Reading {
  const day = parseField(
    "date",
    "Enter a real date.",
    () => /^\d{4}-\d\d-\d\d$/.test(date) && Temporal.PlainDate.from(date),
  );
  const clock = parseField(
    "time",
    "Enter a time, such as 17:00.",
    () => /^\d\d:\d\d(:[0-5]\d)?$/.test(time) && Temporal.PlainTime.from(time),
  );
  const wall = day.toPlainDateTime(clock).toZonedDateTime("UTC").epochMilliseconds;
  const rules = parseField(
    "timeZone",
    "Choose a time zone from the list.",
    () => /^[A-Za-z][\w/+-]*$/.test(timeZone) && Temporal.Now.zonedDateTimeISO(timeZone) && knownOffsets(timeZone),
  );
  const choice = (moment: number, source: Choice["source"]): Choice => ({
    ...wallTimeOf(new Date(moment), source === "site" ? timeZone : fixedZone(wall - moment)),
    instant: new Date(moment).toISOString(),
    offsetMs: wall - moment,
    source,
  });

  const [moments, ...byOlderRules] = rules.map((offsetAt) => momentsOf(wall, offsetAt));
  // A browser that agrees with rules that the site knows to be outdated raises no doubt.
  const known = [moments, ...byOlderRules].flat();
  const disputed = browserMoments.filter((moment) => Math.abs(wall - moment) < DAY_MS && !known.includes(moment));
  if (moments.length === 1 && disputed.length === 0)
    return { kind: "clear", instant: new Date(moments[0]).toISOString() };
  const ours = (moments.length > 0 ? moments : momentsNear(wall, rules[0])).filter((at) => !disputed.includes(at));
  return {
    kind: disputed.length > 0 ? "disputed" : moments.length > 0 ? "repeated" : "skipped",
    choices: [...ours.map((at) => choice(at, "site")), ...disputed.map((at) => choice(at, "browser"))],
  };
}

export function wallTimeOf(instant: string | Date, timeZone: string): WallTime {
  const [date, time] = onClocksOf(timeZone, instant).toISOString().split(/[T.]/);
  return { date, time: time.replace(/:00$/, ""), timeZone };
}

/** Under a day leaves the public little time to hear of the count and to search. */
export function isShortNotice(deadline: string, now: Date): boolean {
  return new Date(deadline).getTime() - now.getTime() < DAY_MS;
}

/** The deadline that a form proposes. */
export function aWeekOn(now: string | Date, timeZone: string): WallTime {
  return { ...wallTimeOf(new Date(new Date(now).getTime() + 7 * DAY_MS), timeZone), time: "17:00" };
}
