import type { Entry } from "../entries.ts";
import { say, type Message } from "../message.ts";
import { deadlineAfterOutage } from "../outage.ts";
import type { History } from "./history.ts";
import { passed, unlessFaults, type Outcome } from "./outcome.ts";

type Phase = "unpublished" | "open" | "closed" | "certified" | "void" | "replaced";

const ALLOWED: Record<Phase, readonly Entry["type"][]> = {
  unpublished: ["manifest"],
  open: ["submission", "deadline", "outage", "close", "void"],
  closed: ["signature", "void"],
  certified: ["void"],
  void: ["replacement"],
  replaced: [],
};

function phaseAfter(entry: Entry, signaturesMissing: number): Phase {
  switch (entry.type) {
    case "close":
    case "signature":
      return signaturesMissing > 0 ? "closed" : "certified";
    case "void":
      return entry.replacement === null ? "void" : "replaced";
    case "replacement":
      return "replaced";
    default:
      return "open";
  }
}

function* orderFaults({ manifest, entries }: History): Generator<Message> {
  const ids = new Set<string>();
  const sets = new Set<string>();
  let phase: Phase = "unpublished";
  let signaturesMissing = manifest.signaturesRequired;
  for (const [index, entry] of entries.entries()) {
    const line = index + 1;
    if (!ALLOWED[phase].includes(entry.type)) {
      yield say("entryOutOfOrder", { line, type: entry.type, phase });
      if (phase === "unpublished") phase = "open";
      continue;
    }
    if (entry.type === "outage" && manifest.version < 3)
      yield say("outageTooEarly", { line, version: manifest.version });
    if (entry.type === "signature") signaturesMissing--;
    phase = phaseAfter(entry, signaturesMissing);
    if (entry.type !== "submission") continue;
    const { id, winners, source } = entry;
    if (ids.has(id)) yield say("idTwice", { id });
    if (sets.has(winners.join())) yield say("setTwice", { id });
    if (source === "publication" && index !== 1) yield say("notAtPublication", { id });
    ids.add(id);
    sets.add(winners.join());
  }
}

export function checkOrder(history: History): Outcome {
  return unlessFaults(orderFaults(history), passed("orderSound"));
}

/** `notBefore` is the end of the outage before, or else the publication. */
function outageFaults(entry: Extract<Entry, { type: "outage" }>, deadline: string, notBefore: string): Message[] {
  const { time, from, to } = entry;
  const values = { from: new Date(from), to: new Date(to), old: new Date(deadline), moved: new Date(entry.deadline) };
  if (from < notBefore) return [say("outageBegins", values)];
  if (to <= from || to > time) return [say("outageEnds", values)];
  const due = deadlineAfterOutage(Date.parse(deadline), Date.parse(from), Date.parse(to));
  return entry.deadline > deadline && Date.parse(entry.deadline) === due ? [] : [say("outageNoGround", values)];
}

function* deadlineFaults({ manifest, entries }: History): Generator<Message> {
  let deadline = manifest.deadline;
  let outagesFrom = entries[0].time;
  for (const entry of entries) {
    const late = entry.time >= deadline;
    const when = { time: new Date(entry.time), deadline: new Date(deadline) };
    if (entry.type === "manifest" && late) yield say("publishedLate", when);
    if (entry.type === "submission" && late) yield say("submittedLate", { ...when, id: entry.id });
    if (entry.type === "deadline") {
      if (late) yield say("reopened", when);
      if (entry.deadline <= deadline) yield say("deadlineNotLater", { ...when, moved: new Date(entry.deadline) });
      deadline = entry.deadline;
    }
    if (entry.type === "outage") {
      yield* outageFaults(entry, deadline, outagesFrom);
      [deadline, outagesFrom] = [entry.deadline, entry.to];
    }
    if (entry.type === "close") {
      // No submission could beat a proved record. The check of the proof holds the close to the one that it names.
      if (!late && (manifest.version < 3 || entry.proofSha256 === null)) yield say("closedEarly", when);
      if (entry.deadline !== deadline) yield say("closeOtherDeadline", { ...when, given: new Date(entry.deadline) });
    }
  }
}

export function checkDeadline(history: History): Outcome {
  const moves = history.entries.filter((entry) => entry.type === "deadline" || entry.type === "outage");
  const [first, deadline] = [history.manifest, moves.at(-1) ?? history.manifest].map((one) => new Date(one.deadline));
  const closed = history.close ? new Date(history.close.time) : deadline;
  const values = { moves: moves.length, first, deadline, closed, isEarly: closed < deadline };
  return unlessFaults(deadlineFaults(history), passed("deadlineKept", values));
}
