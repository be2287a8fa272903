// Shares a sweep among threads. Each takes runs of blocks until none is left, so nobody waits for a thread to start.
import type { Arena } from "./arena.ts";
import { instantiate, type Kernels } from "./kernels.ts";

/** One thread's own areas of the kernels' memory. */
export interface Buffers {
  readonly sums: number;
  readonly scratch: number;
}

/** All that a helper thread needs. It survives structuredClone. */
export interface Assignment {
  readonly compiledKernels: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly control: number;
  readonly buffers: Buffers;
}

/** A platform's threads. `start` must call `help(assignment)` on a new thread. */
export interface Threads {
  /** The calling thread is one of them. */
  readonly count: number;
  start(assignment: Assignment): void;
}

const [UNCLAIMED, UNFINISHED, BLOCKS, RUN_LENGTH, FAILED, WORDS] = [0, 1, 2, 3, 4, 5];
const CLOSED = -1;
/** Sweeps follow each other faster than a sleeping thread wakes. */
const SPINS = 20_000;
/** Small sweeps have no run for every thread. One that keeps missing out stops spinning. */
const MISSES_BEFORE_SLEEP = 16;
/** In the units of `Engine.work`: about 3 µs, 10 µs and 30 ms. */
const WORTH_SHARING = 8000;
const WORK_OF_RUN = 25_000;
const WORTH_STARTING = 80_000_000;

function awaitChange(control: Int32Array, word: number, value: number): void {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(control, word) !== value) return;
  Atomics.wait(control, word, value);
}

/** Returns whether it got any. */
function takeRuns(kernels: Kernels, control: Int32Array, buffers: Buffers): boolean {
  let hasWorked = false;
  for (let run; (run = Atomics.load(control, UNCLAIMED)) > 0;) {
    if (Atomics.compareExchange(control, UNCLAIMED, run, run - 1) !== run) continue;
    hasWorked = true;
    try {
      const length = control[RUN_LENGTH];
      kernels.sweep((run - 1) * length, Math.min(run * length, control[BLOCKS]), buffers.sums, buffers.scratch);
    } catch (error) {
      Atomics.store(control, FAILED, 1);
      throw error;
    } finally {
      if (Atomics.sub(control, UNFINISHED, 1) === 1) Atomics.notify(control, UNFINISHED);
    }
  }
  return hasWorked;
}

/** Runs on a helper thread until the pool is closed. */
export function help({ compiledKernels, memory, control: address, buffers }: Assignment): void {
  const kernels = instantiate(compiledKernels, memory);
  const control = new Int32Array(memory.buffer, address, WORDS);
  for (let misses = 0; Atomics.load(control, UNCLAIMED) !== CLOSED;) {
    misses = takeRuns(kernels, control, buffers) ? 0 : misses + 1;
    if (misses < MISSES_BEFORE_SLEEP) awaitChange(control, UNCLAIMED, 0);
    else Atomics.wait(control, UNCLAIMED, 0);
  }
}

export class WorkerPool {
  private control: Int32Array | null = null;
  private workAlone = 0;

  /** The first buffers are the calling thread's. */
  constructor(
    private readonly arena: Arena,
    private readonly compiledKernels: WebAssembly.Module,
    private readonly kernels: Kernels,
    private readonly buffersByThread: readonly Buffers[],
    private threads: Threads | undefined,
  ) {}

  sweep(blocks: number, work: number): void {
    const control = work < WORTH_SHARING ? null : (this.control ?? this.startIfWorthwhile(work));
    if (!control) return this.kernels.sweep(0, blocks, this.buffersByThread[0].sums, this.buffersByThread[0].scratch);

    const wanted = Math.max(2, Math.min(16 * this.buffersByThread.length, Math.floor(work / WORK_OF_RUN)));
    const runLength = Math.ceil(blocks / wanted);
    const runs = Math.ceil(blocks / runLength);
    control[BLOCKS] = blocks;
    control[RUN_LENGTH] = runLength;
    Atomics.store(control, UNFINISHED, runs);
    Atomics.store(control, UNCLAIMED, runs);
    Atomics.notify(control, UNCLAIMED, runs - 1);
    takeRuns(this.kernels, control, this.buffersByThread[0]);
    for (let left; (left = Atomics.load(control, UNFINISHED)) > 0;) awaitChange(control, UNFINISHED, left);
    if (Atomics.load(control, FAILED)) throw new Error("A thread of the solver failed.");
  }

  close(): void {
    if (this.control) {
      Atomics.store(this.control, UNCLAIMED, CLOSED);
      Atomics.notify(this.control, UNCLAIMED);
    }
    this.control = null;
    this.threads = undefined;
  }

  private startIfWorthwhile(work: number): Int32Array | null {
    this.workAlone += work;
    if (!this.threads || this.buffersByThread.length === 1 || this.workAlone < WORTH_STARTING) return null;
    const { arena, compiledKernels } = this;
    const control = arena.allocate(4 * WORDS);
    this.control = new Int32Array(arena.memory.buffer, control, WORDS);
    for (const buffers of this.buffersByThread.slice(1))
      this.threads.start({ compiledKernels, memory: arena.memory, control, buffers });
    return this.control;
  }
}
