"use client";

import { useState, type ReactNode } from "react";
import { LotSentences } from "@/components/result/ranking.tsx";
import { Details } from "@/components/ui/details.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { AnnouncementReport, ContestReport, Report } from "@/lib/audit/verify/report.ts";
import { CheckList, Failures } from "./check-list.tsx";
import { RuleList } from "../../rule-list.tsx";
import { Notes, Verdict, type Answer } from "./verdict.tsx";

const STATUSES = {
  failed: { label: "Failed", tone: "bad" },
  skipped: { label: "Not checked", tone: "neutral" },
  passed: { label: "Passed", tone: "good" },
} as const;

function resultAnswer({ ok, final, announcement, faults, contests }: AnnouncementReport): Answer {
  if (faults.length > 0 || contests.some(({ status }) => status === "failed"))
    return { title: "A check failed", tone: "bad" };
  if (!ok) return { title: "Some contests could not be checked", tone: "warn" };
  if (final) return { title: "Every result checks out", tone: "good" };
  if (announcement.amendments.some(({ type }) => type === "cancellation")) {
    return { title: "This announcement was cancelled", tone: "warn" };
  }
  if (contests.every(({ elections }) => elections.length === 0))
    return { title: "The announcement checks out, but no count was checked", tone: "warn", isPending: true };
  return { title: "Nothing is wrong so far", tone: "warn", isPending: true };
}

/** Drawn only once it is asked for, as there may be hundreds. */
function ElectionDetails({ report }: { report: Report }): ReactNode {
  const [wanted, setWanted] = useState(false);
  const kind = report.state === "void" ? "a void count" : report.vacancy ? "a vacancy" : "the count";
  return (
    <div onClick={() => setWanted(true)}>
      <Details summary={`Rules and checks of ${kind}, ${report.election.slug}`}>
        {wanted && (
          <>
            <Notes notes={report.notes} />
            <RuleList rules={report.rules} />
            <CheckList report={report} />
          </>
        )}
      </Details>
    </div>
  );
}

function Names({ label, names }: { label: string; names: readonly string[] }): ReactNode {
  return (
    <p>
      {label}: {names.length > 0 ? <NameList names={names} layout="inline" /> : "nobody"}
    </p>
  );
}

function ContestRow({ contest }: { contest: ContestReport }): ReactNode {
  const { title, standing, status, winners, sitting, faults, errors, elections } = contest;
  const count = elections.find((election) => election.state !== "void" && !election.vacancy);
  const result = count?.ok ? count.result : null;
  return (
    <li className="flex break-inside-avoid flex-col gap-x-4 gap-y-1 border-b py-3 sm:flex-row">
      <div className="shrink-0 sm:w-36">
        <Tag tone={STATUSES[status].tone}>{STATUSES[status].label}</Tag>
      </div>
      <div className="min-w-0 grow space-y-1">
        <p className="font-semibold">
          <Name>{title}</Name>: {standing}
        </p>
        {winners && (
          <Names label={count?.result?.status === "optimal" ? "Winners, proved best" : "Winners"} names={winners} />
        )}
        {result?.terms?.map((term) => (
          <p key={term.label}>
            Term “<Name>{term.label}</Name>”: <NameList names={term.winners} layout="inline" />
          </p>
        ))}
        <LotSentences seats={result?.decidedByLot?.seats} terms={result?.decidedByLot?.terms} />
        {count && count.rules.exclude.length > 0 && <Names label="Excluded" names={count.rules.exclude} />}
        {sitting && elections.some(({ vacancy }) => vacancy) && <Names label="Sitting now" names={sitting} />}
        <div className={status === "failed" ? "wrap-anywhere text-bad" : "wrap-anywhere"}>
          {[...faults, ...errors].map((fault, index) => (
            <p key={index}>{fault}</p>
          ))}
          {elections.map(({ election, checks }) => (
            <Failures key={election.slug} checks={checks} />
          ))}
        </div>
        {elections.map((report) => (
          <ElectionDetails key={report.election.slug} report={report} />
        ))}
      </div>
    </li>
  );
}

export function AnnouncementReportView({ report }: { report: AnnouncementReport }): ReactNode {
  const { announcement, contests } = report;
  return (
    <section aria-labelledby="verdict" className="max-w-3xl space-y-6">
      <Verdict report={report} result={resultAnswer(report)}>
        {report.faults.slice(1, 10).map((fault, index) => (
          <p key={index} className="wrap-anywhere">
            {fault}
          </p>
        ))}
        {report.ok && (
          <p>Compare the fingerprint below with the one on the ballot paper, or in the notice before the vote.</p>
        )}
      </Verdict>
      <SummaryList
        rows={[
          { label: "Announcement", value: <Name>{announcement.title}</Name> },
          { label: "Address", value: `${announcement.origin}/a/${announcement.slug}` },
          { label: "Fingerprint", value: <code>{report.fingerprint}</code> },
          { label: "The site’s key", value: <code>{report.siteKey}</code> },
        ]}
      />
      <Notes notes={report.notes} />
      {contests.length > 0 && (
        <>
          <h3>Contests</h3>
          <ul aria-label="Contests" className="border-t">
            {[...contests.filter(({ ok }) => !ok), ...contests.filter(({ ok }) => ok)].map((contest) => (
              <ContestRow key={contest.slug} contest={contest} />
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
