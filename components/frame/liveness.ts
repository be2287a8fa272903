import { formatQ } from "@/components/ui/format-q.ts";
import { formatTime } from "@/components/ui/format-time.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import type { Liveness } from "./live-updates.tsx";

/** Only news is in it, so that the solver's every step does not interrupt a screen reader. */
function spokenStanding({ state, record, status, deadline, timeZone }: ElectionView): string {
  return [
    state === "open"
      ? t("frame.spoken.openUntil", { time: formatTime(deadline, timeZone) })
      : `${t(`frame.states.${state}`)}.`,
    t("frame.spoken.best", { id: record.id, q: formatQ(record.q) }),
    ...(status === "optimal" ? [t("frame.spoken.proved")] : []),
  ].join(" ");
}

export function livenessOf(election: ElectionView): Liveness {
  const { slug, revision, state } = election;
  return { slug, revision, isOver: state === "certified" || state === "void", standing: spokenStanding(election) };
}
