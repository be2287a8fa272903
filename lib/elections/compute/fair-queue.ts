/**
 * Runs at most `width` tasks at a time, and takes its clients in turn, so that one client's
 * backlog costs another at most one task's wait.
 */
export class FairQueue {
  private readonly waiting = new Map<string, (() => void)[]>();
  private running = 0;

  constructor(private readonly width: number) {}

  backlogOf(client: string): number {
    return this.waiting.get(client)?.length ?? 0;
  }

  async run<T>(client: string, task: () => Promise<T>): Promise<T> {
    if (this.running < this.width) this.running++;
    else await new Promise<void>((start) => this.enqueue(client, start));
    try {
      return await task();
    } finally {
      this.startNext();
    }
  }

  private enqueue(client: string, start: () => void): void {
    const line = this.waiting.get(client);
    if (line) line.push(start);
    else this.waiting.set(client, [start]);
  }

  private startNext(): void {
    for (const [client, line] of this.waiting) {
      // A Map keeps insertion order, so putting the client back sends it to the end of the round.
      this.waiting.delete(client);
      if (line.length > 1) this.waiting.set(client, line);
      line.shift()?.();
      return;
    }
    this.running--;
  }
}
