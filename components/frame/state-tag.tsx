import type { ReactNode } from "react";
import type { Tone } from "@/components/ui/notice.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { ContestState } from "@/lib/announcements/progress.ts";
import type { Hold } from "@/lib/elections/ledger/holds.ts";
import { t } from "@/lib/language/translate.ts";

export const STATE_TONES: Record<ContestState, Tone> = {
  open: "info",
  closed: "warn",
  certified: "good",
  void: "bad",
  announced: "neutral",
  unopposed: "good",
  cancelled: "bad",
  inquorate: "bad",
};

export function StateTag({ state, hold }: { state: ContestState; hold?: Hold | null }): ReactNode {
  if (hold && state === "open") return <Tag tone="warn">{t("frame.onHold")}</Tag>;
  return <Tag tone={STATE_TONES[state]}>{t(`frame.states.${state}`)}</Tag>;
}

export function DemoTag(): ReactNode {
  return <Tag tone="warn">{t("frame.demoTag")}</Tag>;
}
