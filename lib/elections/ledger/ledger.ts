import { signCheckpoint, buildVoidNotice, type VoidNoticeInput } from "../../audit/write/sign.ts";
import { encodeEntry, type Entry } from "../../audit/entries.ts";
import { appendLeaf, type LogState } from "../../audit/merkle.ts";
import { encodeVoidNotice, parseVoidNotice, type VoidNotice } from "../../audit/void-notice.ts";
import type { ElectionState, Prisma } from "../../db/generated/client.ts";
import { siteSigner } from "../../runtime/site-key.ts";
import { CLOCK_MS } from "./clock.ts";
import { electionAddress, heldRefusal, holdOn, setHold, type Hold } from "./holds.ts";
import type { PublishedElection } from "../election.ts";

interface LockedRow {
  state: ElectionState;
  deadline: number;
  now: number;
  logSize: number;
  logFrontier: Uint8Array;
  submissionCount: number;
  recordNumber: number | null;
  voidNotice: string | null;
}

/**
 * An election under its row lock. Whoever holds it is alone in changing the election, in any
 * process, and their changes and log entries commit together or not at all.
 */
export class Ledger {
  /** The database's time once the lock was won, and never before the last entry's. */
  readonly now: Date;
  state: ElectionState;
  deadline: Date;
  log: LogState;
  submissionCount: number;
  recordNumber: number | null;
  certificate?: string;
  voidNotice: VoidNotice | null;
  private readonly appended: { index: number; kind: string; text: string }[] = [];
  private changed = false;

  private constructor(
    readonly transaction: Prisma.TransactionClient,
    readonly election: PublishedElection,
    row: LockedRow,
    public hold: Hold | null,
  ) {
    this.now = new Date(row.now);
    this.state = row.state;
    this.deadline = new Date(row.deadline);
    this.log = { size: row.logSize, frontier: row.logFrontier };
    this.submissionCount = row.submissionCount;
    this.recordNumber = row.recordNumber;
    this.voidNotice = row.voidNotice === null ? null : parseVoidNotice(row.voidNotice);
  }

  static async lock(transaction: Prisma.TransactionClient, election: PublishedElection): Promise<Ledger> {
    // The clock is read outside the locking query, or it would show the time before the wait.
    const [row] = await transaction.$queryRaw<[LockedRow]>`
      WITH locked AS MATERIALIZED (
        SELECT state, deadline, last_entry_at, log_size, log_frontier, submission_count, record_number, void_notice
        FROM elections WHERE id = ${election.id} FOR NO KEY UPDATE
      )
      SELECT state::text, (extract(epoch FROM deadline) * 1000)::float8 AS deadline,
        greatest(${CLOCK_MS}, (extract(epoch FROM last_entry_at) * 1000)::float8) AS now,
        log_size AS "logSize", log_frontier AS "logFrontier",
        submission_count AS "submissionCount", record_number AS "recordNumber", void_notice AS "voidNotice"
      FROM locked`;
    return new Ledger(transaction, election, row, await holdOn(electionAddress(election.slug), transaction));
  }

  /** The time for a new entry. */
  get time(): string {
    return this.now.toISOString();
  }

  get isOverdue(): boolean {
    return this.state === "open" && this.now >= this.deadline;
  }

  refuseIfHeld(): void {
    if (this.hold) throw heldRefusal(electionAddress(this.election.slug), this.hold);
  }

  /** Null lifts it. */
  async setHold(hold: Hold | null): Promise<void> {
    await setHold(this.transaction, electionAddress(this.election.slug), hold);
    this.hold = hold;
    this.markChanged();
  }

  /** Voids the election, or names its replacement, and adds nothing to the log. */
  signVoidNotice(notice: Omit<VoidNoticeInput, "fingerprint">): void {
    this.voidNotice = buildVoidNotice({ ...notice, fingerprint: this.election.fingerprint }, siteSigner());
    this.state = "void";
    this.markChanged();
  }

  append(entry: Entry): void {
    this.refuseIfHeld();
    const text = encodeEntry(entry);
    this.appended.push({ index: this.log.size, kind: entry.type, text });
    this.log = appendLeaf(this.log, text);
    this.markChanged();
  }

  /** For a change that readers see but the log does not hold. */
  markChanged(): void {
    this.changed = true;
  }

  checkpoint(): string {
    return signCheckpoint(this.election.logName, this.log, siteSigner());
  }

  async save(): Promise<void> {
    if (!this.changed) return;
    const { id } = this.election;
    await this.transaction.$executeRaw`
      WITH appended AS (
        INSERT INTO log_entries (election_id, index, kind, text)
        SELECT ${id}, * FROM json_to_recordset(${JSON.stringify(this.appended.splice(0))}::json)
          AS entry (index int, kind text, text text)
      )
      UPDATE elections SET state = ${this.state}::election_state, deadline = ${this.deadline.toISOString()}::timestamptz,
        submission_count = ${this.submissionCount}, record_number = ${this.recordNumber},
        certificate = coalesce(${this.certificate ?? null}, certificate), last_entry_at = ${this.time}::timestamptz,
        void_notice = ${this.voidNotice && encodeVoidNotice(this.voidNotice)},
        log_size = ${this.log.size}, log_frontier = ${this.log.frontier}, revision = revision + 1
      WHERE id = ${id}`;
    this.changed = false;
  }
}
