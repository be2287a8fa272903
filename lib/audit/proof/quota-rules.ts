// The quotas, as the checker applies them to a node ("Quotas" in docs/proof-format.md).
import type { GroupLimit } from "../../quality/quotas/quota.ts";
import type { LimitedNode, Node } from "./node.ts";
import { demand } from "../message.ts";
import type { Multiplier } from "./format.ts";

/** No set that meets the quotas is worth more than the constant plus the gains of its free candidates. */
export interface Bound<Gain = bigint> {
  /** In the order of the free candidates. */
  readonly gains: readonly Gain[];
  /** The lowest of the gains that fill the seats, and the highest of the rest. */
  readonly lastIn: bigint;
  readonly firstOut: bigint;
  readonly bound: bigint;
}

export class QuotaRules {
  /** By candidate, the indices of the quotas that count them. */
  private readonly counting: number[][];

  /** In the proof's order, which the multipliers go by. */
  constructor(
    readonly quotas: readonly GroupLimit[],
    candidates: number,
  ) {
    this.counting = Array.from({ length: candidates }, () => []);
    quotas.forEach(({ members }, index) => members.forEach((member) => this.counting[member].push(index)));
  }

  allow(set: readonly number[]): boolean {
    const counts = this.countsOf(set);
    return this.quotas.every(({ min, max }, index) => counts[index] >= min && counts[index] <= (max ?? Infinity));
  }

  countAlike(a: number, b: number): boolean {
    return this.counting[a].join() === this.counting[b].join();
  }

  /** The free candidates, without those who are plainly in no set of the node that meets the quotas. */
  admit({ chosen, free, seatsLeft }: Node): readonly number[] {
    const [seated, standing] = [this.countsOf(chosen), this.countsOf(free)];
    let admitted = free;
    for (const [index, { min, max }] of this.quotas.entries()) {
      const [needed, room] = [min - seated[index], (max ?? Infinity) - seated[index]];
      if (room < 0 || needed > Math.min(seatsLeft, standing[index])) return [];
      if (room === 0) admitted = admitted.filter((c) => !this.counting[c].includes(index));
      if (needed === seatsLeft) admitted = admitted.filter((c) => this.counting[c].includes(index));
    }
    return admitted;
  }

  private countsOf(set: readonly number[]): number[] {
    const counts = this.quotas.map(() => 0);
    if (counts.length > 0) for (const candidate of set) for (const index of this.counting[candidate]) counts[index]++;
    return counts;
  }
}

export function wholeMultipliers(multipliers: readonly Multiplier<number | string>[] = []): Multiplier<bigint>[] {
  return multipliers.map(([index, overMax, underMin]) => [index, BigInt(overMax), BigInt(underMin)]);
}

/**
 * Adds μ × (max − the group's winners) + ν × (the group's winners − min) to a line. That is never negative for a set
 * that meets the quota, so the line stays above it. Big integers, as multipliers may be of any size.
 */
export function boundWith(
  node: LimitedNode,
  constant: bigint,
  ownGains: readonly bigint[],
  multipliers: readonly Multiplier<bigint>[],
): Bound {
  const extras = new Map<number, bigint>();
  for (const [index, overMax, underMin] of multipliers) {
    demand(index < node.limits.length, "stepMultiplier");
    const { min, max, members } = node.limits[index];
    demand(max !== null || overMax === 0n, "stepNoLimit");
    constant += overMax * BigInt(max ?? 0) - underMin * BigInt(min);
    for (const member of members) extras.set(member, (extras.get(member) ?? 0n) + underMin - overMax);
  }
  for (const candidate of node.chosen) constant += extras.get(candidate) ?? 0n;
  const gains = extras.size === 0 ? ownGains : node.free.map((c, i) => ownGains[i] + (extras.get(c) ?? 0n));
  const falling = gains.toSorted((a, b) => (a < b ? 1 : a > b ? -1 : 0));
  const bound = falling.slice(0, node.seatsLeft).reduce((total, gain) => total + gain, constant);
  return { gains, lastIn: falling[node.seatsLeft - 1], firstOut: falling[node.seatsLeft], bound };
}
