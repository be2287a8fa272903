import { formatQ } from "@/components/ui/format-q.ts";
import { formatTime } from "@/components/ui/format-time.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import type { Liveness } from "./live-updates.tsx";
import { STATES } from "./state-tag.tsx";

/** Only news is in it, so that the solver's every step does not interrupt a screen reader. */
function spokenStanding({ state, record, status, deadline, timeZone }: ElectionView): string {
  const until = state === "open" ? ` until ${formatTime(deadline, timeZone)}` : "";
  const proved = status === "optimal" ? " No set can beat it." : "";
  return `${STATES[state].label}${until}. Submission ${record.id} is the best, with quality ${formatQ(record.q)}.${proved}`;
}

export function livenessOf(election: ElectionView): Liveness {
  const { slug, revision, state } = election;
  return { slug, revision, isOver: state === "certified" || state === "void", standing: spokenStanding(election) };
}
