interface Waiting {
  readonly places: number;
  start(): void;
}

/**
 * Runs tasks in `width` places, and takes its clients in turn, so that one client's backlog costs
 * another at most one turn's wait.
 */
export class FairQueue {
  private readonly waiting = new Map<string, Waiting[]>();
  private taken = 0;

  constructor(private readonly width: number) {}

  backlogOf(client: string): number {
    return this.waiting.get(client)?.length ?? 0;
  }

  async run<T>(client: string, task: () => Promise<T>, places = 1): Promise<T> {
    await new Promise<void>((start) => {
      const line = this.waiting.get(client) ?? [];
      line.push({ places, start });
      this.waiting.set(client, line);
      this.startWhatFits();
    });
    try {
      return await task();
    } finally {
      this.taken -= places;
      this.startWhatFits();
    }
  }

  private startWhatFits(): void {
    for (const [client, line] of this.waiting) {
      if (this.taken + line[0].places > this.width) return;
      const [next] = line.splice(0, 1);
      // A Map keeps insertion order, so putting the client back sends it to the end of this very round.
      this.waiting.delete(client);
      if (line.length > 0) this.waiting.set(client, line);
      this.taken += next.places;
      next.start();
    }
  }
}
