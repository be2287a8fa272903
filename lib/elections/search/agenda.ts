// What the workers have to do is read off the elections' own rows. So a lost job, a restored backup
// or a site that ran for a while with no worker needs no repair.
import { db } from "../../db/client.ts";
import { Prisma, type SearchPhase } from "../../db/generated/client.ts";
import { ELECTION_HOLD } from "../ledger/holds.ts";
import { IS_DUE } from "../ledger/outages.ts";

export interface Chore {
  readonly kind: "close" | "search" | "check" | "long-check" | "study";
  readonly slug: string;
  /** Several workers can search one election at once, each in a subtree of its own. */
  readonly isShared?: boolean;
}

interface Row {
  slug: string;
  isOpen: boolean;
  isDue: boolean;
  /** The proof comes first, unless it is slow to come. */
  isYoung: boolean;
  phase: SearchPhase;
  /** Checking takes about as long as searching did. */
  wasQuick: boolean;
  studied: boolean;
}

/** A study holds only for the record that it saw. */
const IS_STUDIED = Prisma.sql`(studied AND studied_record IS NOT DISTINCT FROM record_number)`;

function choresOf({ slug, isOpen, isDue, isYoung, phase, wasQuick, studied }: Row): Chore[] {
  if (isDue) return [{ kind: "close", slug }];
  const study: Chore[] = studied ? [] : [{ kind: "study", slug }];
  if (!isOpen || phase === "proved" || phase === "stopped") return study;
  const solve: Chore =
    phase === "checking"
      ? { kind: wasQuick ? "check" : "long-check", slug }
      : { kind: "search", slug, isShared: phase === "searching" };
  return isYoung ? [solve] : [solve, ...study];
}

export async function agenda(): Promise<Chore[]> {
  const rows = await db().$queryRaw<Row[]>`
    SELECT slug, state = 'open' AS "isOpen", ${IS_DUE} AS "isDue",
      published_at > now() - interval '2 minutes' AS "isYoung", phase::text,
      subtrees_done <= 3 AS "wasQuick", ${IS_STUDIED} AS studied
    FROM elections JOIN searches ON election_id = id
    WHERE ${IS_DUE} OR (state = 'open' AND deadline > clock_timestamp() AND ${ELECTION_HOLD} IS NULL)
      OR (state IN ('closed', 'certified') AND NOT ${IS_STUDIED})
    ORDER BY deadline`;
  return rows.flatMap(choresOf);
}
