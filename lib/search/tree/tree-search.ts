// Branch and bound over one subtree.
import type { LinesAt, Step } from "../../audit/proof/format.ts";
import { type Choice, narrowed } from "../../quality/choice.ts";
import { complete, effortOf } from "../../quality/quotas/completion.ts";
import { limitsOf } from "../../quality/quotas/limits.ts";
import type { Clock } from "../clock.ts";
import type { Lines, Tangent } from "../engine/engine.ts";
import { LANES } from "../engine/kernels.ts";
import { ONE } from "../model/grid.ts";
import { BAR_GAP } from "../model/units.ts";
import type { Prepared } from "../prepared.ts";
import { descendingOrder, logChoose } from "../sets.ts";
import type { Standings } from "../standings.ts";
import { leastDoubtful, middleClone, mostDoubtful, pouredShares } from "./branching.ts";
import { costOfEnumerating, enumerate } from "./enumerate.ts";
import { closeByExactGains } from "./exact-gains.ts";
import {
  choiceOf,
  flatten,
  type Node,
  orderClones,
  type ProofTree,
  type SearchNode,
  searchNodeOf,
  type Trace,
} from "./node.ts";
import { probe } from "./probing.ts";
import { type Bound, boundWithin, obeyQuotas } from "./quota-bounds.ts";
import { copyOf, type Position, relax, type Relaxation, seatGainOf, startingPosition } from "./relax.ts";
import {
  type Base,
  baseOf,
  type Count,
  lastShareOf,
  limitsAfter,
  linesAtBase,
  nextWholeCount,
  openCounts,
} from "./twins.ts";
import { WaitingNodes } from "./waiting-nodes.ts";

/** A node that costs fewer sweeps than this to enumerate is not worth a bound. */
const SWEEPS_FOR_A_BOUND = 4;
/** The most that one enumerated leaf may cost, in the units of `Engine.work`: some tens of milliseconds. */
const MOST_LEAF_WORK = 1e8;
/** What a sweep costs besides its ballots, counted in ballots. */
const SWEEP_OVERHEAD = 200;
/** Bounds may cost this share of enumerating, on top of half of what they save. On noise they save nothing. */
const SHARE_FOR_BOUNDS = 0.03;
const FREE_SWEEPS = 100;
/** A bound this near the record, as a share of a seat's gain, suggests that sets tie. */
const NEARLY_TIED = 1e-3;

/** Rounding a node's shares costs a sweep, and past the first few nodes seldom beats the record. */
const ROUNDING_INTERVAL = 8;
const ROUNDING_SECONDS = 0.02;

/** Dropping a smaller share of the free candidates saves the search less than the step costs a checker. */
const WORTH_DROPPING = 0.4;

export interface TreeOptions {
  /** Leaves out the bounds from fractional sets. */
  readonly exhaustive: boolean;
  /** The highest bound goes first while fewer nodes than this wait. Past that, the search dives. */
  readonly breadth: number;
  readonly keepsTree: boolean;
}

export class TreeSearch {
  nodes = 0;
  /** The share of the subtree's sets that are in nodes that wait. */
  private unsettled = 1;
  private readonly waiting = new WaitingNodes();
  private readonly diving: Node[] = [];
  private current: Node | null = null;
  private readonly root: Trace = { steps: [], children: [] };
  private readonly logSets: number;
  private readonly ballots: number;
  /** What may still be spent on bounds, for one ballot. */
  private credit: number;

  constructor(
    private readonly prepared: Prepared,
    private readonly standings: Standings,
    start: SearchNode,
    private readonly options: TreeOptions,
  ) {
    const { contest, engine } = prepared;
    const choice = choiceOf(contest.rules, start);
    const position = startingPosition(contest.ballots.candidates.length, standings.record);
    const { counts = [] } = start;
    const quotas = [...contest.rules.quotas, ...counts];
    this.waiting.add({ choice, counts, quotas, bound: engine.model.ceiling, position, trace: this.root });
    this.logSets = logChoose(choice.free.length, choice.seatsLeft) - counts.length * Math.LN2;
    this.ballots = engine.blocks.count * LANES;
    this.credit = SHARE_FOR_BOUNDS * costOfEnumerating(prepared, choice) + FREE_SWEEPS * this.costOfSweep(choice);
  }

