// Time zones by the rules of whatever runs this: a browser, or Node.js. Either may be out of date.

/** How many milliseconds a zone's clocks are ahead of UTC at a moment. */
export type OffsetAt = (moment: number) => number;

const DAY_MS = 24 * 3_600_000;

const formats = new Map<string, Intl.DateTimeFormat>();

/** Throws a RangeError for a zone that it does not know. */
export function intlOffsets(timeZone: string): OffsetAt {
  const key = timeZone.toLowerCase();
  const format = formats.get(key) ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  formats.set(key, format);
  return (moment) => {
    const [, sign = "+", ...units] = /GMT(?:([+-])(\d\d):(\d\d)(?::(\d\d))?)?$/.exec(format.format(moment)) ?? [];
    const seconds = units.reduce((sum, unit = "0") => 60 * sum + Number(unit), 0);
    return 1000 * (sign === "+" ? seconds : -seconds);
  };
}

/** `wall` is a reading of the clocks, as if it were UTC. Gives the moment for each offset in force around then. */
export function momentsNear(wall: number, offsetAt: OffsetAt): number[] {
  return [...new Set([wall - DAY_MS, wall + DAY_MS].map((near) => wall - offsetAt(near)))].sort((a, b) => a - b);
}

/** The moments at which the clocks read `wall`: none if they skip it, and two if they repeat it. */
export function momentsOf(wall: number, offsetAt: OffsetAt): number[] {
  return momentsNear(wall, offsetAt).filter((moment) => moment + offsetAt(moment) === wall);
}
