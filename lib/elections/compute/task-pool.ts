import { setTimeout as sleep } from "node:timers/promises";
import { Piscina } from "piscina";
import { InputError } from "../../ballots/input-error.ts";
import type { Contest } from "../../quality/contest.ts";
import { log } from "../../runtime/log.ts";
import { threadFile } from "../../runtime/package-root.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { FairQueue } from "./fair-queue.ts";
import type { TaskMessage, TaskOutcome } from "./serve-tasks.ts";

const MAX_BACKLOG = 2000;
const BATCH_MS = 12;
const IDLE_MS = 10 * 60_000;

/** The names of a module's functions that take a contest first. */
export type TaskName<Tasks> = {
  [Name in keyof Tasks & string]: Tasks[Name] extends (contest: Contest, ...args: never[]) => unknown ? Name : never;
}[keyof Tasks & string];

export type TaskArgs<Task> = Task extends (contest: Contest, ...args: infer Args) => unknown ? Args : never;
export type TaskResult<Task> = Task extends (...args: never[]) => infer Result ? Awaited<Result> : never;

/** Threads that run the tasks of one `*.thread.ts` entry, taking clients in turn. */
export class TaskPool {
  private threads?: Piscina<TaskMessage[], TaskOutcome[]>;
  private batch?: { messages: TaskMessage[]; outcomes: Promise<TaskOutcome[]> };
  private sentAt = -Infinity;
  private readonly queue: FairQueue;

  constructor(
    private readonly entry: string,
    private readonly size: number,
    /** From 0 to 19: how readily the threads give way to the rest of the site. */
    private readonly niceness: number,
    /** Tasks that a thread holds at once. With quick ones, it would else wait for a busy main thread between them. */
    private readonly depth: number = 1,
  ) {
    this.queue = new FairQueue(size * depth);
  }

  backlogOf(client: string): number {
    return this.queue.backlogOf(client);
  }

  async run<Result>(client: string, message: TaskMessage): Promise<Result> {
    if (this.backlogOf(client) >= MAX_BACKLOG) {
      throw new Refusal("unavailable", "Too many calculations are waiting. Try again in a moment.", 5);
    }
    const outcome = await this.queue.run(client, () => this.send(message));
    if ("refused" in outcome) throw new InputError(outcome.refused.message, outcome.refused.details);
    return outcome.value as Result;
  }

  /** Ends the threads at once. Running tasks reject. */
  async release(): Promise<void> {
    const ending = this.threads?.destroy();
    this.threads = undefined;
    await ending;
  }

  /** In a rush, quick tasks share a batch: waking a thread and copying the contest cost a third as much as one. */
  private async send(message: TaskMessage): Promise<TaskOutcome> {
    const threads = this.started();
    const post = (messages: TaskMessage[]): Promise<TaskOutcome[]> => {
      this.batch = undefined;
      this.sentAt = performance.now();
      return threads.run(messages);
    };
    if (!this.batch) {
      const wait = this.depth > 1 ? this.sentAt + BATCH_MS - performance.now() : 0;
      if (wait <= 0) return (await post([message]))[0];
      const messages: TaskMessage[] = [];
      this.batch = { messages, outcomes: sleep(wait).then(() => post(messages)) };
    }
    const place = this.batch.messages.push(message) - 1;
    return (await this.batch.outcomes)[place];
  }

  private started(): Piscina<TaskMessage[], TaskOutcome[]> {
    this.threads ??= new Piscina({
      filename: threadFile(this.entry),
      workerData: { niceness: this.niceness },
      // Starting a thread takes as long as a hundred quick tasks, and would stall a rush.
      minThreads: this.depth > 1 ? this.size : 0,
      concurrentTasksPerWorker: Math.min(2, this.depth),
      maxThreads: this.size,
      idleTimeout: IDLE_MS,
      // Waiting on an atomic would stop the event loop that a task's own threads need.
      atomics: "disabled",
      recordTiming: false,
    }).on("error", (error) => log.error({ err: error }, "a computing thread failed"));
    return this.threads;
  }
}