  get isFinished(): boolean {
    return this.openNodes.length === 0;
  }

  get settledShare(): number {
    return this.isFinished ? 1 : Math.min(1, Math.max(0, 1 - this.unsettled));
  }

  /** No set of the subtree, nor the record, exceeds this. It is in the model's units. */
  get bound(): number {
    return this.openNodes.reduce((most, { bound }) => Math.max(most, bound), this.standings.bar + BAR_GAP);
  }

  /** Bounds the whole subtree by one sweep, with lines that touch the record. */
  boundAtRecord(): void {
    const [node] = this.waiting.all;
    const { chosen, free, seatsLeft } = node.choice;
    if (!this.prepared.engine.model.isConcave || seatsLeft <= 0 || seatsLeft >= free.length) return;
    const seated = free.filter((candidate) => this.standings.record.includes(candidate)).slice(0, seatsLeft);
    const tangent = { shares: free.map((candidate) => (seated.includes(candidate) ? ONE : 0)), window: ONE / 2 };
    const { bound, stated } = boundOf(node, this.prepared.engine.sweep(chosen, free, { tangent }));
    node.bound = Math.min(node.bound, bound);
    node.trace.steps.push({ kind: "narrow", ...linesAt(free, tangent), ...stated, seat: [], drop: [] });
  }

  /** It closes or splits at least one node, however little time there is. */
  async run(clock: Clock, untilNodes: number = Infinity): Promise<void> {
    while (this.nodes < untilNodes && (this.current = this.takeNext())) {
      await this.settle(this.current, clock);
      this.current = null;
      this.nodes++;
      await clock.breathe();
      if (clock.isUp()) return;
    }
  }

  /** Ends the search: the tree so far, and the nodes that it leaves open. */
  conclude(): { tree: ProofTree; open: { node: SearchNode; bound: number }[] } {
    const open = this.openNodes.map(({ choice, counts, bound, trace }) => {
      const node = searchNodeOf(this.prepared.contest.rules, choice, counts);
      trace.steps.push({ kind: "open", node });
      return { node, bound };
    });
    for (const { bound, trace } of [...this.waiting.all, ...this.diving]) {
      if (bound < this.standings.bar) trace.steps.push({ kind: "open" });
    }
    return { tree: flatten(this.root), open };
  }

  private get openNodes(): Node[] {
    const nodes = [...this.waiting.all, ...this.diving, ...(this.current ? [this.current] : [])];
    return nodes.filter(({ bound }) => bound >= this.standings.bar);
  }

  private takeNext(): Node | null {
    return this.diving.pop() ?? this.waiting.take() ?? null;
  }

  private costOfSweep({ chosen, free }: Choice): number {
    return this.prepared.engine.costOfLines(chosen.length, free.length);
  }

  /** A count is taken to halve its node. */
  private shareOf({ choice: { free, seatsLeft }, counts }: Node): number {
    return Math.exp(logChoose(free.length, seatsLeft) - counts.length * Math.LN2 - this.logSets) || 0;
  }

