import { Worker } from "node:worker_threads";
import type { ContestsMatch, ContestToFill, FileAnswer, MatchedFile } from "../readers/contests/matching.ts";
import { ReadError, type PreviewRow, type ReadHelp } from "../readers/read-error.ts";
import { threadFile } from "../runtime/package-root.ts";
import { Refusal } from "../runtime/refusal.ts";
import { singleton } from "../runtime/singleton.ts";
import type { SpooledFile } from "./multipart.ts";
import type { PreparedBallots } from "./prepare.ts";

export interface ReadRequest {
  readonly contests: readonly ContestToFill[];
  readonly answers?: readonly FileAnswer[];
  readonly wantsRows?: boolean;
}

export interface UploadMatch extends ContestsMatch<PreparedBallots> {
  /** With the SHA-256 of each one's bytes, in hex. A source that no reader has read gives its own `format`. */
  readonly files: readonly (MatchedFile & { readonly sha256: string; readonly format?: string })[];
  /** Those that it was read with. */
  readonly answers?: readonly FileAnswer[];
  /** The top of the first file. It holds voters' data, and goes only to the sender. */
  readonly rows?: readonly PreviewRow[];
}

export interface ReadTask extends ReadRequest {
  readonly descriptor: number;
  readonly files: readonly SpooledFile[];
}

/** An error loses its class and fields between threads, so a fault travels as data. */
export type ReadAnswer =
  | { readonly output: UploadMatch }
  | { readonly fault: { readonly message: string; readonly details: readonly string[]; readonly help: ReadHelp } };

/** Two, so that one huge file holds up nobody, and many of them cannot exhaust memory. */
const READS_AT_ONCE = 2;

/** Each upload gets a thread of its own, whose end frees all that it read. */
export async function readInThread(task: ReadTask, signal: AbortSignal): Promise<UploadMatch> {
  const turns = singleton("upload-turns", () => ({ running: 0, waiting: [] as (() => void)[] }));
  if (turns.running < READS_AT_ONCE) turns.running++;
  else await new Promise<void>((resolve) => turns.waiting.push(resolve));
  try {
    const answer = await runThread(task, signal);
    if ("output" in answer) return answer.output;
    throw new ReadError(answer.fault.message, answer.fault.details, answer.fault.help);
  } finally {
    const next = turns.waiting.shift();
    if (next) next();
    else turns.running--;
  }
}

/** Settles only once the thread has ended, so that the caller may close the descriptor. */
function runThread(task: ReadTask, signal: AbortSignal): Promise<ReadAnswer> {
  const abandoned = new Refusal("malformed", "The sender gave up on the upload.");
  if (signal.aborted) return Promise.reject(abandoned);
  return new Promise((resolve, reject) => {
    let answer: ReadAnswer | undefined;
    let failure: Error = new Error("The thread that reads ballots ended without an answer.");
    const thread = new Worker(threadFile("read-upload"), { workerData: task, execArgv: [] });
    const stop = (): void => void thread.terminate();
    signal.addEventListener("abort", stop);
    thread.once("message", (message: ReadAnswer) => (answer = message));
    thread.once("error", (error: NodeJS.ErrnoException) => {
      const outOfMemory = error.code === "ERR_WORKER_OUT_OF_MEMORY";
      failure = outOfMemory ? new Refusal("too-large", "This server has too little memory to read the file.") : error;
    });
    thread.once("exit", () => {
      signal.removeEventListener("abort", stop);
      if (signal.aborted) reject(abandoned);
      else if (answer) resolve(answer);
      else reject(failure);
    });
  });
}
