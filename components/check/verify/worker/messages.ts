import type { Message } from "@/lib/audit/message.ts";
import { inWords } from "@/lib/audit/run/words.ts";
import type { Evidence } from "@/lib/audit/verify/options.ts";
import type { AnyReport, Report } from "@/lib/audit/run/report.ts";
import type { Progress } from "@/lib/audit/verify/outcome.ts";
import type { RunOptions } from "@/lib/audit/verify/verify-bundle.ts";
import { t } from "@/lib/language/translate.ts";

export interface VerifierRequest extends Evidence {
  /** An audit.zip or an announcement's signed copy, or else an address on this site, such as "/e/council-2030". */
  readonly bundle: Blob | string;
}

/** The worker speaks in codes, and the page puts them into words. */
export type VerifierMessage =
  { progress: Progress<Message> } | { verdict: Report<Message> } | { report: AnyReport<Message> } | { error: Message };

/** Uses the worker once, and ends it. It rejects with an Error whose message is fit to show. */
export function askWorker(
  worker: Worker,
  request: VerifierRequest,
  { onProgress, onVerdict, signal }: RunOptions<string, Report> & { signal?: AbortSignal } = {},
): Promise<AnyReport> {
  return new Promise<AnyReport>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(new Error(t("check.errors.stopped"))));
    worker.onerror = () => reject(new Error(t("check.errors.noWorker")));
    worker.onmessage = (event: MessageEvent<VerifierMessage>) => {
      const data = inWords(event.data);
      if ("progress" in data) onProgress?.(data.progress);
      else if ("verdict" in data) onVerdict?.(data.verdict);
      else if ("report" in data) resolve(data.report);
      else reject(new Error(data.error));
    };
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
