import { parseEntry, type Entry } from "../../audit/entries.ts";
import type { LeafRange } from "../../audit/write/consistency.ts";
import { asVoidEntry, parseVoidNotice } from "../../audit/void-notice.ts";
import { db } from "../../db/client.ts";
import { Prisma } from "../../db/generated/client.ts";

const KINDS = ["deadline", "outage", "close", "signature", "void", "replacement"] as const;
type Kind = (typeof KINDS)[number];

export type Events = { [K in Kind]: Extract<Entry, { type: K }>[] };

export interface EventRow {
  /** -1 for a void notice, which is no part of the log. */
  readonly index: number;
  readonly text: string;
}

/** For a query on `elections`: what `eventsOf` takes. */
export const EVENT_ROWS = Prisma.sql`(
  SELECT coalesce(json_agg(json_build_object('index', index, 'text', text)), '[]') FROM (
    SELECT index, text FROM log_entries WHERE election_id = elections.id AND kind = ANY(${KINDS}::text[])
    UNION ALL SELECT -1, elections.void_notice WHERE elections.void_notice IS NOT NULL
  ) AS events)`;

/** The log's entries other than the manifest and the submissions, by kind and in order. */
export function eventsOf(rows: readonly EventRow[], logSize: number): Events {
  // Sorted and cut here: asked to do it, PostgreSQL may walk the whole log by its primary key.
  const entries = rows
    .filter(({ index }) => index < logSize)
    .sort((a, b) => a.index - b.index)
    .map(({ index, text }) => (index < 0 ? asVoidEntry(parseVoidNotice(text)) : parseEntry(text)));
  return Object.fromEntries(KINDS.map((kind) => [kind, entries.filter(({ type }) => type === kind)])) as Events;
}

export async function readEvents(
  electionId: string,
  logSize: number,
  client: Prisma.TransactionClient = db(),
): Promise<Events> {
  const [{ rows }] = await client.$queryRaw<[{ rows: EventRow[] }]>`
    SELECT ${EVENT_ROWS} AS rows FROM elections WHERE id = ${electionId}`;
  return eventsOf(rows, logSize);
}

/** The text of each entry from `start` up to `end`, in order. */
export async function readEntryTexts(electionId: string, [start, end]: LeafRange): Promise<string[]> {
  const rows = await db().logEntry.findMany({
    where: { electionId, index: { gte: start, lt: end } },
    orderBy: { index: "asc" },
    select: { text: true },
  });
  return rows.map(({ text }) => text);
}

export function replacementOf(events: Events): string | null {
  return events.void[0]?.replacement ?? events.replacement[0]?.replacement ?? null;
}
