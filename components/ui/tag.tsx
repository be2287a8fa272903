import type { ReactNode } from "react";
import type { Tone } from "./notice.tsx";

const TONES: Record<Tone, string> = {
  neutral: "bg-sunken text-muted",
  info: "bg-info-soft text-info",
  good: "bg-good-soft text-good",
  warn: "bg-warn-soft text-warn",
  bad: "bg-bad-soft text-bad",
};

export function Tag({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={`inline-block rounded-sm border border-current/25 px-2 py-px text-xs font-semibold ${TONES[tone]}`}
    >
      {children}
    </span>
  );
}
