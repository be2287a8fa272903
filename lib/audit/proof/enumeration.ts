// Goes through all the sets of a node. Lines only pass over sets that are clearly worse than the winners.
import type { Claim } from "./claim.ts";
import { drawLines, type Lines, NO_SHARES } from "./lines.ts";
import type { Node } from "./node.ts";
import type { QuotaRules } from "./quota-rules.ts";
import type { RankedBallots } from "./ranked-ballots.ts";
import { demand } from "../message.ts";
import { CELL, type WholeRule } from "./whole-rule.ts";

const MOST_SETS = 10_000_000n;

/** A quicker way to a node's lines, or null where it has none. The verifier uses none. */
export type Shortcut = (ballots: RankedBallots, rule: WholeRule, node: Node) => Lines | null;

export function countSets(n: number, k: number): bigint {
  let sets = 1n;
  for (let j = 0; j < k; j++) sets = (sets * BigInt(n - j)) / BigInt(j + 1);
  return sets;
}

export class Enumeration {
  constructor(
    private readonly ballots: RankedBallots,
    private readonly rule: WholeRule,
    private readonly quotas: QuotaRules,
    private readonly claim: Claim,
    private readonly checkTime: () => void,
    private readonly shortcut?: Shortcut,
  ) {}

  check(node: Node): void {
    const { chosen, free, seatsLeft } = node;
    if (seatsLeft < 0 || seatsLeft > free.length) return;
    demand(countSets(free.length, seatsLeft) <= MOST_SETS, "stepTooManySets");
    if (seatsLeft > 0 && seatsLeft < free.length) return this.visit(node);
    const only = seatsLeft === 0 ? chosen : [...chosen, ...free];
    const { constant } = drawLines(this.ballots, this.rule, { chosen: only, free: [] }, NO_SHARES);
    if (constant >= this.claim.bar) this.claim.mustWithstand(only);
  }

  private linesOf(node: Node): Lines {
    const { ballots, rule } = this;
    const { free, seatsLeft } = node;
    const quick = this.shortcut?.(ballots, rule, node);
    if (quick) return quick;
    if (seatsLeft > 1 && !rule.isConcave) return { constant: Infinity, gains: free.map(() => 0) };
    const shares = free.map((candidate) => [candidate, Math.floor((seatsLeft * CELL) / free.length)] as const);
    return drawLines(ballots, rule, node, seatsLeft > 1 ? { shares, window: CELL / 4 } : NO_SHARES);
  }

  private visit(node: Node): void {
    this.checkTime();
    const { chosen, seatsLeft } = node;
    const free = this.quotas.admit(node);
    if (free.length < seatsLeft) return;
    const { bar } = this.claim;
    const { constant, gains } = this.linesOf({ chosen, free, seatsLeft });
    const ranked = free.map((candidate, i) => ({ candidate, gain: gains[i] })).sort((a, b) => b.gain - a.gain);
    // Each round takes the sets whose highest ranked member is `first`.
    for (let first = 0; first + seatsLeft <= ranked.length; first++) {
      const allButLast = ranked.slice(first, first + seatsLeft - 1).reduce((sum, { gain }) => sum + gain, constant);
      if (allButLast + ranked[first + seatsLeft - 1].gain < bar) return;
      const withFirst = [...chosen, ranked[first].candidate];
      if (seatsLeft === 1) {
        this.claim.mustWithstand(withFirst);
        continue;
      }
      const later = ranked.slice(first + 1).filter(({ gain }) => allButLast + gain >= bar);
      this.visit({ chosen: withFirst, free: later.map(({ candidate }) => candidate), seatsLeft: seatsLeft - 1 });
    }
  }
}
