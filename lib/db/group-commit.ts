// Group commit. Writers take turns at one lock and each turn waits for the disk, so those that arrive during one
// transaction share the next.
import { setTimeout as sleep } from "node:timers/promises";
import { isDatabaseUnavailable } from "./unavailable.ts";

const MAX_BATCH = 200;
/** In a rush, this pause between transactions lets each carry several items. */
const GATHERING_MS = 50;
/** It grows with the rush, so that a few senders who each wait for their answer are hardly held up. */
const GATHERING_MS_EACH = 8;

interface Waiting<Item, Result> {
  readonly item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/** Gives one result for each item, in order. */
type Commit<Item, Result> = (items: Item[]) => Promise<Result[]>;

export class GroupCommit<Item, Result> {
  private readonly lines = new Map<string, Waiting<Item, Result>[]>();

  /** Settles only once the item is durable, or is known not to be acknowledged. One `key` has one `commit`. */
  add(key: string, item: Item, commit: Commit<Item, Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const line = this.lines.get(key);
      if (line) line.push({ item, resolve, reject });
      else void this.drain(key, [{ item, resolve, reject }], commit);
    });
  }

  isBusy(key: string): boolean {
    return this.lines.has(key);
  }

  private async drain(key: string, line: Waiting<Item, Result>[], commit: Commit<Item, Result>): Promise<void> {
    this.lines.set(key, line);
    while (line.length > 0) {
      const batch = line.splice(0, MAX_BATCH);
      try {
        const results = await commit(batch.map(({ item }) => item));
        batch.forEach(({ resolve }, at) => resolve(results[at]));
      } catch (error) {
        // Those behind would each wait as long again to learn the same.
        if (isDatabaseUnavailable(error)) batch.push(...line.splice(0));
        for (const { reject } of batch) reject(error);
      }
      const pause = Math.min(GATHERING_MS, GATHERING_MS_EACH * (batch.length + line.length - 1));
      if (pause > 0 && line.length < MAX_BATCH) await sleep(pause);
    }
    this.lines.delete(key);
  }
}
