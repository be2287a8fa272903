import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { formatCount, plural } from "@/components/ui/format.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Time, TimeInBothZones } from "@/components/ui/time.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { Countdown } from "./countdown.tsx";
import { Panel } from "./panel.tsx";

export function DeadlinePanel({ election }: { election: ElectionView }): ReactNode {
  const { state, deadline, now, timeZone, signatures, certifiedAt, manifest } = election;
  const signed = signatures.length > 0 && (
    <p>
      Signed by <NameList layout="inline" names={signatures.map(({ name }) => name)} />.
    </p>
  );
  const when = (
    <>
      <p>
        {state === "open" ? "Submissions close on" : "The deadline was set for"}{" "}
        <TimeInBothZones at={deadline} zone={timeZone} />
      </p>
      <DeadlineMoves election={election} />
    </>
  );

  if (state === "open" && election.hold) {
    return (
      <Panel question="How long is left?" answer="It is on hold">
        <p>
          Its deadline was set for <TimeInBothZones at={deadline} zone={timeZone} />
        </p>
        <DeadlineMoves election={election} />
      </Panel>
    );
  }
  switch (state) {
    case "open":
      return (
        <Panel question="How long is left?" answer={<Countdown deadline={deadline} now={now} />}>
          {when}
        </Panel>
      );
    case "closed":
      return (
        <Panel question="Is it final?" answer="It awaits signatures">
          <p>
            The set is fixed, and nobody can certify another. It has {formatCount(signatures.length)} of the{" "}
            {plural(manifest.signaturesRequired, "signature")} it needs.
          </p>
          {signed}
          {when}
        </Panel>
      );
    case "certified":
      return (
        <Panel question="Is it final?" answer="Yes. It is certified.">
          <p>
            It was certified on <Time at={certifiedAt ?? deadline} zone={timeZone} format="date" />.
          </p>
          {signed}
          {when}
        </Panel>
      );
    case "void":
      return (
        <Panel question="Does it count?" answer="No. It is void.">
          <p>Its ballots, submissions and log stay here for anyone to inspect.</p>
          {when}
        </Panel>
      );
  }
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
