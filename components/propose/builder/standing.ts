import { livenessOf } from "@/components/frame/liveness.ts";
import type { Liveness } from "@/components/frame/live-updates.tsx";
import { formatTime } from "@/components/ui/format-time.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import type { RecordSet } from "./setup.ts";

/** All that can change on the builder's page while it is open. It goes to the browser. */
export interface Standing extends Pick<ElectionView, "state" | "status"> {
  /** Why no set can be submitted. Null while one can. */
  readonly whyClosed: string | null;
  readonly record: RecordSet;
  readonly live: Liveness;
}

export function whyClosed({ state, hold, deadline, closedEarlyAt, timeZone }: ElectionView): string | null {
  if (state === "open" && hold) return t("builder.closed.onHold");
  if (state === "open") return null;
  return state === "void"
    ? t("builder.closed.void")
    : t("builder.closed.at", { time: formatTime(closedEarlyAt ?? deadline, timeZone) });
}

export function standingOf(election: ElectionView): Standing {
  const { state, status } = election;
  const { winnerSet, q, qExact } = election.record;
  return {
    state,
    status,
    whyClosed: whyClosed(election),
    record: { winners: winnerSet, q, qExact },
    live: livenessOf(election),
  };
}
