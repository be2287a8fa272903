import { existsSync } from "node:fs";
import { FILE_LIMITS, MAX_BUNDLE_BYTES } from "../../../lib/audit/bundle/files.ts";
import { type VerifyOptions, verifySource } from "../../../lib/audit/run/verify.ts";
import type { AnyReport } from "../../../lib/audit/run/report.ts";
import type { OnProgress } from "../../../lib/audit/verify/outcome.ts";
import { InputError, isInputError } from "../../../lib/ballots/input-error.ts";
import { printable } from "../../../lib/ballots/wording.ts";
import { verifierThreads } from "../../../lib/threads/verify-threads.ts";
import { readLimited, readSmallText } from "../../input/files.ts";
import type { PinFlags } from "../../input/pin-flags.ts";
import { readVoteReceipt } from "../../input/vote-receipt.ts";
import { EXIT } from "../../output/exit-status.ts";
import { printJson } from "../../output/json.ts";
import { formatReport, formatVerdict } from "./format.ts";

const PROGRESS_EVERY_MS = 2000;

export interface VerifyFlags extends PinFlags {
  readonly vote?: readonly string[];
  readonly code?: string;
  readonly resultOnly?: boolean;
  readonly plain?: boolean;
  readonly json?: boolean;
}

function progressToStderr(): OnProgress<string> {
  let shownAt = Date.now();
  return ({ step, share }) => {
    if (Date.now() - shownAt < PROGRESS_EVERY_MS) return;
    shownAt = Date.now();
    console.error(share === null ? `${step}...` : `${step}: ${Math.floor(100 * share)}%`);
  };
}

async function readAnnouncementFlag(value: string | undefined): Promise<VerifyOptions> {
  if (value === undefined || (/^[0-9a-z\s]*$/i.test(value) && !existsSync(value))) return { announcement: value };
  return { announcementCopy: await readSmallText(value, "an announcement", FILE_LIMITS["announcement.json"]) };
}

/** `source` is a file's path or an address. */
export async function verifyWithFlags(source: string, flags: VerifyFlags): Promise<AnyReport> {
  const texts = (paths: readonly string[] = [], what: string): Promise<string[]> =>
    Promise.all(paths.map((path) => readSmallText(path, what)));
  try {
    const options: VerifyOptions = {
      key: flags.key,
      fingerprint: flags.fingerprint,
      ...(await readAnnouncementFlag(flags.announcement)),
      receipts: await texts(flags.receipt, "a receipt"),
      checkpoints: await texts(flags.checkpoint, "a checkpoint"),
      votes: await Promise.all((flags.vote ?? []).map((path) => readVoteReceipt(path, flags.code))),
      resultOnly: flags.resultOnly,
      plain: flags.plain,
      onProgress: progressToStderr(),
      onVerdict: (report) => console.error(formatVerdict(report)),
      threads: verifierThreads(),
    };
    const isAddress = /^https?:\/\//i.test(source);
    return await verifySource(isAddress ? source : await readLimited(source, MAX_BUNDLE_BYTES, "a bundle"), options);
  } catch (error) {
    // The message may quote the bundle.
    throw isInputError(error) ? new InputError(printable(error.message)) : error;
  }
}

function hasFailure(report: AnyReport): boolean {
  return "contests" in report
    ? report.faults.length > 0 || report.contests.some(({ status }) => status === "failed")
    : !report.ok;
}

/** Returns the exit status. */
export async function runVerify(source: string, flags: VerifyFlags): Promise<number> {
  const report = await verifyWithFlags(source, flags);
  if (flags.json) printJson(report, 2);
  else console.log(formatReport(report));
  return report.ok ? EXIT.done : hasFailure(report) ? EXIT.checkFailed : EXIT.badInput;
}
