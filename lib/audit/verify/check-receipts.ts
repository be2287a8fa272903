import { counted } from "../../ballots/wording.ts";
import { isCheckpointSignedBy, logName, parseCheckpoint } from "../checkpoint.ts";
import { encodeEntry } from "../entries.ts";
import { fingerprint, type Manifest } from "../manifest.ts";
import { rootFromLastLeaf } from "../merkle.ts";
import type { Receipt } from "../receipt.ts";
import type { History } from "./history.ts";
import { Faults, passed, skipped } from "./outcome.ts";
import type { Outcome } from "./report.ts";

const CHEATING = "This is evidence of cheating: keep the receipt and this bundle.";

/** Accuses the site only when its own signature contradicts the bundle. */
function receiptFault(receipt: Receipt, manifest: Manifest, history: History): string | null {
  const { entry, index, proof } = receipt;
  const subject = `The receipt for submission ${entry.id}`;
  const checkpoint = parseCheckpoint(receipt.checkpoint);
  if (!checkpoint.logName.startsWith(logName(manifest, ""))) {
    return `${subject} is for another election, ${checkpoint.logName.replace(/\/[^/]*$/, "")}.`;
  }
  if (checkpoint.size !== index + 1 || checkpoint.root !== rootFromLastLeaf(encodeEntry(entry), index, proof)) {
    return `${subject} has been altered or damaged, so it shows nothing about the site.`;
  }
  if (!isCheckpointSignedBy(checkpoint, manifest.siteKey)) {
    return `${subject} is not signed with this bundle's key. Either the receipt or the bundle is not the site's: pin the site's key to learn which.`;
  }
  if (checkpoint.logName !== logName(manifest, fingerprint(manifest))) {
    return `${subject} shows that the site signed other rules or ballots for this election. ${CHEATING}`;
  }
  if (history.roots.get(checkpoint.size) === checkpoint.root) return null;

  const { entries } = history;
  if (index >= entries.length && !entries.some(({ type }) => type === "close" || type === "void")) {
    return `${subject} is newer than this bundle. Download the bundle again; if the submission is still missing, the site dropped it.`;
  }
  const logged = entries.at(index);
  return logged && encodeEntry(logged) === encodeEntry(entry)
    ? `${subject} shows that the site rewrote entries before it. ${CHEATING}`
    : `${subject} is genuine, but the log does not hold it at line ${index + 1}: it was dropped, moved or changed. ${CHEATING}`;
}

export function checkReceipts(receipts: readonly Receipt[], manifest: Manifest, history: History): Outcome {
  if (receipts.length === 0)
    return skipped("No receipt was given. Only a receipt can show that a submission was dropped.");
  const faults = new Faults();
  for (const receipt of receipts) {
    const fault = receiptFault(receipt, manifest, history);
    if (fault !== null) faults.add(fault);
  }
  const subject =
    receipts.length === 1
      ? `Submission ${receipts[0].entry.id} is`
      : `All ${counted(receipts.length, "submission")} are`;
  return faults.or(passed(`${subject} in the log as promised, and no earlier entry has changed.`));
}
