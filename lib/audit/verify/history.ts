import { readLines, readText, type Bundle } from "../bundle/read.ts";
import type { ZipFile } from "../bundle/zip-list.ts";
import { decodeUtf8 } from "../encoding.ts";
import { parseEntry, type Entry } from "../entries.ts";
import { appendLeaf, EMPTY_LOG, logRoot } from "../merkle.ts";
import { asVoidEntry, parseVoidNotice, type VoidNotice } from "../void-notice.ts";
import { faultOf } from "./outcome.ts";
import type { OnProgress } from "./report.ts";

/** The log as read, before any judgement of it. */
export interface History {
  readonly entries: readonly Entry[];
  /** Why reading stopped early, if it did. */
  readonly unreadable: string | null;
  /** By size: the whole log, the sizes asked for, and either side of a close or a signature. */
  readonly roots: ReadonlyMap<number, string>;
  readonly voidNotice?: VoidNotice;
}

function readLog(file: ZipFile, sizes: ReadonlySet<number>, onProgress: OnProgress): History {
  const entries: Entry[] = [];
  const roots = new Map<number, string>();
  let log = EMPTY_LOG;
  for (const line of readLines(file, (share) => onProgress({ step: "Reading the log", share }))) {
    const what = `Line ${log.size + 1} of the log`;
    let text: string, entry: Entry;
    try {
      text = decodeUtf8(line, what);
      entry = parseEntry(text, what);
    } catch (error) {
      return { entries, roots, unreadable: faultOf(error) };
    }
    if (entry.type === "close") roots.set(log.size, logRoot(log));
    log = appendLeaf(log, text);
    entries.push(entry);
    if (sizes.has(log.size) || entry.type === "close" || entry.type === "signature") roots.set(log.size, logRoot(log));
  }
  roots.set(log.size, logRoot(log));
  return { entries, roots, unreadable: entries.length === 0 ? "The log is empty." : null };
}

export function readHistory(bundle: Bundle, sizes: ReadonlySet<number>, onProgress: OnProgress): History {
  const voidNotice = bundle["void.json"] && parseVoidNotice(readText(bundle["void.json"]));
  return { ...readLog(bundle["log.jsonl"], sizes, onProgress), voidNotice };
}

/** A void notice counts as a void entry. */
export function entriesOf<Type extends Entry["type"]>(history: History, type: Type): Extract<Entry, { type: Type }>[] {
  const { entries, voidNotice } = history;
  return (voidNotice ? [...entries, asVoidEntry(voidNotice)] : entries).filter(
    (entry): entry is Extract<Entry, { type: Type }> => entry.type === type,
  );
}
