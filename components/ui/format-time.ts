// For the server, which has the newest time zone rules. Code for the browser uses lib/language/times.ts.
import { onClocksOf } from "@/lib/time/site-rules.ts";
import { formatClocks, type Instant, type TimeStyle } from "@/lib/language/times.ts";

export { formatDuration, zoneName, type Instant, type TimeStyle } from "@/lib/language/times.ts";

export function formatTime(at: Instant, zone: string, style: TimeStyle = "long"): string {
  return formatClocks(onClocksOf(zone, at), "UTC", style, zone);
}
