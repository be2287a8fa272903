import type { ReactNode } from "react";
import { Tag } from "@/components/ui/tag.tsx";
import type { Check, Report } from "@/lib/audit/run/report.ts";
import { t } from "@/lib/language/translate.ts";

const TONES = {
  passed: "good",
  failed: "bad",
  unchecked: "neutral",
  notGiven: "neutral",
  noSubject: "neutral",
} as const;

export function StatusTag({ status }: { status: keyof typeof TONES }): ReactNode {
  return <Tag tone={TONES[status]}>{t(`check.statuses.${status}`)}</Tag>;
}

function statusOf({ status, code }: Check): keyof typeof TONES {
  if (status !== "skipped") return status;
  if (code === "blocked" || code === "qualityOfWinners") return "unchecked";
  return code.endsWith("Given") ? "notGiven" : "noSubject";
}

function withHashesAsCode(line: string): ReactNode {
  return line.split(/([0-9a-f]{64})/).map((part, index) =>
    index % 2 === 1 ? (
      <code key={index} dir="ltr">
        {part}
      </code>
    ) : (
      part
    ),
  );
}

function CheckRow({ check }: { check: Check }): ReactNode {
  return (
    <li className="flex break-inside-avoid flex-col gap-x-4 gap-y-1 border-b py-3 sm:flex-row">
      <div className="shrink-0 sm:w-36">
        <StatusTag status={statusOf(check)} />
      </div>
      <div className="min-w-0">
        <p className="font-semibold">
          {check.number}. {check.title}
        </p>
        {[check.detail, ...check.more].map((line, index) => (
          <p key={index} className={`text-sm wrap-anywhere ${check.status === "failed" ? "text-bad" : "text-muted"}`}>
            {withHashesAsCode(line)}
          </p>
        ))}
      </div>
    </li>
  );
}

export function CheckList({ report }: { report: Report }): ReactNode {
  return (
    <>
      <ol aria-label={t("check.report.checksHeading")} className="border-t">
        {report.checks.map((check) => (
          <CheckRow key={check.id} check={check} />
        ))}
      </ol>
      {!report.ok && <p className="text-sm text-muted">{t("check.report.terms")}</p>}
    </>
  );
}

export function Failures({ checks }: { checks: readonly Check[] }): ReactNode {
  return checks
    .filter(({ status }) => status === "failed")
    .map(({ id, number, detail }) => (
      <p key={id} className="wrap-anywhere">
        <strong>{t("check.report.checkNumber", { number })}</strong> {detail}
      </p>
    ));
}
