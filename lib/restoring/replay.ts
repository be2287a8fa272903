// Adds to a log the very entries that the site once signed. Signatures are deterministic, so the receipts and the
// certificate come out as they were.
import type { Entry, SubmissionEntry } from "../audit/entries.ts";
import { logRoot } from "../audit/merkle.ts";
import { certifyIfSigned } from "../elections/ledger/close.ts";
import { readEvents, replacementOf } from "../elections/ledger/events.ts";
import { electionAddress, setHold, type Hold } from "../elections/ledger/holds.ts";
import type { Ledger } from "../elections/ledger/ledger.ts";
import { storeProof } from "../elections/search/conclude.ts";
import { enterSets, type Entrant } from "../elections/submissions/append-to-log.ts";
import type { SignedBundle } from "./signed-bundle.ts";

const SUBMISSIONS_AT_ONCE = 200;

function entrantOf(entry: SubmissionEntry, { names, qPrecise }: SignedBundle): Entrant {
  const { name = null, salt = null } = names.get(entry.id) ?? {};
  return { ...entry, qPrecise: qPrecise.get(entry.id) as string, name, logged: { entry, salt } };
}

function replayEvent(ledger: Ledger, entry: Entry, entries: readonly Entry[]): void {
  ledger.append(entry);
  if (entry.type === "deadline" || entry.type === "outage") ledger.deadline = new Date(entry.deadline);
  if (entry.type === "void") ledger.state = "void";
  if (entry.type !== "close" && entry.type !== "signature") return;
  ledger.state = "closed";
  const logged = entries.slice(0, ledger.log.size);
  const [close] = logged.filter((one) => one.type === "close");
  certifyIfSigned(
    ledger,
    close,
    logged.filter((one) => one.type === "signature"),
  );
}

/** A name that the newer file withholds was most likely hidden after the backup. The commission can show it again. */
async function hideWithheldNames({ transaction, election }: Ledger, { names }: SignedBundle): Promise<void> {
  await transaction.$executeRaw`
    UPDATE submissions SET name_hidden = true WHERE election_id = ${election.id} AND name IS NOT NULL
      AND number NOT IN (SELECT unnest(${[...names.keys()]}::int[]))`;
}

/** The log shows that this address was used, so nothing else may be published there. */
async function holdLostReplacement({ transaction, election, log }: Ledger, hold: Hold): Promise<void> {
  const slug = replacementOf(await readEvents(election.id, log.size, transaction));
  if (slug !== null && (await transaction.election.count({ where: { slug } })) === 0) {
    await setHold(transaction, electionAddress(slug), hold);
  }
}

/** The bundle's log must begin with the ledger's. An even newer one may exist, so the election is left on hold. */
export async function replay(ledger: Ledger, bundle: SignedBundle): Promise<void> {
  const { entries, voidNotice, proof } = bundle;
  const times = [ledger.hold?.since, entries.at(-1)?.time, voidNotice?.time];
  const hold = { cause: "restore", since: times.reduce((a: string, b = "") => (a > b ? a : b), "") } as const;
  await ledger.setHold(null);
  if (entries.length > ledger.log.size) await hideWithheldNames(ledger, bundle);
  while (ledger.log.size < entries.length) {
    const next = entries.slice(ledger.log.size, ledger.log.size + SUBMISSIONS_AT_ONCE);
    const firstEvent = next.findIndex(({ type }) => type !== "submission");
    if (firstEvent === 0) replayEvent(ledger, next[0], entries);
    else {
      const submissions = next.slice(0, firstEvent < 0 ? undefined : firstEvent) as SubmissionEntry[];
      const entered = await enterSets(
        ledger,
        submissions.map((entry) => entrantOf(entry, bundle)),
      );
      if (entered.some(({ isNew }) => !isNew)) throw new Error("A signed submission could not be entered again.");
    }
    await ledger.save();
  }
  if (ledger.log.size === entries.length && logRoot(ledger.log) !== bundle.roots.get(entries.length)) {
    throw new Error("The replayed log is not the signed one.");
  }
  if (proof) await storeProof(ledger, proof);
  if (voidNotice) ledger.signVoidNotice(voidNotice);
  await ledger.setHold(hold);
  await ledger.save();
  await holdLostReplacement(ledger, hold);
}
