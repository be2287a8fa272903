"use client";

import { useEffect, useRef, useState, type FormEvent, type ReactNode } from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { ErrorSummary } from "@/components/ui/error-summary.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { useFormMemory } from "@/components/ui/use-form-memory.ts";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import type { Progress } from "@/lib/audit/verify/outcome.ts";
import { EvidenceFields } from "./evidence-fields.tsx";
import { readRequest } from "./read-request.ts";
import { AnnouncementReportView } from "./report/announcement-report-view.tsx";
import { isMisplacedReceipt, OtherElection } from "./report/other-election.tsx";
import { ReportView } from "./report/report-view.tsx";
import { askWorker } from "./worker/messages.ts";
import type { AnyReport } from "@/lib/audit/run/report.ts";
import { t } from "@/lib/language/translate.ts";

type Run = { progress?: Progress; report?: AnyReport; error?: string };

const SOURCES = ["election", "address", "bundle"];

/** Of the ways to say what to verify, the one used last counts. */
function clearOtherSources({ currentTarget: form, target }: FormEvent<HTMLFormElement>): void {
  const { name } = target as HTMLInputElement;
  for (const other of SOURCES.includes(name) ? SOURCES : []) {
    const field = form.elements.namedItem(other) as HTMLInputElement | null;
    if (field && other !== name) field.value = "";
  }
}

function AnyReportView({ report, isOnThisSite }: { report: AnyReport; isOnThisSite: boolean }): ReactNode {
  if (isMisplacedReceipt(report)) return <OtherElection report={report} isOnThisSite={isOnThisSite} />;
  return "contests" in report ? <AnnouncementReportView report={report} /> : <ReportView report={report} />;
}

interface VerifyPanelProps {
  startWorker: () => Worker;
  /** The button's words. */
  action: string;
  /** The error for a form that names nothing to verify. */
  missing: string;
  /** The address that the page is about, if it has one. */
  subject?: string;
  /** The fields that say what to verify: `election`, `address` or `bundle`. */
  children: ReactNode;
}

/** The form, its progress and its report, on the site and in verify.html alike. */
export function VerifyPanel({ startWorker, action, missing, subject = "", children }: VerifyPanelProps): ReactNode {
  const [{ progress, report, error }, setRun] = useState<Run>({});
  const running = useRef<AbortController>(null);
  const hydrated = useHydrated();
  const form = useRef<HTMLFormElement>(null);
  const { memory } = useFormMemory(form, `verify ${subject}`);
  const [isOnThisSite, setOnThisSite] = useState(false);
  useEffect(() => () => running.current?.abort(), []);

  /** A verdict from the proof stays, and says what was skipped. */
  function stop(): void {
    running.current?.abort();
    setRun({ report });
  }

  /** A report must not outlive the choices that it was made with. */
  function onInput(event: FormEvent<HTMLFormElement>): void {
    clearOtherSources(event);
    memory.note();
    running.current?.abort();
    setRun({});
  }

  async function start(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const show = (change: (run: Run) => Run): void => {
      if (!signal.aborted) setRun(change);
    };
    const fields = new FormData(event.currentTarget);
    show(() => ({ progress: { step: t("verifier.progressStarting"), share: null } }));
    try {
      const request = await readRequest(fields, missing);
      setOnThisSite(typeof request.bundle === "string");
      const final = await askWorker(startWorker(), request, {
        signal,
        onProgress: (next) => show((run) => ({ ...run, progress: next })),
        onVerdict: (verdict) => show((run) => ({ ...run, report: verdict })),
      });
      show(() => ({ report: final }));
    } catch (fault) {
      show(() => ({ error: fault instanceof Error ? fault.message : String(fault) }));
    }
  }

  return (
    <div className="space-y-8">
      <noscript>
        <Notice tone="warn" title={t("check.form.noScriptTitle")}>
          {t("check.form.noScript")}
        </Notice>
      </noscript>
      <ErrorSummary errors={error ? [{ message: error }] : []} />
      <form ref={form} onSubmit={start} onInput={onInput} className="space-y-6 print:hidden">
        {children}
        <EvidenceFields isAnnouncement={subject.startsWith("/a/")} />
        <ButtonRow>
          <Button type="submit" disabled={!hydrated}>
            {action}
          </Button>
          {progress && (
            <Button type="button" variant="secondary" onClick={stop}>
              {t("check.form.stopButton")}
            </Button>
          )}
        </ButtonRow>
        <div className="max-w-measure space-y-1">
          <p role="status">
            {progress && `${progress.step}…`}
            {progress && report && ` ${t("check.form.settled")}`}
          </p>
          {progress && (
            <progress className="block w-full" aria-label={progress.step} value={progress.share ?? undefined} />
          )}
        </div>
      </form>
      {report && <AnyReportView report={report} isOnThisSite={isOnThisSite} />}
    </div>
  );
}
