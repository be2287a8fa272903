import type { ReactNode } from "react";
import type { Tone } from "@/components/ui/notice.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { ContestState } from "@/lib/announcements/progress.ts";
import type { Hold } from "@/lib/elections/ledger/holds.ts";

export const STATES: Record<ContestState, { label: string; tone: Tone }> = {
  open: { label: "Open", tone: "info" },
  closed: { label: "Awaiting signatures", tone: "warn" },
  certified: { label: "Certified", tone: "good" },
  void: { label: "Void", tone: "bad" },
  announced: { label: "Not counted yet", tone: "neutral" },
  unopposed: { label: "Unopposed", tone: "good" },
  inquorate: { label: "Quorum not met", tone: "bad" },
  cancelled: { label: "Cancelled", tone: "bad" },
};

export function StateTag({ state, hold }: { state: ContestState; hold?: Hold | null }): ReactNode {
  if (hold && state === "open") return <Tag tone="warn">On hold</Tag>;
  return <Tag tone={STATES[state].tone}>{STATES[state].label}</Tag>;
}

export function DemoTag(): ReactNode {
  return <Tag tone="warn">Made-up demo</Tag>;
}
