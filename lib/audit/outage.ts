/**
 * The deadline that leaves as much time after an outage as the outage took from the election. The outage cost nothing
 * that needs giving back unless this is later than `deadline`. Times are milliseconds.
 */
export function deadlineAfterOutage(deadline: number, from: number, to: number): number {
  return from < deadline ? to + Math.min(to, deadline) - from : deadline;
}
