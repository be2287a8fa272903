import { counted } from "../../ballots/wording.ts";
import { electionAddress, isCheckpointSignedBy, logName, parseCheckpoint } from "../checkpoint.ts";
import { encodeEntry } from "../entries.ts";
import { fingerprint, namesIn, type Manifest } from "../manifest.ts";
import { rootFromLastLeaf } from "../merkle.ts";
import type { Receipt } from "../receipt.ts";
import type { History } from "./history.ts";
import { Faults, passed, skipped } from "./outcome.ts";
import type { Outcome, ReceiptAnswer } from "./report.ts";

const CHEATING = "This is evidence of cheating: keep the receipt and this audit file.";

/** Accuses the site only when its own signature contradicts the bundle. */
function receiptFault(receipt: Receipt, manifest: Manifest, history: History): string | null {
  const { entry, index, proof } = receipt;
  const subject = `The receipt for submission ${entry.id}`;
  const checkpoint = parseCheckpoint(receipt.checkpoint);
  if (checkpoint.size !== index + 1 || checkpoint.root !== rootFromLastLeaf(encodeEntry(entry), index, proof)) {
    return `${subject} has been altered or damaged, so it shows nothing about the site.`;
  }
  if (!isCheckpointSignedBy(checkpoint, manifest.siteKey)) {
    return `${subject} is not signed with this audit file's key. One of the two is not the site's: give the site's key to learn which.`;
  }
  if (checkpoint.logName !== logName(manifest, fingerprint(manifest))) {
    return `${subject} shows that the site signed other rules or ballots for this election. ${CHEATING}`;
  }
  if (history.roots.get(checkpoint.size) === checkpoint.root) return null;

  const { entries } = history;
  if (index >= entries.length && history.voidNotice) {
    return `${subject} is genuine, but the site has lost it, says so, and has voided the election.`;
  }
  if (index >= entries.length && !entries.some(({ type }) => type === "close" || type === "void")) {
    return `${subject} is newer than this audit file. Download that again; if the submission is still missing, the site dropped it.`;
  }
  const logged = entries.at(index);
  return logged && encodeEntry(logged) === encodeEntry(entry)
    ? `${subject} shows that the site rewrote entries before it. ${CHEATING}`
    : `${subject} is genuine, but the log does not hold it at line ${index + 1}: it was dropped, moved or changed. ${CHEATING}`;
}

export function answerStrayReceipt({ entry: { id, time }, checkpoint }: Receipt): ReceiptAnswer {
  const otherElection = electionAddress(parseCheckpoint(checkpoint));
  const detail = `The receipt for submission ${id} is for another election, ${otherElection}. Verify that one with it.`;
  return { id, time, honoured: false, winners: null, detail, otherElection };
}

export function answerReceipt(receipt: Receipt, manifest: Manifest, history: History): ReceiptAnswer {
  if (!parseCheckpoint(receipt.checkpoint).logName.startsWith(logName(manifest, "")))
    return answerStrayReceipt(receipt);
  const { id, time, winners } = receipt.entry;
  const fault = receiptFault(receipt, manifest, history);
  return {
    id,
    time,
    honoured: fault === null,
    winners: fault === null ? namesIn(manifest, winners) : null,
    detail: fault ?? `Submission ${id} is in the site's signed log as promised, and nothing before it has changed.`,
  };
}

export function checkReceipts(answers: readonly ReceiptAnswer[]): Outcome {
  if (answers.length === 0)
    return skipped("No receipt was given. Only a receipt can show that a submission was dropped.");
  const faults = new Faults(answers.flatMap(({ honoured, detail }) => (honoured ? [] : [detail])));
  const all = `All ${counted(answers.length, "submission")} are in the log as promised, and no earlier entry has changed.`;
  return faults.or(passed(answers.length === 1 ? answers[0].detail : all));
}
