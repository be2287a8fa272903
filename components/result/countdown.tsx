"use client";

import { useEffect, useState, type ReactNode } from "react";
import { formatDuration } from "@/lib/language/times.ts";
import { t } from "@/lib/language/translate.ts";

/** How far the database's clock is ahead of the reader's. A stale page understates it, so the largest is kept. */
let clockLead = -Infinity;

interface CountdownProps {
  deadline: string;
  now: string;
  /** Where no heading says what the time is. */
  saysLeft?: boolean;
}

/** Counts by the database's clock, so a reader whose own clock is wrong still sees the right time left. */
export function Countdown({ deadline, now, saysLeft }: CountdownProps): ReactNode {
  const [left, setLeft] = useState(Date.parse(deadline) - Date.parse(now));

  useEffect(() => {
    clockLead = Math.max(clockLead, Date.parse(now) - Date.now());
    const timer = setInterval(() => setLeft(Date.parse(deadline) - Date.now() - clockLead), 500);
    return () => clearInterval(timer);
  }, [deadline, now]);

  if (left <= 0) return <span role="timer">{t("result.deadline.timeIsUp")}</span>;
  const duration = formatDuration(left);
  return <span role="timer">{saysLeft ? t("result.deadline.timeLeft", { duration }) : duration}</span>;
}
