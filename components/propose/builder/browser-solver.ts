import type { Rules } from "@/lib/quality/rules.ts";
import type { FromWorker, Job, Results, SolverProgress, ToWorker } from "./solver-messages.ts";

export interface JobOptions {
  /** Ends a search early. It still answers, with the best set so far. */
  readonly signal?: AbortSignal;
  onProgress?(progress: SolverProgress): void;
}

/** A web worker that holds an election's ballots. It starts, and downloads them, at its first job. */
export class BrowserSolver {
  private worker: Worker | null = null;
  private lastId = 0;
  private readonly listeners = new Map<number, (message: FromWorker) => void>();

  constructor(
    private readonly slug: string,
    private readonly rules: Rules,
  ) {}

  run<Asked extends Job>(job: Asked, { signal, onProgress }: JobOptions = {}): Promise<Results[Asked["task"]]> {
    const id = ++this.lastId;
    return new Promise<Results[Asked["task"]]>((resolve, reject) => {
      this.listeners.set(id, (message) => {
        if ("progress" in message) onProgress?.(message.progress);
        else if ("result" in message) resolve(message.result as Results[Asked["task"]]);
        else reject(new Error(message.error));
      });
      const worker = (this.worker ??= this.start());
      const post = (message: ToWorker): void => worker.postMessage(message);
      post({ id, job, slug: this.slug, rules: this.rules });
      signal?.addEventListener("abort", () => post({ id, stop: true }));
    }).finally(() => this.listeners.delete(id));
  }

  /** Frees the worker and the ballots. Unanswered jobs stay so. */
  close(): void {
    this.worker?.terminate();
    this.worker = null;
    this.listeners.clear();
  }

  private start(): Worker {
    const worker = new Worker(new URL("./solver.worker.ts", import.meta.url));
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.listeners.get(data.id)?.(data);
    worker.onerror = () => {
      for (const [id, listener] of this.listeners) listener({ id, error: "noSolver" });
      this.close();
    };
    return worker;
  }
}
