import { readBundleManifest, readLines, type Bundle } from "../bundle/read.ts";
import { logName } from "../checkpoint.ts";
import { decodeUtf8 } from "../encoding.ts";
import { parseEntry, type CloseEntry, type Entry } from "../entries.ts";
import { fingerprint, type Manifest } from "../manifest.ts";
import { appendLeaf, EMPTY_LOG, logRoot } from "../merkle.ts";
import { reasonOf, say, type Message } from "../message.ts";
import { asVoidEntry, parseVoidNotice, type VoidNotice } from "../void-notice.ts";
import type { Expected } from "./options.ts";

interface Log {
  readonly entries: readonly Entry[];
  /** Why reading stopped early, if it did. */
  readonly unreadable?: Message;
  /** By size: the whole log, the sizes that the user has evidence of, and either side of a close or a signature. */
  readonly roots: ReadonlyMap<number, string>;
}

/** An election as its bundle tells it, before any judgement. Every check takes this. */
export interface History extends Log {
  readonly bundle: Bundle;
  readonly manifest: Manifest;
  readonly manifestText: string;
  readonly fingerprint: string;
  readonly logName: string;
  readonly checkpoint: string;
  /** The first close entry. */
  readonly close?: CloseEntry;
  readonly voidNotice?: VoidNotice;
}

function readLog(bundle: Bundle, sizes: ReadonlySet<number>): Log {
  const entries: Entry[] = [];
  const roots = new Map<number, string>();
  let log = EMPTY_LOG;
  for (const line of readLines(bundle, "log.jsonl")) {
    const what = say("lineOfLog", { line: log.size + 1 });
    try {
      const text = decodeUtf8(line, what);
      const entry = parseEntry(text, what);
      if (entry.type === "close") roots.set(log.size, logRoot(log));
      log = appendLeaf(log, text);
      entries.push(entry);
      if (sizes.has(log.size) || entry.type === "close" || entry.type === "signature")
        roots.set(log.size, logRoot(log));
    } catch (error) {
      return { entries, roots, unreadable: reasonOf(error) };
    }
  }
  roots.set(log.size, logRoot(log));
  return { entries, roots, unreadable: entries.length === 0 ? say("logEmpty") : undefined };
}

export function readHistory(bundle: Bundle, { receipts, checkpoints }: Expected): History {
  const { manifest, text } = readBundleManifest(bundle);
  const sizes = [...receipts.map(({ index }) => index + 1), ...checkpoints.map(({ size }) => size)];
  const log = readLog(bundle, new Set(sizes));
  return {
    ...log,
    bundle,
    manifest,
    manifestText: text,
    fingerprint: fingerprint(manifest),
    logName: logName(manifest, fingerprint(manifest)),
    checkpoint: decodeUtf8(bundle["checkpoint.txt"], "checkpoint.txt"),
    close: log.entries.find((entry) => entry.type === "close"),
    voidNotice: bundle["void.json"] && parseVoidNotice(decodeUtf8(bundle["void.json"], "void.json")),
  };
}

/** A void notice counts as a void entry. */
export function entriesOf<Type extends Entry["type"]>(history: History, type: Type): Extract<Entry, { type: Type }>[] {
  const { entries, voidNotice } = history;
  return (voidNotice ? [...entries, asVoidEntry(voidNotice)] : entries).filter(
    (entry): entry is Extract<Entry, { type: Type }> => entry.type === type,
  );
}

export const isVoid = (history: History): boolean => entriesOf(history, "void").length > 0;
