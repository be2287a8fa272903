import * as z from "zod";
import { counted } from "../../ballots/wording.ts";
import { readLines } from "../bundle/read.ts";
import type { DisplayName } from "../bundle/write.ts";
import type { ZipFile } from "../bundle/zip-list.ts";
import { isCheckpointSignedBy, logName, parseCheckpoint } from "../checkpoint.ts";
import { decodeUtf8 } from "../encoding.ts";
import { submissionIdField } from "../entries.ts";
import { hexField, parseCanonical, textField } from "../fields.ts";
import { fingerprint, type Manifest } from "../manifest.ts";
import { hashName, SALT_BYTES } from "../names.ts";
import { isSignedBySite } from "../site-signature.ts";
import { entriesOf, type History } from "./history.ts";
import { failed, faultOf, Faults, passed, skipped } from "./outcome.ts";
import type { Outcome } from "./report.ts";

const displayNameSchema = z.strictObject({ id: submissionIdField, name: textField, salt: hexField(SALT_BYTES) });

/** Why `text` is not the site's signed word for the first `size` entries, or null if it is. */
export function checkpointFault(
  text: string,
  what: string,
  size: number,
  manifest: Manifest,
  history: History,
): string | null {
  try {
    const checkpoint = parseCheckpoint(text, what);
    if (!isCheckpointSignedBy(checkpoint, manifest.siteKey)) return `${what} is not signed with the site's key.`;
    if (checkpoint.logName !== logName(manifest, fingerprint(manifest))) return `${what} is for another manifest.`;
    if (checkpoint.size !== size) return `${what} covers ${counted(checkpoint.size, "event")}, not ${size}.`;
    return checkpoint.root === history.roots.get(size) ? null : `${what} signs other entries than the log holds.`;
  } catch (error) {
    return faultOf(error);
  }
}

export function checkLog(manifest: Manifest, history: History, checkpoint: string): Outcome {
  if (history.unreadable !== null) return failed(history.unreadable);
  const { entries, roots, voidNotice } = history;
  const faults = new Faults();
  const fault = checkpointFault(checkpoint, "The checkpoint", entries.length, manifest, history);
  if (fault !== null) faults.add(fault);
  if (
    voidNotice &&
    !(isSignedBySite(voidNotice, manifest.siteKey) && voidNotice.fingerprint === fingerprint(manifest))
  ) {
    faults.add("void.json is not the site's signed notice for this election.");
  }
  entries.forEach((entry, index) => {
    if (entry.type === "close" && entry.logRoot !== roots.get(index)) {
      faults.add("The entries before the close are not the ones that the close entry sealed.");
    }
  });
  return faults.or(passed(`The site's signature covers the whole log of ${counted(entries.length, "event")}.`));
}

export function parseName(line: Uint8Array, what = "A line of names.jsonl"): DisplayName {
  return parseCanonical(displayNameSchema, decodeUtf8(line, what), what);
}

export function checkNames(history: History, file: ZipFile | undefined): Outcome {
  const unclaimed = new Map(entriesOf(history, "submission").map(({ id, nameHash }) => [id, nameHash]));
  let shown = 0;
  for (const line of file ? readLines(file) : []) {
    const what = `Line ${++shown} of names.jsonl`;
    try {
      const { id, name, salt } = parseName(line, what);
      if (unclaimed.get(id) !== hashName(salt, name))
        return failed(`${what} is not the name of submission ${id}, or repeats it.`);
      unclaimed.delete(id);
    } catch (error) {
      return failed(faultOf(error));
    }
  }
  const hidden = [...unclaimed.values()].filter((nameHash) => nameHash !== null).length;
  const withheld = hidden === 0 ? "" : ` The commission withholds ${counted(hidden, "name")}, which changes no result.`;
  if (shown === 0) return skipped(`There are no display names.${withheld}`);
  return passed(`The log bears out ${counted(shown, "name")}.${withheld}`);
}
