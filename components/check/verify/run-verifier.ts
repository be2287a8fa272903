import type { Report } from "@/lib/audit/run/report.ts";
import { askWorker, type VerifierRequest } from "./worker/messages.ts";

export function startSiteWorker(): Worker {
  return new Worker(new URL("./worker/verifier.worker.ts", import.meta.url));
}

/** Verifies one election in a web worker. It rejects with an Error whose message is fit to show. */
export async function verifyInBrowser(request: VerifierRequest): Promise<Report> {
  const report = await askWorker(startSiteWorker(), request);
  if ("contests" in report) throw new Error("This is an announcement, and not one election.");
  return report;
}
