// The files that anyone can download.
import { requireAnnouncement, signedCopy } from "../announcement.ts";
import { writeBundle } from "../../audit/write/bundle.ts";
import type { DisplayName } from "../../audit/names.ts";
import { parseCertificate, type Certificate } from "../../audit/certificate.ts";
import { signCheckpoint } from "../../audit/write/sign.ts";
import type { Manifest } from "../../audit/manifest.ts";
import type { CertifiedElection } from "../../audit/vacancy.ts";
import { parseVoidNotice } from "../../audit/void-notice.ts";
import { publishedCsv } from "../../ballots/published.ts";
import { db } from "../../db/client.ts";
import { siteSigner } from "../../runtime/site-key.ts";
import { contestOf } from "../compute/in-threads.ts";
import { requirePublished, type PublishedElection } from "../election.ts";
import { currentStatus } from "../views/status.ts";
import { readEntryTexts } from "./events.ts";

const ROWS_AT_ONCE = 1000;
const BYTES_AT_ONCE = 1024 * 1024;

export async function ballotsCsv(election: PublishedElection): Promise<Iterable<Uint8Array>> {
  return publishedCsv((await contestOf(election)).ballots);
}

/** Null until the election is certified. It stays on record if the election is voided later. */
export async function findCertificate(election: PublishedElection): Promise<Certificate | null> {
  await currentStatus(election);
  const row = await db().election.findUniqueOrThrow({ where: { id: election.id }, select: { certificate: true } });
  return row.certificate === null ? null : parseCertificate(row.certificate);
}

async function* proofSlices(electionId: string): AsyncGenerator<Uint8Array> {
  for (let start = 1; ; start += BYTES_AT_ONCE) {
    const [{ slice }] = await db().$queryRaw<[{ slice: Uint8Array }]>`
      SELECT substring(bytes FROM ${start}::int FOR ${BYTES_AT_ONCE}::int) AS slice
      FROM proofs WHERE election_id = ${electionId}`;
    yield slice;
    if (slice.length < BYTES_AT_ONCE) return;
  }
}

export async function findProof({ id: electionId }: PublishedElection): Promise<AsyncIterable<Uint8Array> | null> {
  return (await db().proof.count({ where: { electionId } })) > 0 ? proofSlices(electionId) : null;
}

async function* logTexts(electionId: string, logSize: number): AsyncGenerator<string> {
  for (let start = 0; start < logSize; start += ROWS_AT_ONCE) {
    yield* await readEntryTexts(electionId, [start, Math.min(logSize, start + ROWS_AT_ONCE)]);
  }
}

async function* shownNames(electionId: string, submissionCount: number): AsyncGenerator<DisplayName> {
  for (let start = 0; start < submissionCount; start += ROWS_AT_ONCE) {
    const rows = await db().submission.findMany({
      where: { electionId, number: { gt: start, lte: Math.min(submissionCount, start + ROWS_AT_ONCE) } },
      orderBy: { number: "asc" },
      select: { number: true, name: true, nameSalt: true, nameHidden: true },
    });
    for (const { number, name, nameSalt: salt, nameHidden } of rows) {
      if (name !== null && salt !== null && !nameHidden) yield { id: String(number), name, salt };
    }
  }
}

/** The elections whose vacancies led to this one, oldest first. */
async function earlierElections({ vacancy }: Manifest): Promise<CertifiedElection[]> {
  if (!vacancy) return [];
  const election = await requirePublished(vacancy.election);
  const certificate = await findCertificate(election);
  if (!certificate) throw new Error("A vacancy follows only a certified election.");
  return [...(await earlierElections(election.manifest)), { manifest: election.manifest, certificate }];
}

function checkpointOf({ logName }: PublishedElection, row: { logSize: number; logFrontier: Uint8Array }): string {
  return signCheckpoint(logName, { size: row.logSize, frontier: row.logFrontier }, siteSigner());
}

export async function latestCheckpoint(election: PublishedElection): Promise<string> {
  await currentStatus(election);
  return storedCheckpoint(election);
}

/** It does not close an overdue election first. */
export async function storedCheckpoint(election: PublishedElection): Promise<string> {
  const select = { logSize: true, logFrontier: true };
  return checkpointOf(election, await db().election.findUniqueOrThrow({ where: { id: election.id }, select }));
}

/** The election at one moment. The log only grows, so a size pins that moment without a long transaction. */
export async function auditBundle(election: PublishedElection): Promise<AsyncIterable<Uint8Array>> {
  const link = election.manifest.announcement;
  // Before the log: a cancellation must never come with a log that stops short of its void.
  const announcement = link && (await signedCopy(await requireAnnouncement(link.slug), link.contest));
  const { phase } = await currentStatus(election);
  const row = await db().election.findUniqueOrThrow({ where: { id: election.id }, omit: { manifest: true } });
  // A proof that arrives after this moment could be for a set that the cut log does not hold.
  const mayHaveProof = phase === "proved" || row.state !== "open";
  return writeBundle({
    manifest: election.manifest,
    checkpoint: checkpointOf(election, row),
    ballots: await ballotsCsv(election),
    log: logTexts(election.id, row.logSize),
    proof: mayHaveProof ? await findProof(election) : null,
    certificate: row.certificate === null ? null : parseCertificate(row.certificate),
    names: shownNames(election.id, row.submissionCount),
    announcement,
    voidNotice: row.voidNotice === null ? null : parseVoidNotice(row.voidNotice),
    earlier: await earlierElections(election.manifest),
    boxFiles: await db().ballotFile.findMany({
      where: { ballotSetId: election.ballotSetId },
      orderBy: { name: "asc" },
    }),
  });
}
