// The connections of the pool. Prisma and plain SQL both go through them, so no caller can forget what they do.
import type { Socket } from "node:net";
import pg from "pg";
import { passBarrier } from "./barrier.ts";
import { isDatabaseUnavailable, noteOutage, outage } from "./unavailable.ts";

const SILENCE_MS = 8000;
/** Storing a proof of many megabytes takes its time. */
const STORED_BYTES_PER_MS = 1000;

export interface Statement extends pg.QueryConfig {
  /** Skips the barrier. Only for a result that is neither shown nor kept. */
  readonly mayBeLost?: boolean;
}

type Callback = (error: Error | null, result?: pg.QueryResult) => void;

function bytesIn(value: unknown): number {
  if (Array.isArray(value)) return value.reduce((sum: number, item) => sum + bytesIn(item), 0);
  return typeof value === "string" || value instanceof Uint8Array ? value.length : 0;
}

/**
 * Holds back each result, and the end of each transaction, until what it saw is durable. Gives up on a server that has
 * fallen silent, and on a commit that the standby has not acknowledged.
 */
export class DurableConnection extends pg.Client {
  /** For work that may rightly take minutes, such as a migration. */
  isPatient = false;
  private running = 0;

  constructor(config?: pg.ClientConfig) {
    super(config);
    // A lost connection also fails its query, where it is handled. Unheard, the event would end the process.
    this.on("error", () => {});
    this.once("connect", () => this.socket.on("timeout", () => this.abandon("it has fallen silent")));
    this.on("notice", ({ routine }) => {
      // With this warning PostgreSQL reports success for a commit whose wait for the standby was cancelled.
      if (routine === "SyncRepWaitForLSN") this.abandon("its standby has not acknowledged a commit");
    });
  }

  // pg declares a dozen overloads, and no narrower type fits them all.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  override query(...args: any[]): any {
    // A COPY stream.
    if (typeof args[0]?.submit === "function") return super.query(args[0]);
    const callback = typeof args.at(-1) === "function" ? (args.pop() as Callback) : undefined;
    const [first, values] = args;
    const answer = this.answer({ ...(typeof first === "string" ? { text: first } : first), ...(values && { values }) });
    if (!callback) return answer;
    answer.then((result) => callback(null, result), callback);
  }

  private async answer(statement: Statement): Promise<pg.QueryResult> {
    const result = await this.send(statement);
    if (this.getTransactionStatus() === "I" && !statement.mayBeLost) await passBarrier((text) => this.send({ text }));
    return result;
  }

  private async send(statement: Statement): Promise<pg.QueryResult> {
    this.running++;
    if (!this.isPatient)
      this.socket.setTimeout(SILENCE_MS + Math.floor(bytesIn(statement.values) / STORED_BYTES_PER_MS));
    try {
      return await super.query(statement);
    } catch (error) {
      if (isDatabaseUnavailable(error)) noteOutage();
      throw error;
    } finally {
      if (--this.running === 0) this.socket.setTimeout(0);
    }
  }

  private get socket(): Socket {
    return this.connection.stream as Socket;
  }

  private abandon(reason: string): void {
    // This fails every query, and keeps the pool from lending the connection again.
    this.connection.emit("error", outage(reason));
    this.socket.destroy();
  }
}
