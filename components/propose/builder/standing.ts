import { livenessOf } from "@/components/frame/live-election.tsx";
import type { Liveness } from "@/components/frame/live-updates.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import type { RecordSet } from "./setup.ts";

/** All that can change on the builder's page while it is open. It goes to the browser. */
export interface Standing extends Pick<ElectionView, "state" | "status" | "deadline" | "timeZone"> {
  readonly record: RecordSet;
  readonly live: Liveness;
}

export function standingOf(election: ElectionView): Standing {
  const { state, status, deadline, timeZone } = election;
  const { winnerSet, q, qExact } = election.record;
  return { state, status, deadline, timeZone, record: { winners: winnerSet, q, qExact }, live: livenessOf(election) };
}