  private async settle(node: Node, clock: Clock): Promise<void> {
    const { prepared, standings } = this;
    this.unsettled -= this.shareOf(node);
    // The record has overtaken the bound that the node came with.
    if (node.bound < standings.bar) return void node.trace.steps.push({ kind: "open" });
    orderClones(node, prepared.clones);
    if (!obeyQuotas(node)) return;

    const canBound = !this.options.exhaustive && prepared.engine.model.isConcave && this.credit > 0;
    if (!canBound || this.needsNoBound(node.choice)) return this.enumerateOrSplit(node, clock);

    const [workBefore, costBefore] = [prepared.engine.work, costOfEnumerating(prepared, node.choice)];
    const swept = node.choice;
    const relaxed = await relax(prepared, swept, node.quotas, node.position, standings.bar, clock);
    node.bound = Math.min(node.bound, relaxed.bound);
    const triesRounding =
      node.counts.length > 0 || this.nodes < ROUNDING_INTERVAL || this.nodes % ROUNDING_INTERVAL === 0;
    if (triesRounding && node.bound >= standings.bar) this.offerRounded(node);
    const isClosed = this.apply(node, relaxed);
    const saved = costBefore - (isClosed ? 0 : costOfEnumerating(prepared, node.choice));
    this.credit += saved / 10 - (prepared.engine.work - workBefore) / this.ballots;
    if (isClosed || (node.choice.free.length < relaxed.gains.length && !obeyQuotas(node))) return;
    if (this.needsNoBound(node.choice)) return this.enumerateOrSplit(node, clock);

    const { choice } = node;
    const shares = pouredShares(prepared.clones, choice, node.position.shares);
    const open = openCounts(prepared.clones.twins, node);
    if (node.bound - standings.bar > NEARLY_TIED * seatGainOf(relaxed, choice) + this.tieBand(node)) {
      const probed = open.length === 0 && probe(prepared, node, swept, relaxed, standings.bar);
      if (probed) return this.split(node, probed.candidate, false, probed.positions);
      return this.split(node, mostDoubtful(choice.free, shares, prepared.clones.twins, open), false);
    }
    const base = baseOf(choice, node.counts);
    const lines = linesAtBase(prepared.engine, choice, base);
    const verdict = this.tryExactGains(node, base, lines, clock);
    if (verdict === "tied") this.split(node, choice.free[0], true);
    if (verdict !== "loose") return;
    const count = nextWholeCount(open, choice, lines) ?? open.map(lastShareOf).at(0);
    this.split(node, count ?? leastDoubtful(choice.free, shares), true);
  }

  private isSmall(choice: Choice): boolean {
    if (choice.seatsLeft <= 1 || choice.seatsLeft >= choice.free.length) return true;
    const isCheap = costOfEnumerating(this.prepared, choice) <= SWEEPS_FOR_A_BOUND * this.costOfSweep(choice);
    return isCheap && middleClone(this.prepared.clones, choice) === undefined;
  }

  /** Steered by a sample, a bound takes a sweep or two, and no enumeration of two seats or more is as quick. */
  private needsNoBound(choice: Choice): boolean {
    const hasChoice = choice.seatsLeft > 1 && choice.seatsLeft < choice.free.length;
    return this.prepared.sample ? !hasChoice : this.isSmall(choice);
  }

  private enumerateOrSplit(node: Node, clock: Clock): void {
    const { prepared, standings } = this;
    const { choice } = node;
    const hasChoice = choice.seatsLeft > 0 && choice.seatsLeft < choice.free.length;
    // Enumerating clones would score each of their many ties exactly.
    const clone = hasChoice ? middleClone(prepared.clones, choice) : undefined;
    if (clone !== undefined) return this.split(node, clone, true);
    const fits = costOfEnumerating(prepared, choice) * (this.ballots + SWEEP_OVERHEAD) <= MOST_LEAF_WORK;
    if ((fits || this.isSmall(choice)) && enumerate(prepared, choice, standings, clock)) {
      node.trace.steps.push({ kind: "enumerate" });
      return;
    }
    // Strong candidates first: the sets without them are the easiest to rule out.
    const lines = prepared.engine.sweep(choice.chosen, choice.free);
    const canClose = hasChoice && prepared.engine.model.isConcave;
    const verdict = canClose ? this.tryExactGains(node, baseOf(choice, []), lines, clock) : "loose";
    if (verdict === "tied") this.split(node, choice.free[0], true);
    if (verdict === "loose") this.split(node, choice.free[descendingOrder(lines.gains)[0]], false);
  }

