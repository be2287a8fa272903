// The site's time zone rules, by which every typed time is read and every time is shown. Node.js has only those of its own
// release, so the package brings a copy too. It is large: no browser's code may import this.
import moment from "moment-timezone";
import { intlOffsets, type OffsetAt } from "./intl-rules.ts";

const isNodeNewer = (process.versions.tz ?? "") > moment.tz.dataVersion;

/** The newest rules first. Throws a RangeError for a zone that Node.js does not know. */
export function knownOffsets(timeZone: string): OffsetAt[] {
  const node = intlOffsets(timeZone);
  const zone = moment.tz.zone(timeZone);
  if (!zone) return [node];
  const packaged: OffsetAt = (at) => Math.round(-60_000 * zone.utcOffset(at));
  return isNodeNewer ? [node, packaged] : [packaged, node];
}

/** A date whose UTC fields read as the zone's clocks do at that moment. */
export function onClocksOf(timeZone: string, at: Date | string | number): Date {
  const time = new Date(at).getTime();
  return new Date(time + knownOffsets(timeZone)[0](time));
}
