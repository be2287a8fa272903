// Walks the tree. Each step takes the next node that waits, and must account for every set in it.
import type { Contest } from "../../quality/contest.ts";
import { compareFractions, type Fraction, fraction } from "../../ballots/fraction.ts";
import type { Quality } from "../../quality/value.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import { Claim } from "./claim.ts";
import { Enumeration, type Shortcut } from "./enumeration.ts";
import { drawLines } from "./lines.ts";
import type { LimitedNode, Node } from "./node.ts";
import { type Bound, boundWith, type QuotaRules, wholeMultipliers } from "./quota-rules.ts";
import { rankBallots, type RankedBallots } from "./ranked-ballots.ts";
import { CodedError, demand, reasonOf, say } from "../message.ts";
import type { LinesAt, Step, StepOf } from "./format.ts";
import { CELL, termFor, type WholeRule, wholeRule } from "./whole-rule.ts";

/** On the way down to any one node. */
const MOST_COUNTS = 2000;

/** `bound` is the lowest of the bounds drawn on the way down to the node. */
interface BoundedNode extends LimitedNode {
  readonly bound: number;
}

function settled(node: BoundedNode, seat: readonly number[], drop: readonly number[]): BoundedNode {
  const gone = new Set([...seat, ...drop]);
  const free = node.free.filter((candidate) => !gone.has(candidate));
  demand(free.length + seat.length + drop.length === node.free.length, "stepNotFree");
  return { ...node, chosen: [...node.chosen, ...seat], free, seatsLeft: node.seatsLeft - seat.length };
}

function demandChoice({ free, seatsLeft }: Node): void {
  demand(seatsLeft > 0 && seatsLeft < free.length, "stepNoChoice");
}

/** The node with those seated and dropped for whom the other way would put the bound below the bar. */
function narrowed(
  node: BoundedNode,
  { seat, drop }: StepOf<"narrow" | "force">,
  lines: Bound<number | bigint>,
  bar: bigint,
): BoundedNode {
  const rest = settled(node, seat, drop);
  const { bound, gains, lastIn, firstOut } = lines;
  const gainOf = (candidate: number): bigint => BigInt(gains[node.free.indexOf(candidate)]);
  for (const candidate of seat) demand(bound - gainOf(candidate) + firstOut < bar, "stepSeats");
  for (const candidate of drop) demand(bound - lastIn + gainOf(candidate) < bar, "stepDrops");
  return rest;
}

/** What `boundWith` gives for no multipliers. Plain numbers sort several times faster. */
function plainBound({ seatsLeft }: Node, constant: number, gains: readonly number[]): Bound<number | bigint> {
  const falling = new Float64Array(gains).sort().reverse();
  let bound = BigInt(constant);
  for (let i = 0; i < seatsLeft; i++) bound += BigInt(falling[i]);
  return { gains, lastIn: BigInt(falling[seatsLeft - 1]), firstOut: BigInt(falling[seatsLeft]), bound };
}

export class StepChecker {
  private readonly rule: WholeRule;
  private readonly ballots: RankedBallots;
  private readonly claim: Claim;
  private readonly enumeration: Enumeration;
  private readonly provenClones = new Set<string>();
  private readonly provenAlike = new Set<string>();
  /** The highest bound of any node left open. */
  private openBound: number | null = null;

  constructor(
    private readonly contest: Contest,
    private readonly quotas: QuotaRules,
    winners: WinnerSet,
    private readonly checkTime: () => void,
    shortcut?: Shortcut,
  ) {
    this.rule = wholeRule(contest);
    this.ballots = rankBallots(contest, this.rule.top);
    this.claim = new Claim(contest, quotas, winners, this.rule.unitsPerQ, checkTime);
    this.enumeration = new Enumeration(this.ballots, this.rule, quotas, this.claim, checkTime, shortcut);
  }

  check(
    steps: readonly Step[],
    takes: (step: number) => boolean,
  ): { quality: Quality; optimal: boolean; upperBound: string } {
    const { seats, lot, require, exclude } = this.contest.rules;
    const bound = this.contest.ballots.voters * termFor(this.rule, Array(seats).fill(this.rule.top));
    const waiting = [
      settled({ chosen: [], free: lot, seatsLeft: seats, limits: this.quotas.quotas, bound }, require, exclude),
    ];
    // The bound of an open node needs every line above it.
    const needsAll = steps.some(({ kind }) => kind === "open");
    steps.forEach((step, index) => {
      const node = waiting.pop();
      demand(node !== undefined, "proofSurplusStep", { step: index + 1 });
      try {
        this.checkTime();
        const remainder = needsAll || takes(index) ? this.remainderAfter(step, node) : this.passOver(step, node);
        waiting.push(...remainder.reverse());
      } catch (error) {
        throw new CodedError(say("proofStepFails", { step: index + 1, kind: step.kind, cause: reasonOf(error) }));
      }
    });
    demand(waiting.length === 0, "proofLeafMissing");
    const { quality } = this.claim;
    return { quality, optimal: this.openBound === null, upperBound: this.claim.upperBound(this.openBound) };
  }

  /** The same nodes as `remainderAfter`, without the sweeps that justify them. */
  private passOver(step: Step, node: BoundedNode): BoundedNode[] {
    if (step.kind === "narrow" || step.kind === "force") return [settled(node, step.seat, step.drop)];
    return ["branch", "count", "clones"].includes(step.kind) ? this.remainderAfter(step, node) : [];
  }

