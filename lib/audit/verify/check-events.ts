import { counted } from "../../ballots/wording.ts";
import type { Entry } from "../entries.ts";
import type { Manifest } from "../manifest.ts";
import { deadlineAfterOutage } from "../outage.ts";
import { entriesOf, type History } from "./history.ts";
import { Faults, passed, readable } from "./outcome.ts";
import type { Outcome } from "./report.ts";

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

export function checkOrder(manifest: Manifest, history: History): Outcome {
  const faults = new Faults();
  const ids = new Set<string>();
  const sets = new Set<string>();
  let phase: Phase = "unpublished";
  let signaturesMissing = manifest.signaturesRequired;
  for (const [index, entry] of history.entries.entries()) {
    if (!ALLOWED[phase].includes(entry.type)) {
      faults.add(
        `Line ${index + 1} of the log is a ${entry.type} entry, which cannot come once an election is ${phase}.`,
      );
      if (phase === "unpublished") phase = "open";
      continue;
    }
    if (entry.type === "outage" && manifest.version < 3) {
      faults.add(`Line ${index + 1} of the log is an outage entry, which version ${manifest.version} does not have.`);
    }
    if (entry.type === "signature") signaturesMissing--;
    phase = phaseAfter(entry, signaturesMissing);
    if (entry.type !== "submission") continue;
    const set = entry.winners.join();
    if (ids.has(entry.id)) faults.add(`Two submissions have the id ${entry.id}.`);
    if (sets.has(set)) faults.add(`Submission ${entry.id} repeats a winner set that was already in.`);
    if (entry.source === "publication" && index !== 1) {
      faults.add(`Submission ${entry.id} claims to have been entered at publication, but came later.`);
    }
    ids.add(entry.id);
    sets.add(set);
  }
  return faults.or(passed("Every event came when the election's state allowed it, and no set was entered twice."));
}

/** `notBefore` is the end of the outage before, or else the publication. */
function outageFault(entry: Extract<Entry, { type: "outage" }>, deadline: string, notBefore: string): string | null {
  const { time, from, to } = entry;
  const outage = `The outage from ${readable(from)} to ${readable(to)}`;
  if (from < notBefore) return `${outage} begins before the election, or within an earlier outage.`;
  if (to <= from || to > time) return `${outage} does not end between its beginning and its entry in the log.`;
  const due = deadlineAfterOutage(Date.parse(deadline), Date.parse(from), Date.parse(to));
  return entry.deadline > deadline && Date.parse(entry.deadline) === due
    ? null
    : `${outage} is no ground to move the deadline from ${readable(deadline)} to ${readable(entry.deadline)}.`;
}

export function checkDeadline(manifest: Manifest, history: History): Outcome {
  const faults = new Faults();
  let deadline = manifest.deadline;
  let outagesFrom = history.entries[0].time;
  for (const entry of history.entries) {
    const late = entry.time >= deadline;
    const when = `at ${readable(entry.time)}, when the deadline was ${readable(deadline)}`;
    if (entry.type === "manifest" && late) faults.add(`The election was published ${when}.`);
    if (entry.type === "submission" && late) faults.add(`Submission ${entry.id} was let in ${when}.`);
    if (entry.type === "deadline") {
      if (late) faults.add(`The election was reopened ${when}.`);
      if (entry.deadline <= deadline)
        faults.add(
          `The deadline was moved from ${readable(deadline)} to ${readable(entry.deadline)}, which is not later.`,
        );
      deadline = entry.deadline;
    }
    if (entry.type === "outage") {
      const fault = outageFault(entry, deadline, outagesFrom);
      if (fault !== null) faults.add(fault);
      [deadline, outagesFrom] = [entry.deadline, entry.to];
    }
    if (entry.type === "close") {
      if (!late) faults.add(`The election was closed early, ${when}.`);
      if (entry.deadline !== deadline)
        faults.add(`The close entry gives the deadline as ${readable(entry.deadline)}, not ${readable(deadline)}.`);
    }
  }
  const moves = entriesOf(history, "deadline").length + entriesOf(history, "outage").length;
  const moved =
    moves === 0 ? "" : ` It was moved later ${counted(moves, "time")}, from ${readable(manifest.deadline)}.`;
  return faults.or(
    passed(`By the site's clock, every submission came before the deadline, ${readable(deadline)}.${moved}`),
  );
}
