import { createHash } from "node:crypto";
import { db } from "../../db/client.ts";
import type { Prisma, StopCode } from "../../db/generated/client.ts";
import { recordBound } from "../views/bound-history.ts";
import { changeElection, recordOf } from "../ledger/close.ts";
import type { Ledger } from "../ledger/ledger.ts";
import type { PublishedElection } from "../election.ts";
import type { CheckedProof } from "./proofs.ts";

/** A proof sharpens the margins, so the study is due again. */
const PROVED = { phase: "proved", stopCode: null, subtreesOpen: 0, settledShare: 1, studied: false } as const;

async function endSearch(
  transaction: Prisma.TransactionClient,
  electionId: string,
  outcome: Prisma.SearchUpdateManyMutationInput,
): Promise<void> {
  await transaction.search.updateMany({
    where: { electionId, phase: { not: "proved" } },
    data: { ...outcome, revision: { increment: 1 } },
  });
  await transaction.subtree.deleteMany({ where: { electionId } });
}

/** A proof counts only before the deadline, since the close entry fixes what the certificate says. */
export async function acceptProof(election: PublishedElection, proof: CheckedProof): Promise<void> {
  await changeElection(election, async (ledger) => {
    if (ledger.state !== "open") return;
    if ((await recordOf(ledger)).winners.join() !== proof.winners.join()) {
      throw new Error(`The set proved best is not the record of ${election.slug}.`);
    }
    await storeProof(ledger, proof);
  });
}

/** An election keeps its first proof. */
export async function storeProof(
  { transaction, election }: Ledger,
  { upperBound, bytes }: Omit<CheckedProof, "winners">,
): Promise<void> {
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  const data = { electionId: election.id, sha256, bytes: new Uint8Array(bytes) };
  if ((await transaction.proof.createMany({ data, skipDuplicates: true })).count === 0) return;
  await endSearch(transaction, election.id, { ...PROVED, upperBound });
  await recordBound(transaction, election.id, upperBound);
}

/** Ends the search without a proof. The bound reached so far stands. */
export async function stopSearch(election: PublishedElection, stopCode: StopCode): Promise<void> {
  await db().$transaction((transaction) => endSearch(transaction, election.id, { phase: "stopped", stopCode }));
}

/** Pieces of a proof that the deadline cut short. */
export async function discardOvertakenSubtrees(): Promise<void> {
  await db().subtree.deleteMany({ where: { election: { state: { not: "open" } } } });
}
