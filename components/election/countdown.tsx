"use client";

import { useEffect, useState, type ReactNode } from "react";
import { formatDuration } from "@/components/ui/format-time.ts";

/** Counts from the server's figure, so a reader whose clock is wrong still sees the right time left. */
export function Countdown({ millisecondsLeft }: { millisecondsLeft: number }): ReactNode {
  const [text, setText] = useState(describe(millisecondsLeft));

  useEffect(() => {
    const end = Date.now() + millisecondsLeft;
    const timer = setInterval(() => setText(describe(end - Date.now())), 1000);
    return () => clearInterval(timer);
  }, [millisecondsLeft]);

  return <span role="timer">{text}</span>;
}

function describe(millisecondsLeft: number): string {
  return millisecondsLeft < 1000 ? "Time is up" : `${formatDuration(millisecondsLeft)} left`;
}
