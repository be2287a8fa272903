"use client";

import { useState, type ReactNode } from "react";
import { LotSentences } from "@/components/result/ranking.tsx";
import { Details } from "@/components/ui/details.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import type { AnnouncementReport, ContestReport, Report } from "@/lib/audit/run/report.ts";
import { t } from "@/lib/language/translate.ts";
import { CheckList, Failures, StatusTag } from "./check-list.tsx";
import { RuleList } from "../../rule-list.tsx";
import { Notes, Verdict, type Answer } from "./verdict.tsx";

function resultAnswer({ ok, final, announcement, faults, contests }: AnnouncementReport): Answer {
  if (faults.length > 0 || contests.some(({ status }) => status === "failed"))
    return { title: t("check.verdict.failed"), tone: "bad" };
  if (!ok) return { title: t("check.verdict.unread"), tone: "warn" };
  if (final) return { title: t("check.verdict.allFinal"), tone: "good" };
  if (announcement.amendments.some(({ type }) => type === "cancellation")) {
    return { title: t("check.verdict.cancelled"), tone: "warn" };
  }
  if (contests.every(({ elections }) => elections.length === 0))
    return { title: t("check.verdict.noCount"), tone: "warn", isPending: true };
  return { title: t("check.verdict.soFar"), tone: "warn", isPending: true };
}

/** Drawn only once it is asked for, as there may be hundreds. */
function ElectionDetails({ report }: { report: Report }): ReactNode {
  const [wanted, setWanted] = useState(false);
  const kind = report.state === "void" ? "void" : report.vacancy ? "vacancy" : "count";
  return (
    <div onClick={() => setWanted(true)}>
      <Details summary={t(`check.report.details.${kind}`, { slug: report.election.slug })}>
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

function Names({
  label,
  names,
}: {
  label: "winners" | "proved" | "excluded" | "sitting";
  names: readonly string[];
}): ReactNode {
  return (
    <p>
      {rich(`check.report.names.${label}`, {
        names: names.length > 0 ? <NameList names={names} layout="inline" /> : t("verifier.nobody"),
      })}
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
        <StatusTag status={status === "skipped" ? "unchecked" : status} />
      </div>
      <div className="min-w-0 grow space-y-1">
        <p className="font-semibold">
          <Name>{title}</Name>: {standing}
        </p>
        {winners && <Names label={count?.result?.status === "optimal" ? "proved" : "winners"} names={winners} />}
        {result?.terms?.map((term) => (
          <p key={term.label}>
            {rich("check.report.term", {
              label: <Name>{term.label}</Name>,
              names: <NameList names={term.winners} layout="inline" />,
            })}
          </p>
        ))}
        <LotSentences seats={result?.decidedByLot?.seats} terms={result?.decidedByLot?.terms} />
        {count && count.rules.exclude.length > 0 && <Names label="excluded" names={count.rules.exclude} />}
        {sitting && elections.some(({ vacancy }) => vacancy) && <Names label="sitting" names={sitting} />}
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
        {report.ok && <p>{t("check.report.compareFingerprint")}</p>}
      </Verdict>
      <SummaryList
        rows={[
          { label: t("check.report.announcementLabel"), value: <Name>{announcement.title}</Name> },
          {
            label: t("check.report.addressLabel"),
            value: <bdi>{`${announcement.origin}/a/${announcement.slug}`}</bdi>,
          },
          { label: t("check.report.fingerprintLabel"), value: <code>{report.fingerprint}</code> },
          { label: t("check.siteKeyLabel"), value: <code>{report.siteKey}</code> },
        ]}
      />
      <Notes notes={report.notes} />
      {contests.length > 0 && (
        <>
          <h3>{t("check.report.contestsHeading")}</h3>
          <ul aria-label={t("check.report.contestsHeading")} className="border-t">
            {[...contests.filter(({ ok }) => !ok), ...contests.filter(({ ok }) => ok)].map((contest) => (
              <ContestRow key={contest.slug} contest={contest} />
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
