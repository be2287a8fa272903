// Each web process leaves a pulse while it can take submissions. A gap in the pulse is an outage, and an election
// whose record is unproved gets the lost time back at its deadline.
import { deadlineAfterOutage } from "../../audit/outage.ts";
import { db } from "../../db/client.ts";
import { Prisma } from "../../db/generated/client.ts";
import { canCommit } from "../../db/health.ts";
import { ELECTION_HOLD } from "./holds.ts";
import { readEvents } from "./events.ts";
import type { Ledger } from "./ledger.ts";

export const PULSE_SECONDS = 1;
/** A busy process may miss some beats and still take submissions. */
const OUTAGE_SECONDS = 10;
/** For a process that has just started, a gap only has to show that no other was serving. */
const RESTART_SECONDS = 3;

/** An outage that began before the deadline is still going on, so its length is not known yet. */
const isAwayAt = (deadline: Prisma.Sql): Prisma.Sql => Prisma.sql`EXISTS (
  SELECT FROM pulse WHERE seen_at < least(${deadline}, clock_timestamp() - ${OUTAGE_SECONDS}::int * interval '1 second'))`;

/** For a query on `elections`: its deadline has passed, and `closeIfDue` will close it, move the deadline or hold it. */
export const IS_DUE = Prisma.sql`(
  state = 'open' AND deadline <= clock_timestamp() AND ${ELECTION_HOLD} IS NULL
  AND (EXISTS (SELECT FROM proofs WHERE proofs.election_id = elections.id) OR NOT ${isAwayAt(Prisma.sql`deadline`)}))`;

/** Leaves the pulse, and gives every open election the gap before it, if that was an outage. Says whether it could. */
export async function leavePulse({ isFirst = false } = {}): Promise<boolean> {
  // A write alone can commit here while the standby, and so every submission, is stuck.
  if (!(await canCommit())) return false;
  await db().$transaction(async (transaction) => {
    const [gap] = await transaction.$queryRaw<{ from: Date; to: Date }[]>`
      WITH last AS MATERIALIZED (SELECT seen_at FROM pulse FOR UPDATE)
      UPDATE pulse SET seen_at = clock_timestamp() FROM last RETURNING last.seen_at AS from, pulse.seen_at AS to`;
    if (!gap) {
      await transaction.$executeRaw`INSERT INTO pulse (seen_at) VALUES (clock_timestamp()) ON CONFLICT DO NOTHING`;
    } else if (gap.to.getTime() - gap.from.getTime() > 1000 * (isFirst ? RESTART_SECONDS : OUTAGE_SECONDS)) {
      // A held election gets all its time when it is released.
      await transaction.$executeRaw`
        INSERT INTO outages (election_id, began_at, ended_at)
        SELECT id, ${gap.from.toISOString()}::timestamptz, ${gap.to.toISOString()}::timestamptz
        FROM elections WHERE state = 'open' AND ${ELECTION_HOLD} IS NULL ON CONFLICT DO NOTHING`;
    }
  });
  return true;
}

/**
 * For an unproved election whose deadline has passed. Gives back the time that it lost, and says whether it may close
 * all the same. Where its log has no entry for that, it goes on hold.
 */
export async function weighOutages(ledger: Ledger): Promise<boolean> {
  const { transaction, election } = ledger;
  // One statement, so that an outage that ends meanwhile is seen either as going on or as a row.
  const [{ lastPulseIfAway, publishedAt, outages }] = await transaction.$queryRaw<
    [{ lastPulseIfAway: Date | null; publishedAt: Date; outages: { from: string; to: string }[] }]
  >`
    WITH weighed AS (DELETE FROM outages WHERE election_id = ${election.id} RETURNING began_at, ended_at)
    SELECT (SELECT seen_at FROM pulse WHERE ${isAwayAt(Prisma.sql`'infinity'`)}) AS "lastPulseIfAway",
      -- The log's own time of publication, which is a moment later than the row's.
      (SELECT submitted_at FROM submissions WHERE election_id = ${election.id} AND number = 1) AS "publishedAt",
      (SELECT coalesce(json_agg(json_build_object('from', began_at, 'to', ended_at) ORDER BY ended_at), '[]')
        FROM weighed) AS outages`;

  const given = outages.length > 0 ? (await readEvents(election.id, ledger.log.size, transaction)).outage : [];
  let notBefore = Math.max(publishedAt.getTime(), ...given.map(({ to }) => Date.parse(to)));
  for (const outage of outages) {
    const from = new Date(Math.max(notBefore, Date.parse(outage.from)));
    const to = new Date(Math.min(ledger.now.getTime(), Date.parse(outage.to)));
    const deadline = new Date(deadlineAfterOutage(ledger.deadline.getTime(), from.getTime(), to.getTime()));
    if (deadline <= ledger.deadline) continue;
    if (election.manifest.version < 3) {
      await ledger.setHold({ cause: "outage", since: from.toISOString() });
      return false;
    }
    const times = { from: from.toISOString(), to: to.toISOString(), deadline: deadline.toISOString() };
    ledger.append({ type: "outage", time: ledger.time, ...times });
    [ledger.deadline, notBefore] = [deadline, to.getTime()];
  }
  return ledger.isOverdue && !(lastPulseIfAway && lastPulseIfAway < ledger.deadline);
}
