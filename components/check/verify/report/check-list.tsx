import type { ReactNode } from "react";
import type { Tone } from "@/components/ui/notice.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { Check, Report } from "@/lib/audit/verify/report.ts";

function statusOf({ status, code }: Check): { label: string; tone: Tone } {
  if (status === "passed") return { label: "Passed", tone: "good" };
  if (status === "failed") return { label: "Failed", tone: "bad" };
  if (code === "blocked" || code === "qualityOfWinners") return { label: "Not checked", tone: "neutral" };
  return { label: code.endsWith("NotGiven") ? "Not given" : "Does not apply", tone: "neutral" };
}

function withHashesAsCode(line: string): ReactNode {
  return line.split(/([0-9a-f]{64})/).map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}

function CheckRow({ check }: { check: Check }): ReactNode {
  const { label, tone } = statusOf(check);
  return (
    <li className="flex break-inside-avoid flex-col gap-x-4 gap-y-1 border-b py-3 sm:flex-row">
      <div className="shrink-0 sm:w-36">
        <Tag tone={tone}>{label}</Tag>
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
  const lines = report.checks.flatMap(({ detail, more }) => [detail, ...more]);
  return (
    <>
      <ol aria-label="Checks" className="border-t">
        {report.checks.map((check) => (
          <CheckRow key={check.id} check={check} />
        ))}
      </ol>
      {lines.some((line) => /manifest|bundle/.test(line)) && (
        <p className="text-sm text-muted">
          The “bundle” is the audit file. The “manifest” is the part of it that states the rules and fixes the ballots.
        </p>
      )}
    </>
  );
}

export function Failures({ checks }: { checks: readonly Check[] }): ReactNode {
  return checks
    .filter(({ status }) => status === "failed")
    .map(({ id, number, detail }) => (
      <p key={id} className="wrap-anywhere">
        <strong>Check {number}:</strong> {detail}
      </p>
    ));
}