  /** Tries the set nearest to the node's fractional one. */
  private offerRounded({ choice, quotas, position }: Node): void {
    const { engine, clones } = this.prepared;
    const order = descendingOrder(pouredShares(clones, choice, position.shares));
    const free = order.map((i) => choice.free[i]);
    const set = complete(quotas, { ...choice, free }, effortOf(ROUNDING_SECONDS));
    if (typeof set !== "string" && engine.sweep(set, []).constant >= this.standings.bar) this.standings.offer(set);
  }

  /** Closes the node by its lines, or else settles each candidate for whom they rule out one way. */
  private apply(node: Node, { bound, gains, stated, tangent }: Relaxation): boolean {
    const { free, seatsLeft } = node.choice;
    const spare = bound - this.standings.bar;
    if (spare < 0) {
      node.trace.steps.push({ kind: "bound", ...linesAt(free, tangent), ...stated });
      return true;
    }
    const order = descendingOrder(gains);
    const [lastIn, firstOut] = [gains[order[seatsLeft - 1]], gains[order[seatsLeft]]];
    const seat = free.filter((_, i) => gains[i] - firstOut > spare);
    const drop = free.filter((_, i) => lastIn - gains[i] > spare);
    if (seat.length === 0 && drop.length < WORTH_DROPPING * free.length) drop.length = 0;
    node.trace.steps.push({ kind: "narrow", ...linesAt(free, tangent), ...stated, seat, drop });
    node.choice = narrowed(node.choice, seat, drop);
    return false;
  }

  /** How far above the bar rounding can lift a set that ties with the record. */
  private tieBand({ quotas }: Node): number {
    const { gainError, seats } = this.prepared.engine.model;
    // Each price is rounded too.
    return (seats + 2) * gainError + BAR_GAP + seats * quotas.length;
  }

  /** "tied" means that the gains of single candidates add up to about the record, yet do not close the node. */
  private tryExactGains(node: Node, base: Base, lines: Lines, clock: Clock): "closed" | "tied" | "loose" {
    const { prepared, standings } = this;
    const { bound, stated } = boundOf(node, lines);
    const spare = bound - standings.bar;
    if (spare > this.tieBand(node)) return "loose";
    const step: Step | null =
      spare < 0 && base.floors.length === 0
        ? { kind: "bound", shares: [], window: 1, ...stated }
        : closeByExactGains(prepared, node, base, lines, standings, clock);
    if (step) node.trace.steps.push(step);
    return step ? "closed" : "tied";
  }

  private split(node: Node, on: number | Count, dives: boolean, positions?: readonly Position[]): void {
    const { choice, counts, quotas, bound, position, trace } = node;
    const parts =
      typeof on === "number"
        ? [narrowed(choice, [on], []), narrowed(choice, [], [on])].map((part) => ({ choice: part, counts, quotas }))
        : limitsAfter(on).map((limit) => ({ choice, counts: [...counts, limit], quotas: [...quotas, limit] }));
    // A spread would give the nodes many hidden shapes, and make every read of them slow.
    const children = parts.map(({ choice, counts, quotas }, side) => ({
      choice,
      counts,
      quotas,
      bound,
      position: positions?.[side] ?? copyOf(position),
      trace: { steps: [], children: [] },
    }));
    trace.steps.push(
      typeof on === "number"
        ? { kind: "branch", candidate: on }
        : { kind: "count", group: on.group, atLeast: on.atLeast },
    );
    if (this.options.keepsTree) trace.children = children.map((child) => child.trace);
    this.unsettled += this.shareOf(node);
    if (dives || this.waiting.size + 2 > this.options.breadth || this.diving.length > 0) {
      this.diving.push(...children.toReversed());
    } else {
      for (const child of children) this.waiting.add(child);
    }
  }
}

function boundOf({ choice, quotas }: Node, lines: Lines): Bound {
  return boundWithin(lines, choice.seatsLeft, limitsOf(quotas, choice));
}

function linesAt(free: readonly number[], { shares, window }: Tangent): LinesAt {
  return { shares: free.flatMap((candidate, i) => (shares[i] > 0 ? [[candidate, shares[i]] as const] : [])), window };
}
