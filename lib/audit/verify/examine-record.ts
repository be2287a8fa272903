// Every check that needs no ballots.
import type { AnnouncementCopy } from "../announcement/copy.ts";
import { readBundleManifest, readBytes, readText, type Bundle } from "../bundle/read.ts";
import { parseCheckpoint } from "../checkpoint.ts";
import type { Manifest } from "../manifest.ts";
import type { CertifiedElection } from "../vacancy.ts";
import { checkAnnouncement } from "./check-announcement.ts";
import { checkCertificate, checkSignatures } from "./check-certificate.ts";
import { checkSavedCheckpoints } from "./check-checkpoints.ts";
import { checkDeadline, checkOrder } from "./check-events.ts";
import { checkLog, checkNames, checkpointFault } from "./check-log.ts";
import { checkKey, checkLot, checkManifest } from "./check-manifest.ts";
import { answerReceipt, checkReceipts } from "./check-receipts.ts";
import { checkVacancy } from "./check-vacancy.ts";
import { entriesOf, readHistory, type History } from "./history.ts";
import type { Expected } from "./options.ts";
import { BLOCKED } from "./outcome.ts";
import type { CheckId, OnProgress, Outcome, ReceiptAnswer } from "./report.ts";
import { manifestFaults } from "./validity.ts";

export type Outcomes = Partial<Record<CheckId, Outcome>>;

export interface Findings {
  readonly manifest: Manifest;
  /** Whether anything can be scored under the manifest. */
  readonly isValid: boolean;
  readonly history: History;
  readonly checkpoint: string;
  readonly hasCertificate: boolean;
  readonly keyPinned: boolean;
  readonly outcomes: Outcomes;
  readonly receipts: readonly ReceiptAnswer[];
  readonly copy?: AnnouncementCopy;
  readonly earlier?: readonly CertifiedElection[];
  /** Why the result cannot be final, though no check fails for it. */
  readonly unauthorised?: string;
}

type Links = Pick<Findings, "outcomes" | "copy" | "earlier" | "unauthorised">;

function needsAnnouncement(manifest: Manifest, expected: Expected): boolean {
  return Boolean(manifest.announcement || expected.announcement || expected.copy);
}

/** What ties the election to earlier elections, and through them to its announcement. */
function examineLinks(bundle: Bundle, manifest: Manifest, history: History, expected: Expected): Links {
  const outcomes: Outcomes = {};
  const signatures = bundle["certificate.json"] ? entriesOf(history, "signature") : null;
  const vacancy = manifest.vacancy ? checkVacancy(manifest, signatures, bundle["earlier.jsonl"]) : null;
  if (vacancy) outcomes.vacancy = vacancy.outcome;
  const chain = { earlier: vacancy?.earlier, unauthorised: vacancy?.unauthorised };
  const original = vacancy ? vacancy.earlier?.[0].manifest : manifest;
  if (!original || !needsAnnouncement(manifest, expected)) return { outcomes, ...chain };
  const file = bundle["announcement.json"];
  const { outcome, copy } = checkAnnouncement({ manifest, original, history }, file ? readBytes(file) : null, expected);
  return { outcomes: { ...outcomes, announcement: outcome }, copy, ...chain };
}

export function examineRecord(bundle: Bundle, expected: Expected, onProgress: OnProgress): Findings {
  const { manifest, text } = readBundleManifest(bundle);
  const invalid = manifestFaults(manifest);
  const checkpoint = readText(bundle["checkpoint.txt"]);
  const certificate = bundle["certificate.json"] ? readBytes(bundle["certificate.json"]) : null;
  const sizes = [
    ...expected.receipts.map(({ index }) => index + 1),
    ...expected.checkpoints.map((saved) => parseCheckpoint(saved).size),
  ];
  const history = readHistory(bundle, new Set(sizes), onProgress);
  const isValid = invalid.length === 0;
  const basics = {
    manifest,
    isValid,
    history,
    checkpoint,
    hasCertificate: certificate !== null,
    keyPinned: expected.key !== null,
  };

  const outcomes: Outcomes = {
    key: checkKey(manifest, expected.key),
    manifest: checkManifest(manifest, { text, invalid, history }, expected),
    lot: checkLot(manifest),
    log: checkLog(manifest, history, checkpoint),
    // These three are reported only where they have a subject, and then even if they cannot be run.
    ...(needsAnnouncement(manifest, expected) && { announcement: BLOCKED }),
    ...(manifest.vacancy && { vacancy: BLOCKED }),
    ...(expected.checkpoints.length > 0 && { checkpoint: BLOCKED }),
  };
  if (history.unreadable !== null) return { ...basics, outcomes, receipts: [] };

  const close = entriesOf(history, "close").at(0);
  outcomes.order = checkOrder(manifest, history);
  outcomes.deadline = checkDeadline(manifest, history);
  outcomes.signatures = checkSignatures(manifest, close, entriesOf(history, "signature"), certificate !== null);
  outcomes.certificate = checkCertificate(manifest, history, certificate);
  outcomes.names = checkNames(history, bundle["names.jsonl"]);
  // A log that the site did not sign is no evidence against the site.
  const isSigned = checkpointFault(checkpoint, "", history.entries.length, manifest, history) === null;
  const receipts = isSigned ? expected.receipts.map((receipt) => answerReceipt(receipt, manifest, history)) : [];
  if (isSigned) outcomes.receipt = checkReceipts(receipts);
  if (isSigned && outcomes.checkpoint)
    outcomes.checkpoint = checkSavedCheckpoints(expected.checkpoints, manifest, history);
  const links = isValid ? examineLinks(bundle, manifest, history, expected) : null;
  return { ...basics, ...links, outcomes: { ...outcomes, ...links?.outcomes }, receipts };
}
