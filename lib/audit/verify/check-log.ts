import { readLines } from "../bundle/read.ts";
import { isCheckpointSignedBy, parseCheckpoint } from "../checkpoint.ts";
import { demand, reasonOf, say, type Message } from "../message.ts";
import { hashName, parseName } from "../names.ts";
import { isSignedBySite } from "../site-signature.ts";
import { entriesOf, type History } from "./history.ts";
import { attempt, passed, skipped, unlessFaults, type Outcome } from "./outcome.ts";

/** Why `text` is not the site's signed word for the first `size` entries. By default, of the bundle's own checkpoint. */
export function checkpointFaults(
  { manifest, logName, roots, checkpoint, entries }: History,
  { text, size, what } = { text: checkpoint, size: entries.length, what: say("theCheckpoint") },
): Message[] {
  try {
    const parsed = parseCheckpoint(text, what);
    demand(isCheckpointSignedBy(parsed, manifest.siteKey), "unsigned", { what });
    demand(parsed.logName === logName, "checkpointOtherManifest", { what });
    demand(parsed.size === size, "checkpointOtherSize", { what, count: parsed.size, due: size });
    demand(parsed.root === roots.get(size), "checkpointOtherEntries", { what });
    return [];
  } catch (error) {
    return [reasonOf(error)];
  }
}

function* logFaults(history: History): Generator<Message> {
  const { manifest, fingerprint, entries, roots, voidNotice, unreadable } = history;
  if (unreadable) return yield unreadable;
  yield* checkpointFaults(history);
  if (voidNotice && !(isSignedBySite(voidNotice, manifest.siteKey) && voidNotice.fingerprint === fingerprint)) {
    yield say("voidNoticeUnsigned");
  }
  for (const [index, entry] of entries.entries()) {
    if (entry.type === "close" && entry.logRoot !== roots.get(index)) yield say("closeSealsOthers");
  }
}

export function checkLog(history: History): Outcome {
  return unlessFaults(logFaults(history), passed("logSigned", { count: history.entries.length }));
}

export function checkNames(history: History): Outcome {
  const unclaimed = new Map(entriesOf(history, "submission").map(({ id, nameHash }) => [id, nameHash]));
  const lines = readLines(history.bundle, "names.jsonl");
  return attempt(() => {
    let shown = 0;
    for (const line of lines) {
      const { id, name, salt } = parseName(line, shown++);
      demand(unclaimed.get(id) === hashName(salt, name), "nameOther", { line: shown, id });
      unclaimed.delete(id);
    }
    const hidden = [...unclaimed.values()].filter((nameHash) => nameHash !== null).length;
    return (shown === 0 ? skipped : passed)("namesSound", { shown, hidden });
  });
}
