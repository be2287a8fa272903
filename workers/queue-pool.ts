import { EventEmitter } from "node:events";
import { Logger, runTaskList, type WorkerEvents, type WorkerPool } from "graphile-worker";
import type pg from "pg";
import { z } from "zod";
import { canCommit } from "../lib/db/health.ts";
import { queueSchema } from "../lib/db/schema.ts";
import { hadOutageSince, isDatabaseUnavailable } from "../lib/db/unavailable.ts";
import { findPublished } from "../lib/elections/election.ts";
import type { Role } from "../lib/elections/search/agenda.ts";
import { log } from "../lib/runtime/log.ts";
import { isRefusal } from "../lib/runtime/refusal.ts";
import type { Task } from "./tasks/task.ts";

const WARY_MS = 30_000;

const payloadSchema = z.object({ slug: z.string() });

/** graphile-worker reports every job, and every failed attempt to reach a database that is down. */
export const queueLogger = new Logger(() => (_level, message) => log.debug(message));

/**
 * Each of graphile-worker's pools would keep a connection to listen on, and it asks for that one alone with a
 * callback. It gets none: the planner wakes the pools of its own process, and the others poll.
 */
function withoutListener(connections: pg.Pool): pg.Pool {
  const connect = (listen?: unknown): unknown => (listen ? undefined : connections.connect());
  return Object.create(connections, { connect: { value: connect } }) as pg.Pool;
}

interface Options {
  readonly connections: pg.Pool;
  readonly threads: number;
  /** Called when a job that did something is off the queue, so that the next can be planned. */
  readonly onProgress: () => void;
}

/** Takes the jobs of one role from the queue, one at a time. */
export class QueuePool {
  isIdle = true;
  private isStopping = false;
  private madeProgress = false;
  private hasFailed = false;
  private workers: WorkerPool;

  constructor(
    readonly role: Role,
    private readonly task: Task,
    private readonly options: Options,
  ) {
    this.workers = this.start();
  }

  get id(): string {
    return this.workers.id;
  }

  /**
   * A graphile-worker pool can fall silent for good after one lost connection: it keeps a failed
   * first query, and gives up after failing to release a job. So any failure gets a new pool.
   */
  renewIfFailed(): void {
    if (!this.hasFailed || !this.isIdle || this.isStopping) return;
    Promise.resolve(this.workers.gracefulShutdown()).catch(() => undefined);
    this.hasFailed = false;
    this.workers = this.start();
  }

  wake(): void {
    if (!this.isStopping && !this.hasFailed) this.workers.nudge(1);
  }

  stop(): Promise<void> {
    this.isStopping = true;
    return Promise.resolve(this.workers.gracefulShutdown());
  }

  private start(): WorkerPool {
    const events: WorkerEvents = new EventEmitter();
    const workers = runTaskList(
      { events, schema: queueSchema(), concurrency: 1, noHandleSignals: true, pollInterval: 500, logger: queueLogger },
      { [this.role]: (payload) => this.run(payloadSchema.parse(payload).slug) },
      withoutListener(this.options.connections),
    );
    const fail = (): void => {
      if (workers === this.workers) this.hasFailed = true;
    };
    workers.promise.then(fail, fail);
    events.on("worker:getJob:error", fail).on("worker:fatalError", fail);
    events.on("job:complete", () => this.madeProgress && this.options.onProgress());
    return workers;
  }

  private async run(slug: string): Promise<void> {
    this.isIdle = false;
    this.madeProgress = false;
    try {
      // With the standby away, every election's task would leave one more session waiting on the server.
      if (hadOutageSince(performance.now() - WARY_MS) && !(await canCommit())) return;
      const election = await findPublished(slug);
      // A demo that has been deleted.
      if (!election) return;
      this.madeProgress = await this.task({ election, poolId: this.id, threads: this.options.threads });
    } catch (error) {
      // The agenda brings these back at once. A failed job would wait out a growing delay.
      if (this.isStopping || isDatabaseUnavailable(error)) return;
      // The deadline overtook the solver.
      if (isRefusal(error) && error.kind === "conflict") return;
      log.error({ err: error, role: this.role, slug }, "a job failed, and will be tried again");
      throw error;
    } finally {
      this.isIdle = true;
    }
  }
}
