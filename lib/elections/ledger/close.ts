import { setTimeout as sleep } from "node:timers/promises";
import { buildCertificate } from "../../audit/write/sign.ts";
import { encodeCertificate } from "../../audit/certificate.ts";
import type { CloseEntry, SignatureEntry } from "../../audit/entries.ts";
import { logRoot } from "../../audit/merkle.ts";
import { db } from "../../db/client.ts";
import type { Prisma, Submission } from "../../db/generated/client.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { siteSigner } from "../../runtime/site-key.ts";
import type { LockOptions } from "./holds.ts";
import { Ledger } from "./ledger.ts";
import { weighOutages } from "./outages.ts";
import { isNotRankedYet, readRanking } from "./ranking.ts";
import { requireOwnElection, type PublishedElection } from "../election.ts";

const SMALL_CELLS = 5_000_000;
const PATIENCE_MS = 500;

type Change<T> = (ledger: Ledger) => T | Promise<T>;

/**
 * Runs `change` under the election's lock. Unless it is one for `whileHeld`, it is refused while the election is on
 * hold, and finds the election open only if the deadline is still ahead.
 */
export async function changeElectionIn<T>(
  transaction: Prisma.TransactionClient,
  election: PublishedElection,
  change: Change<T>,
  { whileHeld = false }: LockOptions = {},
): Promise<T> {
  const ledger = await Ledger.lock(transaction, election);
  if (ledger.isOverdue && !ledger.hold) await meetDeadline(ledger);
  if (!whileHeld) {
    ledger.refuseIfHeld();
    if (ledger.isOverdue) throw new Refusal("unavailable", "The site is coming back from an outage. Send it again.", 2);
  }
  const result = await change(ledger);
  await ledger.save();
  return result;
}

/** Where the election must close first, this waits for its ranking, but not under the lock. */
export async function changeElection<T>(
  election: PublishedElection,
  change: Change<T>,
  options?: LockOptions,
): Promise<T> {
  try {
    return await db().$transaction((transaction) => changeElectionIn(transaction, election, change, options));
  } catch (error) {
    if (!isNotRankedYet(error)) throw error;
    await error.prepare();
    return changeElection(election, change, options);
  }
}

/** Safe to call at any time, from any process, any number of times. */
export function closeIfDue(election: PublishedElection): Promise<void> {
  return changeElection(election, () => undefined, { whileHeld: true });
}

/** For a reader, who does not wait long for a large election's ranking. If it says false, the close goes on behind. */
export async function closeIfDueSoon(election: PublishedElection): Promise<boolean> {
  const { voters, candidates } = election.manifest;
  const closing = closeIfDue(election).then(() => true);
  if (voters * candidates.length <= SMALL_CELLS) return closing;
  return Promise.race([closing, sleep(PATIENCE_MS, false, { ref: false })]);
}

export function recordOf({ transaction, election, recordNumber }: Ledger): Promise<Submission> {
  if (recordNumber === null) throw new Error("A published election always has a record.");
  return transaction.submission.findUniqueOrThrow({
    where: { electionId_number: { electionId: election.id, number: recordNumber } },
  });
}

async function proofHashOf({ transaction, election }: Ledger): Promise<string | null> {
  const proof = await transaction.proof.findUnique({ where: { electionId: election.id }, select: { sha256: true } });
  return proof?.sha256 ?? null;
}

/** The formats before version 3 close only at the deadline, and a stored election keeps its format. */
export const mayCloseEarly = ({ manifest }: Pick<PublishedElection, "manifest">): boolean => manifest.version >= 3;

/** Closes before the deadline. With the record proved best, no submission could change the winners. */
export async function closeEarly(commissionId: string, slug: string): Promise<void> {
  const election = await requireOwnElection(commissionId, slug);
  await changeElection(election, async (ledger) => {
    if (ledger.state !== "open") throw new Refusal("conflict", `This election is ${ledger.state} already.`);
    if (!mayCloseEarly(election)) {
      throw new Refusal(
        "conflict",
        "This election was published in an older format, which closes only at its deadline.",
      );
    }
    const proof = await proofHashOf(ledger);
    if (!proof)
      throw new Refusal(
        "conflict",
        "The record is not proved best, so a better set could still come in before the deadline.",
      );
    await close(ledger, proof);
  });
}

/** No submission could beat a proved record, so for that one an outage makes no difference. */
async function meetDeadline(ledger: Ledger): Promise<void> {
  const proof = await proofHashOf(ledger);
  if (proof || (await weighOutages(ledger))) await close(ledger, proof);
  await ledger.save();
}

async function close(ledger: Ledger, proofSha256: string | null): Promise<void> {
  const { transaction, election } = ledger;
  const record = await recordOf(ledger);
  const { number, winners, q, qExact } = record;
  const entry: CloseEntry = {
    type: "close",
    time: ledger.time,
    deadline: ledger.deadline.toISOString(),
    submission: String(number),
    winners,
    q,
    qExact,
    proofSha256,
    logRoot: logRoot(ledger.log),
    ...(election.manifest.version >= 3 && {
      ranking: await readRanking(transaction, election, record, proofSha256 !== null),
    }),
  };
  ledger.append(entry);
  ledger.state = "closed";
  certifyIfSigned(ledger, entry, []);
}

export function certifyIfSigned(ledger: Ledger, close: CloseEntry, signatures: readonly SignatureEntry[]): void {
  const { manifest } = ledger.election;
  if (signatures.length < manifest.signaturesRequired) return;
  ledger.state = "certified";
  ledger.certificate = encodeCertificate(
    buildCertificate({ manifest, close, signatures, checkpoint: ledger.checkpoint() }, siteSigner()),
  );
}
