"use client";

import { useEffect, useState, type ReactNode } from "react";
import { formatDuration } from "@/components/ui/format-time.ts";

/** How far the database's clock is ahead of the reader's. A stale page understates it, so the largest is kept. */
let clockLead = -Infinity;

/** Counts by the database's clock, so a reader whose own clock is wrong still sees the right time left. */
export function Countdown({ deadline, now }: { deadline: string; now: string }): ReactNode {
  const [text, setText] = useState(describe(Date.parse(deadline) - Date.parse(now)));

  useEffect(() => {
    clockLead = Math.max(clockLead, Date.parse(now) - Date.now());
    const timer = setInterval(() => setText(describe(Date.parse(deadline) - Date.now() - clockLead)), 250);
    return () => clearInterval(timer);
  }, [deadline, now]);

  return <span role="timer">{text}</span>;
}

function describe(millisecondsLeft: number): string {
  return millisecondsLeft <= 0 ? "Time is up" : formatDuration(millisecondsLeft);
}
