import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Panel } from "@/components/ui/panel.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { Time, TimeInBothZones } from "@/components/ui/time.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import { Countdown } from "./countdown.tsx";

function headOf({ state, hold, deadline, now }: ElectionView): { question: string; answer: ReactNode } {
  if (state === "void") return { question: t("result.deadline.doesItCount"), answer: t("result.deadline.isVoid") };
  if (state !== "open") {
    const answer = t(state === "closed" ? "result.deadline.awaitsSignatures" : "result.deadline.isCertified");
    return { question: t("result.deadline.isItFinal"), answer };
  }
  return {
    question: t("result.deadline.howLong"),
    answer: hold ? t("result.deadline.onHold") : <Countdown deadline={deadline} now={now} />,
  };
}

export function DeadlinePanel({ election }: { election: ElectionView }): ReactNode {
  const { state, hold, deadline, timeZone, signatures, certifiedAt, closedEarlyAt, manifest } = election;
  return (
    <Panel {...headOf(election)}>
      {state === "closed" && (
        <p>{t("result.deadline.signatures", { signed: signatures.length, count: manifest.signaturesRequired })}</p>
      )}
      {state === "certified" && (
        <p>
          {rich("result.deadline.certifiedOn", {
            date: <Time at={certifiedAt ?? deadline} zone={timeZone} format="date" />,
          })}
        </p>
      )}
      {state === "void" && <p>{t("result.deadline.staysPublic")}</p>}
      {state !== "void" && signatures.length > 0 && (
        <p>{rich("result.deadline.signedBy", { names: <NameList layout="inline" names={signatures} /> })}</p>
      )}
      {closedEarlyAt && (
        <p>{rich("result.deadline.closedEarly", { time: <Time at={closedEarlyAt} zone={timeZone} /> })}</p>
      )}
      <p>
        {rich(state === "open" && !hold ? "result.deadline.closesOn" : "result.deadline.wasSetFor", {
          time: <TimeInBothZones at={deadline} zone={timeZone} />,
        })}
      </p>
      <DeadlineMoves election={election} />
    </Panel>
  );
}

export function DeadlineMoves({ election: { deadlineMoves, timeZone } }: { election: ElectionView }): ReactNode {
  const times = deadlineMoves.length;
  if (times === 0) return null;
  const clock = (at: string): ReactNode => <Time at={at} zone={timeZone} format="dayClock" />;
  return (
    <Details summary={t("result.deadline.movedTimes", { count: times })} open={times === 1}>
      <ol className="space-y-3">
        {deadlineMoves.map(({ at, from, to, reason, outage }) => (
          <li key={to}>
            {outage
              ? rich("result.deadline.outage", { from: clock(outage.from), to: clock(outage.to) })
              : rich("result.deadline.quotedReason", { reason: <Name>{reason}</Name> })}
            <span className="block text-muted">
              {rich("result.deadline.moved", {
                from: clock(from),
                to: clock(to),
                date: <Time at={at} zone={timeZone} format="date" />,
              })}
            </span>
          </li>
        ))}
      </ol>
    </Details>
  );
}
