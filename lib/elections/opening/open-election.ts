// The one way for an election to come into being: from a count, or for a vacancy.
import { randomUUID } from "node:crypto";
import { encodeManifest, fingerprint, type Manifest } from "../../audit/manifest.ts";
import type { Prisma } from "../../db/generated/client.ts";
import { resolveWinnerSet } from "../../quality/winner-set.ts";
import { requireSettledAddress } from "../../runtime/site-address.ts";
import { computeAfresh } from "../compute/in-threads.ts";
import type { FoundSet } from "../compute/tasks.ts";
import type { SolverName } from "../settings.ts";
import { nameSet, requirePublished, toPublished, type PublishedElection } from "../election.ts";
import { linkReplacement } from "../ledger/administration.ts";
import { checkDeadline, databaseTime } from "../ledger/clock.ts";
import { changeElectionIn } from "../ledger/close.ts";
import { Ledger } from "../ledger/ledger.ts";
import type { Listing } from "../listing.ts";
import { claimSlug } from "../slugs.ts";
import { enterSets } from "../submissions/append-to-log.ts";

const GREEDY_ONLY = { phase: "stopped", stopCode: "greedyOnly" } as const;

interface NewElection {
  readonly manifest: Manifest;
  readonly commissionId: string;
  readonly ballotSetId: string;
  readonly solver: SolverName;
  readonly isDemo: boolean;
  /** By candidate. */
  readonly about: readonly (string | null)[];
  readonly listing: Listing;
  readonly announcementId?: string | null;
  readonly fillsId?: string;
}

export interface PlannedElection {
  readonly election: PublishedElection;
  readonly replaced: PublishedElection | null;
  readonly row: Omit<
    Prisma.ElectionCreateManyInput,
    "state" | "deadline" | "publishedAt" | "lastEntryAt" | "logFrontier"
  >;
}

/** All that can be done before the transaction. */
export async function planElection({ manifest, listing, about, ...columns }: NewElection): Promise<PlannedElection> {
  const row = {
    ...columns,
    ...listing,
    id: randomUUID(),
    slug: manifest.slug,
    manifest: encodeManifest(manifest),
    fingerprint: fingerprint(manifest),
    contest: manifest.announcement?.contest,
    about: about.some(Boolean) ? [...about] : [],
  };
  const replaced = manifest.replaces === null ? null : await requirePublished(manifest.replaces);
  return { election: toPublished(row), replaced, row };
}

/** For ballots that are stored already. */
export function openingSetOf({ election }: PlannedElection): Promise<FoundSet> {
  return computeAfresh(election, "searchSet", { method: "greedy" });
}

/** Freezes the manifest, enters the opening set and opens the search. */
export async function openElection(
  transaction: Prisma.TransactionClient,
  { election, replaced, row }: PlannedElection,
  { winners, q, qExact, qPrecise, upperBound }: FoundSet,
): Promise<void> {
  requireSettledAddress();
  const { id: electionId, manifest } = election;
  // A log cannot be mended, so the solver's set is checked like anyone's.
  resolveWinnerSet(manifest.candidates, election.rules, nameSet(election, winners).winnerIds);
  await claimSlug(transaction, row.slug, row.slug === row.contest ? (row.announcementId ?? null) : null);
  const now = await databaseTime(transaction);
  const start = { deadline: manifest.deadline, publishedAt: now, lastEntryAt: now, logFrontier: new Uint8Array() };
  await transaction.election.createMany({ data: { ...row, ...start, state: "open" } });
  await transaction.search.createMany({
    data: { electionId, upperBound, ...(election.solver === "greedy" && GREEDY_ONLY) },
  });
  await transaction.bound.createMany({ data: { electionId, at: now, upperBound } });

  const ledger = await Ledger.lock(transaction, election);
  checkDeadline(ledger.deadline, ledger.now);
  ledger.append({ type: "manifest", time: ledger.time, manifest });
  await enterSets(ledger, [{ winners, q, qExact, qPrecise, source: "publication", name: null }]);
  await ledger.save();
  if (replaced) await changeElectionIn(transaction, replaced, (old) => linkReplacement(old, manifest.slug));
}
