import { livenessOf } from "@/components/frame/liveness.ts";
import type { Liveness } from "@/components/frame/live-updates.tsx";
import { formatTime } from "@/components/ui/format-time.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import type { RecordSet } from "./setup.ts";

/** All that can change on the builder's page while it is open. It goes to the browser. */
export interface Standing extends Pick<ElectionView, "state" | "status"> {
  /** Why no set can be submitted. Null while one can. */
  readonly whyClosed: string | null;
  readonly record: RecordSet;
  readonly live: Liveness;
}

function whyClosed({ state, hold, deadline, closedEarlyAt, timeZone }: ElectionView): string | null {
  if (state === "open" && hold) return "This election is on hold. You can still try sets, but not submit them for now.";
  if (state === "open") return null;
  return state === "void"
    ? "This election is void. You can still try sets, but not submit them."
    : `This election closed on ${formatTime(closedEarlyAt ?? deadline, timeZone)}. You can still try sets, but not submit them.`;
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
