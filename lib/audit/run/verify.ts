// The verifier with its sentences, for the command line, the library and the site's own use.
import type { AnnouncementReport, AnyReport, Report } from "./report.ts";
import { InputError } from "../../ballots/input-error.ts";
import { examineSource, type SourceOptions } from "./source.ts";
import { inWords, throwInWords } from "./words.ts";

export type VerifyOptions = SourceOptions<string>;

/**
 * Takes what `examineSource` takes. A forgery gives a report with failed checks; an InputError means that the source
 * or an option could not be read at all.
 */
export function verifySource(source: Uint8Array | string, options: VerifyOptions = {}): Promise<AnyReport> {
  const { onProgress, onVerdict } = options;
  return examineSource(source, {
    ...options,
    onProgress: onProgress && ((progress) => onProgress(inWords(progress))),
    onVerdict: onVerdict && ((report) => onVerdict(inWords(report))),
  }).then(inWords, throwInWords);
}

/** Runs every check on one election's audit.zip. */
export async function verifyBundle(zip: Uint8Array, options?: VerifyOptions): Promise<Report> {
  const report = await verifySource(zip, options);
  if ("contests" in report)
    throw new InputError("This file is for a whole announcement. Give it to verifyAnnouncement.");
  return report;
}

/** Runs every check on every contest in an announcement's audit.zip, or checks its signed copy alone. */
export async function verifyAnnouncement(file: Uint8Array, options?: VerifyOptions): Promise<AnnouncementReport> {
  const report = await verifySource(file, options);
  if (!("contests" in report)) throw new InputError("This file is for one election. Give it to verifyBundle.");
  return report;
}
