"use client";

import { useEffect, useState, type ReactNode } from "react";
import { formatDuration } from "@/lib/language/times.ts";

/** How far the database's clock is ahead of the reader's. A stale page understates it, so the largest is kept. */
let clockLead = -Infinity;

interface CountdownProps {
  deadline: string;
  now: string;
  suffix?: string;
}

/** Counts by the database's clock, so a reader whose own clock is wrong still sees the right time left. */
export function Countdown({ deadline, now, suffix = "" }: CountdownProps): ReactNode {
  const [left, setLeft] = useState(Date.parse(deadline) - Date.parse(now));

  useEffect(() => {
    clockLead = Math.max(clockLead, Date.parse(now) - Date.now());
    const timer = setInterval(() => setLeft(Date.parse(deadline) - Date.now() - clockLead), 500);
    return () => clearInterval(timer);
  }, [deadline, now]);

  return <span role="timer">{left > 0 ? formatDuration(left) + suffix : "Time is up"}</span>;
}
