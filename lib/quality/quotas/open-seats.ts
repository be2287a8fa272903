import { type Choice, narrowed } from "../choice.ts";
import type { WinnerSet } from "../rules.ts";
import { complete, effortOf } from "./completion.ts";
import { joinable, quotaKind } from "./limits.ts";
import { type Constraints, demandValidSet } from "./valid-sets.ts";

/** More than the rules had when they were accepted, so that a search always starts. */
const STARTING_SECONDS = 10;
const STEP_SECONDS = 0.1;

/**
 * Fills the seats one decision at a time, and never runs into a dead end: it keeps one allowed set that agrees with
 * every decision so far, and takes a decision only if there is such a set afterwards too.
 */
export class OpenSeats {
  /** Its free candidates are in the order of the lot. */
  choice: Choice;
  private wayOut: WinnerSet;

  /** Throws an InputError if the rules allow no set. */
  constructor(private readonly rules: Constraints) {
    const { seats, lot, require, exclude } = rules;
    this.wayOut = demandValidSet(rules, [], STARTING_SECONDS);
    this.choice = narrowed({ chosen: [], free: lot, seatsLeft: seats }, require, exclude);
  }

  /** The free candidates who are worth trying for the next seat. */
  get eligible(): readonly number[] {
    return joinable(this.rules.quotas, this.choice);
  }

  /** Seats a free candidate if the set can then still be completed. If not, they are no longer free. */
  trySeat(candidate: number): void {
    const { choice, wayOut } = this;
    if (!choice.free.includes(candidate) || this.moveTo(narrowed(choice, [candidate], []))) return;
    const { quotas } = this.rules;
    const kind = quotaKind(quotas, candidate);
    const alike = choice.free.filter((other) => quotaKind(quotas, other) === kind && !wayOut.includes(other));
    this.choice = narrowed(choice, [], alike);
  }

  /** Drops a free candidate if the set can be completed without them. If not, they are seated. */
  tryDrop(candidate: number): void {
    if (!this.moveTo(narrowed(this.choice, [], [candidate]))) this.choice = narrowed(this.choice, [candidate], []);
  }

  /** Fills every seat in one go, leaning to the first of `preferred`, which lists the free candidates. */
  fill(preferred: readonly number[]): WinnerSet {
    const found = complete(this.rules.quotas, { ...this.choice, free: preferred }, effortOf(STEP_SECONDS));
    return typeof found === "string" ? this.wayOut : found;
  }

  private moveTo(choice: Choice): boolean {
    const isHeld = new Set(this.wayOut);
    const held = choice.free.filter((candidate) => isHeld.has(candidate));
    if (held.length !== choice.seatsLeft || !choice.chosen.every((candidate) => isHeld.has(candidate))) {
      const free = [...held, ...choice.free.filter((candidate) => !isHeld.has(candidate))];
      const found = complete(this.rules.quotas, { ...choice, free }, effortOf(STEP_SECONDS));
      if (typeof found === "string") return false;
      this.wayOut = found;
    }
    this.choice = choice;
    return true;
  }
}
