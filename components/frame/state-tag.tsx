import type { ReactNode } from "react";
import type { Tone } from "@/components/ui/notice.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";

export const STATES: Record<ElectionView["state"], { label: string; tone: Tone }> = {
  open: { label: "Open", tone: "info" },
  closed: { label: "Awaiting signatures", tone: "warn" },
  certified: { label: "Certified", tone: "good" },
  void: { label: "Void", tone: "bad" },
};

export function StateTag({
  state,
  hold,
}: Pick<ElectionView, "state"> & Partial<Pick<ElectionView, "hold">>): ReactNode {
  if (hold && state === "open") return <Tag tone="warn">On hold</Tag>;
  return <Tag tone={STATES[state].tone}>{STATES[state].label}</Tag>;
}

export function DemoTag(): ReactNode {
  return <Tag tone="warn">Made-up demo</Tag>;
}
