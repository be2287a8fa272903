const BREATH_MILLISECONDS = 100;

/** A time limit, and the pauses that let the thread's other work go on. */
export class Clock {
  onBreath?: () => void;
  private readonly started = performance.now();
  private lastBreath = this.started;

  constructor(
    private readonly limitSeconds: number = Infinity,
    private readonly signal?: AbortSignal,
  ) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  isUp(): boolean {
    return this.seconds >= this.limitSeconds || this.signal?.aborted === true;
  }

  async breathe(): Promise<void> {
    if (performance.now() - this.lastBreath < BREATH_MILLISECONDS) return;
    this.onBreath?.();
    await new Promise((resume) => setTimeout(resume));
    this.lastBreath = performance.now();
  }
}
