"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice.tsx";
import type { AnyReport } from "@/lib/audit/run/report.ts";
import { t } from "@/lib/language/translate.ts";

const straysOf = ({ receipts }: AnyReport): string[] => receipts.flatMap(({ otherElection }) => otherElection ?? []);

/** A voter's receipt does not say where its own election is. */
function isMisplacedVote(report: AnyReport): boolean {
  const failed = "checks" in report ? report.checks.filter(({ status }) => status === "failed") : [];
  return failed.length === 1 && failed[0].code === "voteElsewhere" && !failed[0].more?.length;
}

/** Whether all that is wrong is a receipt that was brought to the wrong election. */
export function isMisplacedReceipt(report: AnyReport): boolean {
  if (isMisplacedVote(report)) return true;
  const strays = straysOf(report).length;
  if (strays === 0 || report.receipts.some(({ honoured, otherElection }) => !honoured && !otherElection)) return false;
  return "contests" in report
    ? report.faults.length === strays && report.contests.every(({ ok }) => ok)
    : report.checks.every(({ id, status }) => id === "receipt" || status !== "failed");
}

/** `isOnThisSite` says that the report is of an address here, and not of a file. */
export function OtherElection({ report, isOnThisSite }: { report: AnyReport; isOnThisSite: boolean }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const { host } = new URL("contests" in report ? report.announcement.origin : report.election.origin);
  return (
    <section aria-labelledby="verdict" className="max-w-3xl space-y-6">
      <h2 id="verdict" ref={heading} tabIndex={-1} className="w-fit scroll-mt-4">
        {report.receipts.length <= 1 ? t("check.receipt.stray") : t("check.receipt.oneStray")}
      </h2>
      <Notice tone="neutral">
        <p>{isMisplacedVote(report) ? t("verifier.voteElsewhere") : t("check.receipt.strayAdvice")}</p>
        {[...new Set(straysOf(report))].map((address) => {
          // Anyone can write a receipt, so only an address of this site becomes a link.
          const [, site, path] = /^([^/]+)(\/e\/[\w-]+)$/.exec(address) ?? [];
          return (
            <p key={address} className="font-semibold wrap-anywhere">
              {isOnThisSite && site === host ? <a href={`${path}/verify`}>{address}</a> : address}
            </p>
          );
        })}
      </Notice>
    </section>
  );
}
