import { db } from "../../db/client.ts";
import { Prisma, type ElectionState, type SearchPhase, type StopCode } from "../../db/generated/client.ts";
import { CLOCK_MS } from "../ledger/clock.ts";
import { closeIfDueSoon } from "../ledger/close.ts";
import { ELECTION_HOLD, type Hold } from "../ledger/holds.ts";
import { IS_DUE } from "../ledger/outages.ts";
import { findPublished, requirePublished, type PublishedElection } from "../election.ts";

/** All that changes about an election, as of one moment. Times are milliseconds since 1970. */
export interface Status {
  readonly slug: string;
  readonly state: ElectionState;
  readonly hold: Hold | null;
  readonly isDue: boolean;
  readonly now: number;
  readonly deadline: number;
  readonly publishedAt: number;
  /** Rises with every change that a reader could see. */
  readonly revision: number;
  readonly logSize: number;
  readonly submissionCount: number;
  readonly recordNumber: number;
  readonly phase: SearchPhase;
  readonly stopCode: StopCode | null;
  readonly upperBound: string;
  readonly subtreesDone: number;
  readonly subtreesOpen: number;
  readonly settledShare: number;
}

function readStatuses(where: Prisma.Sql): Promise<Status[]> {
  return db().$queryRaw`
    SELECT slug, state::text, ${CLOCK_MS} AS now, (extract(epoch FROM deadline) * 1000)::float8 AS deadline,
      ${ELECTION_HOLD} AS hold, ${IS_DUE} AS "isDue",
      (extract(epoch FROM published_at) * 1000)::float8 AS "publishedAt",
      elections.revision + searches.revision AS revision, log_size AS "logSize",
      submission_count AS "submissionCount", record_number AS "recordNumber",
      phase::text, stop_code::text AS "stopCode", upper_bound AS "upperBound",
      subtrees_done AS "subtreesDone", subtrees_open AS "subtreesOpen", settled_share AS "settledShare"
    FROM elections JOIN searches ON election_id = id WHERE ${where} ORDER BY published_at DESC`;
}

/** Whoever first looks after the deadline closes the election, so it needs no worker. A large one may still be due. */
export async function currentStatus(election: PublishedElection): Promise<Status> {
  for (;;) {
    const [status] = await readStatuses(Prisma.sql`id = ${election.id}`);
    if (!status.isDue || !(await closeIfDueSoon(election))) return status;
  }
}

/** Newest first. */
export async function currentStatuses(slugs: readonly string[]): Promise<Status[]> {
  const statuses = await readStatuses(Prisma.sql`slug = ANY(${slugs}::text[])`);
  for (const [at, status] of statuses.entries()) {
    if (status.isDue) statuses[at] = await currentStatus(await requirePublished(status.slug));
  }
  return statuses;
}

/** Null if no such election is published. */
export async function electionRevision(slug: string): Promise<number | null> {
  const election = await findPublished(slug);
  return election && (await currentStatus(election)).revision;
}
