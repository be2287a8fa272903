"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Notice, type Tone } from "@/components/ui/notice.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { countedBallots } from "@/lib/audit/run/counted-ballots.ts";
import type { AnyReport } from "@/lib/audit/run/report.ts";
import type { ReceiptAnswer } from "@/lib/audit/verify/check-receipts.ts";
import { t } from "@/lib/language/translate.ts";

export interface Answer {
  title: string;
  tone: Tone;
  /** It says only "not yet", which must not read as a doubt about a receipt. */
  isPending?: boolean;
}

function receiptAnswer(receipts: readonly ReceiptAnswer[], hasFailed: boolean): Answer {
  const one = receipts.length === 1;
  if (!receipts.every(({ honoured }) => honoured)) {
    return { title: one ? t("check.receipt.notHonoured") : t("check.receipt.oneNotHonoured"), tone: "bad" };
  }
  const count = receipts.length;
  if (hasFailed) return { title: t("check.receipt.honouredButFailed", { count }), tone: "neutral" };
  return { title: t("check.receipt.honoured", { count }), tone: "good" };
}

interface VerdictProps {
  report: AnyReport;
  result: Answer;
  /** Goes under the summary. */
  children?: ReactNode;
}

/** Whoever brought a receipt asked about that, so its answer leads. */
export function Verdict({ report, result, children }: VerdictProps): ReactNode {
  const { summary, receipts, warnings } = report;
  const heading = useRef<HTMLHeadingElement>(null);
  const ballots = countedBallots(report);
  const receipt = receipts.length > 0 ? receiptAnswer(receipts, result.tone === "bad") : null;
  const first = ballots.at(0) ?? receipt;
  const { title } = first ?? result;
  useEffect(() => heading.current?.focus(), [title]);
  return (
    <>
      <h2 id="verdict" ref={heading} tabIndex={-1} className="w-fit scroll-mt-4">
        {title}
      </h2>
      {ballots.map(({ election, detail }) => (
        <Notice key={election.slug} tone="good" title={<Name>{election.title}</Name>}>
          <p className="wrap-anywhere">{detail}</p>
        </Notice>
      ))}
      {receipt && (
        <Notice tone={receipt.tone}>
          {receipts.map(({ detail, winners }, index) => (
            <p key={index} className="wrap-anywhere">
              {detail}{" "}
              {winners &&
                rich("check.receipt.proposes", { names: <NameList names={winners} layout="inline" limit={30} /> })}
            </p>
          ))}
        </Notice>
      )}
      <Notice tone={first && result.isPending ? "neutral" : result.tone} title={first && result.title}>
        <p className="wrap-anywhere">{summary}</p>
        {children}
      </Notice>
      {warnings.length > 0 && (
        <Notice tone="warn" title={t("check.report.warningsTitle")}>
          {warnings.map((warning, index) => (
            <p key={index} className="wrap-anywhere whitespace-pre-wrap">
              {warning}
            </p>
          ))}
        </Notice>
      )}
    </>
  );
}

export function Notes({ notes }: { notes: readonly string[] }): ReactNode {
  return (
    notes.length > 0 && (
      <ul aria-label={t("check.report.notesList")} className="list-disc space-y-1.5 ps-6">
        {notes.map((note, index) => (
          <li key={index} className="wrap-anywhere">
            {note}
          </li>
        ))}
      </ul>
    )
  );
}
