// What a view needs from the database besides the status. A list of any length costs two queries.
import type { BallotSummary } from "../../ballots/summary.ts";
import { db } from "../../db/client.ts";
import { ballotSummaries } from "../ballot-store.ts";
import type { PublishedElection } from "../election.ts";
import { EVENT_ROWS, eventsOf, type EventRow, type Events } from "../ledger/events.ts";
import type { Listing } from "../listing.ts";
import { toSubmissionView, type ShownColumns, type SubmissionView } from "./leaderboard.ts";
import type { Status } from "./status.ts";

/** Holds the version of what is stored under it. */
export const MARGINS_KEY = "margins 1";

/** An election, and the status that a view of it is to show. */
export interface Moment {
  readonly election: PublishedElection;
  readonly status: Status;
}

export interface ViewRow {
  readonly summary: BallotSummary;
  readonly listing: Listing;
  /** That of the last extension through a form. */
  readonly shownZone: string | null;
  readonly events: Events;
  readonly record: SubmissionView;
  readonly isThin: boolean;
  /** An election that is not void fills a vacancy in this one. */
  readonly hasVacancy: boolean;
  /** When its contest's ballots were first published. Null if it was not announced. */
  readonly firstCountedAt: Date | null;
}

interface Columns
  extends Listing, ShownColumns, Pick<ViewRow, "shownZone" | "isThin" | "hasVacancy" | "firstCountedAt"> {
  readonly eventRows: EventRow[];
}

function readColumns(moments: readonly Moment[]): Promise<Columns[]> {
  const ids = moments.map(({ election }) => election.id);
  const numbers = moments.map(({ status }) => status.recordNumber);
  // A contest's first count has the contest's own address.
  return db().$queryRaw`
    SELECT description, contact, unlisted, shown_zone AS "shownZone", ${EVENT_ROWS} AS "eventRows",
      EXISTS (SELECT FROM figures WHERE election_id = elections.id AND key = ${MARGINS_KEY}
        AND value ->> 'record' = wanted.record::text AND value -> 'margins' ->> 'isThin' = 'true') AS "isThin",
      (SELECT true FROM elections AS later WHERE later.fills_id = elections.id AND later.state <> 'void') IS NOT NULL
        AS "hasVacancy",
      (SELECT published_at FROM elections AS first WHERE first.slug = elections.contest) AS "firstCountedAt",
      number, winners, q, q_exact AS "qExact", source, name, name_hidden AS "nameHidden",
      took_record AS "tookRecord", submitted_at AS "submittedAt"
    FROM unnest(${ids}::text[], ${numbers}::int[]) WITH ORDINALITY AS wanted (id, record, place)
      JOIN elections USING (id),
      LATERAL (SELECT * FROM submissions WHERE election_id = wanted.id AND number = wanted.record LIMIT 1) AS holder
    ORDER BY place`;
}

/** One for each moment, in order. */
export async function readViewRows(moments: readonly Moment[]): Promise<ViewRow[]> {
  if (moments.length === 0) return [];
  const [rows, summaries] = await Promise.all([
    readColumns(moments),
    ballotSummaries(moments.map(({ election }) => election.ballotSetId)),
  ]);
  return moments.map(({ election, status }, at) => {
    const { description, contact, unlisted, shownZone, eventRows, isThin, hasVacancy, firstCountedAt, ...record } =
      rows[at];
    return {
      summary: summaries[at],
      listing: { description, contact, unlisted },
      shownZone,
      events: eventsOf(eventRows, status.logSize),
      record: toSubmissionView(election, record, 1),
      isThin,
      hasVacancy,
      firstCountedAt,
    };
  });
}
