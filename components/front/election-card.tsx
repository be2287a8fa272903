import type { ReactNode } from "react";
import { RECORD_WORDS } from "@/components/frame/record-words.ts";
import { formatDuration } from "@/components/ui/format-time.ts";
import { plural } from "@/components/ui/format.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { membersOf } from "@/lib/elections/views/outcome.ts";
import { electionSize } from "@/lib/sharing/election.ts";
import { Card } from "./card.tsx";

export function ElectionCard({ election, children }: { election: ElectionView; children?: ReactNode }): ReactNode {
  const { slug, state, hold, status, deadline, now, timeZone, voided } = election;
  const { names, haveChanged, vacant } = membersOf(election);
  const stage =
    state === "open" ? (
      hold ? (
        "On hold"
      ) : (
        `${formatDuration(Date.parse(deadline) - Date.parse(now))} left`
      )
    ) : (
      <>
        {voided ? "Voided" : "Closed"} on{" "}
        <Time at={voided?.at ?? election.closedEarlyAt ?? deadline} zone={timeZone} format="date" />
      </>
    );
  const tag = status === "optimal" && !voided && !haveChanged && <Tag tone="good">Proved best</Tag>;
  return (
    <Card href={`/e/${slug}`} of={election} size={electionSize(election)} stage={stage} tag={tag}>
      <strong>{voided ? "Reason" : haveChanged ? "Sitting now" : RECORD_WORDS[state].members}:</strong>{" "}
      {voided ? <Name>{voided.reason}</Name> : <NameList layout="inline" names={names} limit={4} />}
      {!voided && names.length === 0 && "nobody"}
      {vacant > 0 && <p>{plural(vacant, "seat is", "seats are")} being filled.</p>}
      {election.summary.ignoresCosts && <p>Costs are ignored.</p>}
      {children}
    </Card>
  );
}
