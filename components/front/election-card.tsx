import type { ReactNode } from "react";
import { formatDuration } from "@/components/ui/format-time.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { membersOf } from "@/lib/elections/views/outcome.ts";
import { electionSize } from "@/lib/sharing/election.ts";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";
import { Card } from "./card.tsx";

export function ElectionCard({ election, children }: { election: ElectionView; children?: ReactNode }): ReactNode {
  const { slug, state, hold, status, deadline, now, timeZone, voided } = election;
  const { names, haveChanged, vacant } = membersOf(election);
  const date = <Time at={voided?.at ?? election.closedEarlyAt ?? deadline} zone={timeZone} format="date" />;
  const duration = formatDuration(Date.parse(deadline) - Date.parse(now));
  const stage =
    state !== "open"
      ? rich(voided ? "front.card.voidedOn" : "front.card.closedOn", { date })
      : hold
        ? t("frame.onHold")
        : t("front.card.timeLeft", { duration });
  const tag = status === "optimal" && !voided && !haveChanged && <Tag tone="good">{t("front.card.provedBest")}</Tag>;
  return (
    <Card href={`/e/${slug}`} of={election} size={electionSize(election)} stage={stage} tag={tag}>
      <strong>
        {t(voided ? "front.card.reasonLabel" : haveChanged ? "front.card.sittingLabel" : `frame.members.${state}`)}:
      </strong>{" "}
      {voided ? <Name>{voided.reason}</Name> : <NameList layout="inline" names={names} limit={4} />}
      {!voided && names.length === 0 && t("front.card.nobody")}
      {vacant > 0 && <p>{t("front.card.vacant", { count: vacant })}</p>}
      {election.summary.ignoresCosts && <p>{t("sharing.costsIgnored")}</p>}
      {children}
    </Card>
  );
}