  /** The nodes that the step leaves to later steps. */
  private remainderAfter(step: Step, node: BoundedNode): BoundedNode[] {
    const { bar } = this.claim;
    switch (step.kind) {
      case "branch":
        return [settled(node, [step.candidate], []), settled(node, [], [step.candidate])];
      case "count":
        return this.splitByCount(node, step.group, step.atLeast);
      case "clones":
        return [this.withClonesInOrder(node, step.group)];
      case "narrow": {
        const lines = this.linesOf(node, step);
        return [narrowed({ ...node, bound: Math.min(node.bound, Number(lines.bound)) }, step, lines, BigInt(bar))];
      }
      case "force":
        return [narrowed(node, step, this.quotasAlone(node, step), 0n)];
      case "bound":
        demand(this.linesOf(node, step).bound < bar, "stepBound");
        return [];
      case "clash":
        demand(this.quotasAlone(node, step).bound < 0n, "stepNoClash");
        return [];
      case "gains":
        this.demandBoundable(node);
        for (const floor of step.floors ?? []) {
          demand(floor < node.limits.length, "stepFloorUnknown");
          this.demandScoredAlike(node.limits[floor].members);
        }
        this.claim.mustWithstandExactGains(node, step);
        return [];
      case "enumerate":
        this.enumeration.check(node);
        return [];
      case "open":
        if (node.bound >= bar) this.openBound = Math.max(this.openBound ?? 0, node.bound);
        return [];
    }
  }

  private splitByCount(node: BoundedNode, members: readonly number[], atLeast: number): BoundedNode[] {
    for (const member of members) demand(member < this.contest.rules.lot.length, "stepGroup");
    demand(node.limits.length - this.quotas.quotas.length < MOST_COUNTS, "stepTooDeep");
    return [
      { ...node, limits: [...node.limits, { members, min: atLeast, max: null }] },
      { ...node, limits: [...node.limits, { members, min: 0, max: atLeast - 1 }] },
    ];
  }

  private demandBoundable(node: Node): void {
    demand(this.rule.isConcave, "stepNotConcave");
    demandChoice(node);
  }

  /** With every set worth 0 in itself, a bound below 0 leaves none that meets the quotas. */
  private quotasAlone(node: LimitedNode, { multipliers }: StepOf<"force" | "clash">): Bound {
    demandChoice(node);
    return boundWith(
      node,
      0n,
      node.free.map(() => 0n),
      wholeMultipliers(multipliers),
    );
  }

  private linesOf(node: LimitedNode, at: LinesAt): Bound<number | bigint> {
    this.demandBoundable(node);
    const { free, seatsLeft } = node;
    const isFree = new Set(free);
    for (const [c, share] of at.shares) demand(isFree.has(c) && share > 0 && share <= CELL, "stepShare");
    demand(at.shares.reduce((sum, [, share]) => sum + share, 0) <= seatsLeft * CELL, "stepShares");

    const { constant, gains } = drawLines(this.ballots, this.rule, node, at);
    demand(Number.isSafeInteger(constant) && gains.every(Number.isSafeInteger), "stepOverflow");
    if (!at.multipliers) return plainBound(node, constant, gains);
    return boundWith(node, BigInt(constant), gains.map(BigInt), wholeMultipliers(at.multipliers));
  }

  /** The best set never holds a clone without every earlier one: swapping them would keep Q and win by lot. */
  private withClonesInOrder(node: BoundedNode, group: readonly number[]): BoundedNode {
    if (!this.provenClones.has(group.join())) this.demandClones(group);
    this.provenClones.add(group.join());
    const [chosen, free] = [new Set(node.chosen), new Set(node.free)];
    const afterLastChosen = group.findLastIndex((member) => chosen.has(member)) + 1;
    const firstRejected = group.findIndex((member) => !chosen.has(member) && !free.has(member));
    const seat = group.slice(0, afterLastChosen);
    const drop = firstRejected < 0 ? [] : group.slice(Math.max(firstRejected, afterLastChosen));
    return settled(
      node,
      seat.filter((member) => free.has(member)),
      drop.filter((member) => free.has(member)),
    );
  }

  private demandClones(group: readonly number[]): void {
    const { rules } = this.contest;
    const inLotOrder = rules.lot.filter(
      (c) => group.includes(c) && !rules.require.includes(c) && !rules.exclude.includes(c),
    );
    demand(inLotOrder.join() === group.join(), "stepClonesOrder");
    for (const member of group) demand(this.quotas.countAlike(member, group[0]), "stepClonesQuota");
    this.demandScoredAlike(group);
  }

  private demandScoredAlike(group: readonly number[]): void {
    if (this.provenAlike.has(group.join())) return;
    this.provenAlike.add(group.join());
    const { ballots, blankValues } = this.contest;
    const { levels, scale, candidates } = ballots;
    const scoreOf = (level: number, c: number): Fraction =>
      level > scale.steps ? blankValues[c] : fraction(level, scale.steps);
    const [first, ...others] = group;
    for (const other of others) {
      this.checkTime();
      for (let row = 0; row < levels.length; row += candidates.length) {
        const [a, b] = [levels[row + first], levels[row + other]];
        if (a === b && a <= scale.steps) continue;
        demand(compareFractions(scoreOf(a, first), scoreOf(b, other)) === 0, "stepClonesScores");
      }
    }
  }
}
