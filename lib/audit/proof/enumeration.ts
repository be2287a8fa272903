// Goes through all the sets of a node. Lines only pass over sets that are clearly worse than the winners.
import type { Claim } from "./claim.ts";
import { drawLines, type Lines, NO_SHARES } from "./lines.ts";
import type { Node } from "./node.ts";
import type { QuotaRules } from "./quota-rules.ts";
import type { RankedBallots } from "./ranked-ballots.ts";
import { demand } from "../message.ts";
import { countSets, ScoreStates } from "./score-states.ts";
import { CELL, type WholeRule } from "./whole-rule.ts";

const MOST_SETS = 10_000_000n;
/** Building the states takes about as long as drawing this many ballots' lines. */
const LINES_BEFORE_STATES = 400_000;

export class Enumeration {
  private linesDrawn = 0;
  /** Undefined until they are worth building. */
  private states: ScoreStates | null | undefined;

  constructor(
    private readonly ballots: RankedBallots,
    private readonly rule: WholeRule,
    private readonly quotas: QuotaRules,
    private readonly claim: Claim,
    private readonly checkTime: () => void,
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
    const { chosen, free, seatsLeft } = node;
    const fromStates = this.states?.lines(chosen, free, seatsLeft);
    if (fromStates) return fromStates;
    if (seatsLeft > 1 && !rule.isConcave) return { constant: Infinity, gains: free.map(() => 0) };

    // A few sweeps over many ballots do not pay for the states.
    this.linesDrawn += Math.min(ballots.counts.length, LINES_BEFORE_STATES / 20);
    if (this.states === undefined && this.linesDrawn > LINES_BEFORE_STATES)
      this.states = ScoreStates.build(ballots, rule);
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
