import { counted, grouped } from "../../ballots/wording.ts";
import { electionAddress, isCheckpointSignedBy, logName, parseCheckpoint } from "../checkpoint.ts";
import { fingerprint, type Manifest } from "../manifest.ts";
import type { History } from "./history.ts";
import { Faults, passed } from "./outcome.ts";
import type { Outcome } from "./report.ts";

const CHEATING = "This is evidence of cheating: keep the checkpoint and this audit file.";

/** Accuses the site only when its own signature contradicts the bundle. */
function savedFault(text: string, manifest: Manifest, { entries, roots, voidNotice }: History): string | null {
  const checkpoint = parseCheckpoint(text);
  const subject = `The saved checkpoint of ${counted(checkpoint.size, "event")}`;
  if (!checkpoint.logName.startsWith(logName(manifest, ""))) {
    return `${subject} is for another election, ${electionAddress(checkpoint)}.`;
  }
  if (!isCheckpointSignedBy(checkpoint, manifest.siteKey)) {
    return `${subject} is not signed with this audit file's key. It was altered, or one of the two is not the site's.`;
  }
  if (checkpoint.logName !== logName(manifest, fingerprint(manifest))) {
    return `${subject} shows that the site signed other rules or ballots for this election. ${CHEATING}`;
  }
  if (checkpoint.size > entries.length && voidNotice) {
    return `${subject} goes further than this log. The site has lost the rest, says so, and has voided the election.`;
  }
  if (checkpoint.size > entries.length) {
    return `${subject} goes further than this log, which stops after ${grouped(entries.length)}. The audit file is out of date or was cut short, and may hide a void. Download it again; if it is still shorter, the site dropped events.`;
  }
  return roots.get(checkpoint.size) === checkpoint.root
    ? null
    : `${subject} shows that the site rewrote its log. ${CHEATING}`;
}

export function checkSavedCheckpoints(texts: readonly string[], manifest: Manifest, history: History): Outcome {
  const faults = new Faults(texts.flatMap((text) => savedFault(text, manifest, history) ?? []));
  const size = Math.max(...texts.map((text) => parseCheckpoint(text).size));
  return faults.or(passed(`The log begins with the same ${counted(size, "event")} that the site had signed then.`));
}
