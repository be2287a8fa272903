import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { formatCount, plural } from "@/components/ui/format.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Panel } from "@/components/ui/panel.tsx";
import { Time, TimeInBothZones } from "@/components/ui/time.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { Countdown } from "./countdown.tsx";

function headOf({ state, hold, deadline, now }: ElectionView): { question: string; answer: ReactNode } {
  if (state === "void") return { question: "Does it count?", answer: "No. It is void." };
  if (state === "closed") return { question: "Is it final?", answer: "It awaits signatures" };
  if (state === "certified") return { question: "Is it final?", answer: "Yes. It is certified." };
  return {
    question: "How long is left?",
    answer: hold ? "It is on hold" : <Countdown deadline={deadline} now={now} />,
  };
}

export function DeadlinePanel({ election }: { election: ElectionView }): ReactNode {
  const { state, hold, deadline, timeZone, signatures, certifiedAt, closedEarlyAt, manifest } = election;
  return (
    <Panel {...headOf(election)}>
      {state === "closed" && (
        <p>
          The set is fixed, and nobody can certify another. It has {formatCount(signatures.length)} of the{" "}
          {plural(manifest.signaturesRequired, "signature")} it needs.
        </p>
      )}
      {state === "certified" && (
        <p>
          It was certified on <Time at={certifiedAt ?? deadline} zone={timeZone} format="date" />.
        </p>
      )}
      {state === "void" && <p>Its ballots, submissions and log stay here for anyone to inspect.</p>}
      {state !== "void" && signatures.length > 0 && (
        <p>
          Signed by <NameList layout="inline" names={signatures} />.
        </p>
      )}
      {closedEarlyAt && (
        <p>
          The commission closed it early, on <Time at={closedEarlyAt} zone={timeZone} />. The winners were proved best,
          so no submission could have changed them.
        </p>
      )}
      <p>
        {state === "open" && !hold ? "Submissions close on" : "The deadline was set for"}{" "}
        <TimeInBothZones at={deadline} zone={timeZone} />
      </p>
      <DeadlineMoves election={election} />
    </Panel>
  );
}

export function DeadlineMoves({ election: { deadlineMoves, timeZone } }: { election: ElectionView }): ReactNode {
  const times = deadlineMoves.length;
  if (times === 0) return null;
  return (
    <Details summary={`The deadline was moved ${times === 1 ? "once" : `${times} times`}`} open={times === 1}>
      <ol className="space-y-3">
        {deadlineMoves.map(({ at, from, to, reason, outage }) => (
          <li key={to}>
            {outage ? (
              <>
                The site could take no submissions from <Time at={outage.from} zone={timeZone} format="dayClock" /> to{" "}
                <Time at={outage.to} zone={timeZone} format="dayClock" />, and gave the lost time back.
              </>
            ) : (
              <>
                “<Name>{reason}</Name>”
              </>
            )}
            <span className="block text-muted">
              Moved from <Time at={from} zone={timeZone} format="dayClock" /> to{" "}
              <Time at={to} zone={timeZone} format="dayClock" />, on <Time at={at} zone={timeZone} format="date" />.
            </span>
          </li>
        ))}
      </ol>
    </Details>
  );
}
