import TinyQueue from "tinyqueue";
import type { Node } from "./node.ts";

interface Waiting {
  readonly node: Node;
  readonly arrival: number;
}

/** The highest bound leaves first, and among equals the earliest. A bound may change only while its node waits alone. */
export class WaitingNodes {
  private arrivals = 0;
  private readonly queue = new TinyQueue<Waiting>([], (a, b) => b.node.bound - a.node.bound || a.arrival - b.arrival);

  get size(): number {
    return this.queue.length;
  }

  /** In no useful order. */
  get all(): Node[] {
    return this.queue.data.map(({ node }) => node);
  }

  add(node: Node): void {
    this.queue.push({ node, arrival: this.arrivals++ });
  }

  take(): Node | undefined {
    return this.queue.pop()?.node;
  }
}
