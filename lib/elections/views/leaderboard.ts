import type { Receipt } from "../../audit/receipt.ts";
import { db } from "../../db/client.ts";
import type { Prisma, Submission } from "../../db/generated/client.ts";
import { satisfaction } from "../../quality/quality.ts";
import { Refusal } from "../../runtime/refusal.ts";
import type { Source } from "../submissions/append-to-log.ts";
import { nameSet, type NamedSet, type PublishedElection } from "../election.ts";
import { standingsOf } from "../submissions/standings.ts";
import { currentStatus } from "./status.ts";

/** Anyone can lengthen the history of records at will, so only its end is shown. */
const RECORDS_SHOWN = 200;

export interface SubmissionView extends NamedSet {
  readonly id: string;
  readonly q: string;
  readonly qExact: string | null;
  readonly satisfaction: number;
  readonly rank: number;
  /** It holds the record now. */
  readonly isRecord: boolean;
  /** It beat the record when it came in. */
  readonly tookRecord: boolean;
  readonly source: Source;
  /** Null if none was given, or the commission has hidden it. */
  readonly name: string | null;
  readonly nameHidden: boolean;
  readonly submittedAt: string;
}

export interface Paging {
  readonly page?: number;
  readonly pageSize?: number;
}

export interface SubmissionPage {
  readonly submissions: SubmissionView[];
  readonly page: number;
  readonly pageSize: number;
  readonly pages: number;
  readonly total: number;
}

export const DEFAULT_PAGE_SIZE = 50;

export type ShownColumns = Omit<Submission, "electionId" | "setKey" | "qPrecise" | "nameSalt" | "receipt">;

export function toSubmissionView(election: PublishedElection, row: ShownColumns, rank: number): SubmissionView {
  return {
    id: String(row.number),
    ...nameSet(election, row.winners),
    q: row.q,
    qExact: row.qExact,
    satisfaction: satisfaction(election.rules, election.manifest.voters, row.q),
    rank,
    isRecord: rank === 1,
    tookRecord: row.tookRecord,
    source: row.source as Source,
    name: row.nameHidden ? null : row.name,
    nameHidden: row.nameHidden,
    submittedAt: row.submittedAt.toISOString(),
  };
}

/** Newest first. `submissionCount` is from the caller's status, so that ranks are at least that fresh. */
async function readSubmissions(
  election: PublishedElection,
  submissionCount: number,
  where: Prisma.SubmissionWhereInput,
  take?: number,
): Promise<SubmissionView[]> {
  const rows = await db().submission.findMany({
    where: { ...where, electionId: election.id },
    orderBy: { number: "desc" },
    omit: { receipt: true },
    take,
  });
  const standings = await standingsOf(election, Math.max(submissionCount, rows[0]?.number ?? 0));
  return rows.map((row) => toSubmissionView(election, row, standings.rankOf(row.number)));
}

export function submissionNumber(id: string): number {
  return /^[1-9]\d{0,8}$/.test(id) ? Number(id) : 0;
}

export function noSuchSubmission(): Refusal {
  return new Refusal("not-found", "This election has no such submission.");
}

export async function findSubmission(
  election: PublishedElection,
  id: string,
): Promise<(SubmissionView & { receipt: Receipt }) | null> {
  const row = await db().submission.findUnique({
    where: { electionId_number: { electionId: election.id, number: submissionNumber(id) } },
  });
  if (!row) return null;
  const standings = await standingsOf(election, (await currentStatus(election)).submissionCount);
  return {
    ...toSubmissionView(election, row, standings.rankOf(row.number)),
    receipt: JSON.parse(row.receipt) as Receipt,
  };
}

async function readPage(
  election: PublishedElection,
  { page = 1, pageSize = DEFAULT_PAGE_SIZE }: Paging,
  read: (start: number, end: number, total: number) => Promise<SubmissionView[]>,
): Promise<SubmissionPage> {
  const total = (await currentStatus(election)).submissionCount;
  const start = (page - 1) * pageSize;
  const submissions = start < total ? await read(start, Math.min(start + pageSize, total), total) : [];
  return { submissions, page, pageSize, pages: Math.ceil(total / pageSize), total };
}

/** In order of arrival. Oldest first by default, so that pages stay put while more come in. */
export function listSubmissions(
  election: PublishedElection,
  paging: Paging & { readonly order?: "oldest" | "newest" } = {},
): Promise<SubmissionPage> {
  return readPage(election, paging, async (start, end, total) => {
    if (paging.order === "newest") {
      return readSubmissions(election, total, { number: { gt: total - end, lte: total - start } });
    }
    return (await readSubmissions(election, total, { number: { gt: start, lte: end } })).reverse();
  });
}

/** Best first. */
export function bestSubmissions(election: PublishedElection, paging: Paging = {}): Promise<SubmissionPage> {
  return readPage(election, paging, async (start, end, total) => {
    const numbers = (await standingsOf(election, total)).slice(start, end);
    return (await readSubmissions(election, total, { number: { in: numbers } })).sort((a, b) => a.rank - b.rank);
  });
}

/** Each set that took the record, oldest first. It held it until the next came in. */
export async function recordHistory(election: PublishedElection): Promise<SubmissionView[]> {
  const { submissionCount } = await currentStatus(election);
  return (await readSubmissions(election, submissionCount, { tookRecord: true }, RECORDS_SHOWN)).reverse();
}
