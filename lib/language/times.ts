// Times and durations as text, in a browser too.
import { formatter, listFormat, numberFormat } from "./formats.ts";
import { t } from "./translate.ts";

export type Instant = Date | string | number;

const STYLES = {
  date: { day: "numeric", month: "long", year: "numeric" },
  day: { day: "numeric", month: "short" },
  clock: { hour: "2-digit", minute: "2-digit" },
  clockSeconds: { hour: "2-digit", minute: "2-digit", second: "2-digit" },
  dayClock: { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" },
  short: { day: "numeric", month: "short", year: "numeric", hour: "2-digit", minute: "2-digit", second: "2-digit" },
  long: {
    weekday: "long",
    day: "numeric",
    month: "long",
    year: "numeric",
    hour: "2-digit",
    minute: "2-digit",
  },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export type TimeStyle = keyof typeof STYLES;

/** `clocksOf` is the zone whose rules apply. The long style names `zone`, by its place: few know what "GMT-7" means. */
export function formatClocks(at: Instant, clocksOf: string, style: TimeStyle, zone = clocksOf): string {
  const options: Intl.DateTimeFormatOptions = { ...STYLES[style], timeZone: clocksOf };
  const time = formatter(Intl.DateTimeFormat, options).format(new Date(at));
  return style === "long" ? t("time.inZone", { time, zone: zoneName(zone) }) : time;
}

/** "America/New_York" reads as "New York time". */
export function zoneName(zone: string): string {
  // The tz database counts these westwards.
  const [, sign, hours] = /^Etc\/GMT([+-])([1-9]\d?)$/.exec(zone) ?? [];
  if (hours) return t(sign === "+" ? "time.behindUtc" : "time.aheadOfUtc", { hours: Number(hours) });
  if (zone.startsWith("Etc/")) return "UTC";
  return zone.includes("/")
    ? t("time.cityZone", { city: zone.slice(zone.lastIndexOf("/") + 1).replaceAll("_", " ") })
    : zone;
}

const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;

/** The largest unit and the next, rounded down: "3 days, 4 hours". */
export function formatDuration(milliseconds: number): string {
  let seconds = Math.floor(milliseconds / 1000);
  const first = UNITS.findIndex(([, size]) => seconds >= size);
  if (first < 0) return t("time.underASecond");
  const parts = UNITS.slice(first, first + 2).flatMap(([unit, size]) => {
    const count = Math.floor(seconds / size);
    seconds %= size;
    return count === 0 ? [] : numberFormat({ style: "unit", unit, unitDisplay: "long" }).format(count);
  });
  return listFormat("unit").format(parts);
}
