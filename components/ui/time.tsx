import type { ReactNode } from "react";
import { formatTime, type Instant, type TimeStyle } from "./format-time.ts";
import { ReaderTime } from "./reader-time.tsx";

interface TimeProps {
  at: Instant;
  /** The commission's IANA time zone. */
  zone: string;
}

/** A moment in one zone. Styles but `long` leave the zone out, so name it once nearby. */
export function Time({ at, zone, format = "long" }: TimeProps & { format?: TimeStyle }): ReactNode {
  return <time dateTime={new Date(at).toISOString()}>{formatTime(at, zone, format)}</time>;
}

/** A moment that matters, such as a deadline: in the commission's zone, and below it in the reader's. */
export function TimeInBothZones({ at, zone }: TimeProps): ReactNode {
  return (
    <>
      <Time at={at} zone={zone} />

      <ReaderTime at={new Date(at).toISOString()} zone={zone} />
    </>
  );
}
