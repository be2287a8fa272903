// What the workers have to do is read off the elections' own rows. So a lost job, a restored backup
// or a site that ran for a while with no worker needs no repair.
import { db } from "../../db/client.ts";
import { Prisma, type SearchPhase } from "../../db/generated/client.ts";
import { ELECTION_HOLD } from "../ledger/holds.ts";
import { IS_DUE } from "../ledger/outages.ts";
import { LIVE_POOLS } from "./heartbeats.ts";

export type Role = "close" | "search" | "check" | "long-check" | "study";

export interface Chore {
  readonly role: Role;
  readonly slug: string;
  /** Several workers can search one election at once, one in each lane. */
  readonly lane: number;
}

interface Row {
  slug: string;
  isOpen: boolean;
  isDue: boolean;
  /** The proof comes first, unless it is slow to come. */
  isYoung: boolean;
  phase: SearchPhase;
  subtreesOpen: number;
  /** Checking takes about as long as searching did. */
  wasQuick: boolean;
  studied: boolean;
  searchers: number;
}

/** A study holds only for the record that it saw. */
const IS_STUDIED = Prisma.sql`(studied AND studied_record IS NOT DISTINCT FROM record_number)`;

function choresOf(row: Row): Chore[] {
  const { slug, isOpen, isDue, isYoung, phase, subtreesOpen, wasQuick, studied, searchers } = row;
  const lanes = (role: Role, length = 1): Chore[] => Array.from({ length }, (_, lane) => ({ role, slug, lane }));
  if (isDue) return lanes("close");
  const study = studied ? [] : lanes("study");
  if (!isOpen || phase === "proved" || phase === "stopped") return study;
  const solve =
    phase === "checking"
      ? lanes(wasQuick ? "check" : "long-check")
      : lanes("search", Math.max(1, Math.min(searchers, subtreesOpen)));
  return isYoung ? solve : [...solve, ...study];
}

export async function agenda(): Promise<Chore[]> {
  const rows = await db().$queryRaw<Row[]>`
    SELECT slug, state = 'open' AS "isOpen", ${IS_DUE} AS "isDue",
      published_at > now() - interval '2 minutes' AS "isYoung", phase::text, subtrees_open AS "subtreesOpen",
      subtrees_done <= 3 AS "wasQuick", ${IS_STUDIED} AS studied,
      (SELECT count(*)::int FROM worker_heartbeats WHERE role = 'search' AND pool_id IN (${LIVE_POOLS})) AS searchers
    FROM elections JOIN searches ON election_id = id
    WHERE ${IS_DUE} OR (state = 'open' AND deadline > clock_timestamp() AND ${ELECTION_HOLD} IS NULL)
      OR (state IN ('closed', 'certified') AND NOT ${IS_STUDIED})
    ORDER BY deadline`;
  return rows.flatMap(choresOf);
}
