// A receipt and a saved checkpoint are both the site's earlier word on its log. It is accused only where its own
// signature contradicts the bundle.
import { loggedElection, isCheckpointSignedBy, logName, parseCheckpoint, type Checkpoint } from "../checkpoint.ts";
import { encodeEntry } from "../entries.ts";
import { namesIn } from "../manifest.ts";
import { rootFromLastLeaf } from "../merkle.ts";
import { say, type Message } from "../message.ts";
import type { Receipt } from "../receipt.ts";
import type { History } from "./history.ts";
import { passed, skipped, unlessFaults, type Outcome } from "./outcome.ts";

export interface ReceiptAnswer<Text = string> {
  /** The submission's id and time, as the receipt gives them. */
  readonly id: string;
  readonly time: string;
  readonly honoured: boolean;
  /** Null unless it is honoured. */
  readonly winners: readonly string[] | null;
  readonly detail: Text;
  /** Only for a receipt that names another election: its address, with no scheme. It then shows nothing here. */
  readonly otherElection?: string;
}

type Answer = ReceiptAnswer<Message>;

/** The code for how a checkpoint differs from the log, or null if the log begins with it. */
function conflictOf(checkpoint: Checkpoint, { manifest, entries, roots, voidNotice, ...own }: History): string | null {
  if (!checkpoint.logName.startsWith(logName(manifest, ""))) return "evidenceOtherElection";
  if (!isCheckpointSignedBy(checkpoint, manifest.siteKey)) return "evidenceOtherKey";
  if (checkpoint.logName !== own.logName) return "evidenceOtherManifest";
  if (checkpoint.size > entries.length) return voidNotice ? "evidenceLost" : "evidenceLonger";
  return roots.get(checkpoint.size) === checkpoint.root ? null : "evidenceRewritten";
}

export function checkSavedCheckpoints(checkpoints: readonly Checkpoint[], history: History): Outcome {
  if (checkpoints.length === 0) return skipped("checkpointNotGiven");
  const faults = checkpoints.flatMap((saved) => {
    const code = conflictOf(saved, history);
    const what = say("savedCheckpointOf", { count: saved.size });
    return code ? say(code, { what, address: loggedElection(saved), size: history.entries.length }) : [];
  });
  return unlessFaults(faults, passed("checkpointHolds", { count: Math.max(...checkpoints.map(({ size }) => size)) }));
}

/** A receipt also names its entry, and so can show more than its checkpoint alone. */
function receiptConflict({ entry, index, proof, checkpoint: text }: Receipt, history: History): string | null {
  const checkpoint = parseCheckpoint(text);
  const code = conflictOf(checkpoint, history);
  if (code === "evidenceOtherElection") return code;
  const isWhole =
    checkpoint.size === index + 1 && checkpoint.root === rootFromLastLeaf(encodeEntry(entry), index, proof);
  if (!isWhole) return "receiptAltered";
  const logged = history.entries.at(index);
  const hasEnded = history.entries.some(({ type }) => type === "close" || type === "void");
  if (code === "evidenceLonger") return hasEnded ? "receiptDropped" : "receiptNewer";
  if (code !== "evidenceRewritten") return code;
  return logged && encodeEntry(logged) === encodeEntry(entry) ? "receiptRewritten" : "receiptDropped";
}

/** With no `history`, the receipt is for none of the elections at hand. */
export function answerReceipt(receipt: Receipt, history?: History): Answer {
  const { id, time, winners } = receipt.entry;
  const code = history ? receiptConflict(receipt, history) : "evidenceOtherElection";
  const address = loggedElection(parseCheckpoint(receipt.checkpoint));
  return {
    id,
    time,
    honoured: code === null,
    winners: history && code === null ? namesIn(history.manifest, winners) : null,
    detail: say(code ?? "receiptHonoured", { what: say("receiptFor", { id }), id, address, line: receipt.index + 1 }),
    ...(code === "evidenceOtherElection" && { otherElection: address }),
  };
}

export function checkReceipts(answers: readonly Answer[]): Outcome {
  if (answers.length === 0) return skipped("receiptNotGiven");
  const faults = answers.flatMap(({ honoured, detail }) => (honoured ? [] : detail));
  const { code, values } =
    answers.length === 1 ? answers[0].detail : say("receiptsHonoured", { count: answers.length });
  return unlessFaults(faults, passed(code, values));
}
