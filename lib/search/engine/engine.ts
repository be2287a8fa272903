import type { Contest } from "../../quality/contest.ts";
import { toNumber } from "../../ballots/fraction.ts";
import { gridOf, ONE } from "../model/grid.ts";
import type { Stage } from "../model/curves.ts";
import { type Model, modelOf } from "../model/model.ts";
import { Arena } from "./arena.ts";
import { type Blocks, layOutBlocks } from "./blocks.ts";
import { WorkerPool, type Buffers, type Threads } from "./worker-pool.ts";
import { instantiate, kernelModule, type Kernels, LANES, MODE, type Mode } from "./kernels.ts";
import type { Sample } from "./sample.ts";

/** No set's Q, in the model's units, exceeds the constant plus the gains of its free candidates. */
export interface Lines {
  readonly constant: number;
  /** In the order of the free candidates. */
  readonly gains: readonly number[];
}

/** A fractional winner set to draw lines at: each free candidate's share of a seat, and how far kinks are smoothed. */
export interface Tangent {
  readonly shares: readonly number[];
  readonly window: number;
}

export interface SweepOptions {
  readonly tangent?: Tangent;
  /** Reads only this sample. */
  readonly sample?: Sample | null;
  readonly mode?: Mode;
  /** Another model on the same grid. */
  readonly model?: Model;
}

/** The constants, and the five rows that lib/search/kernels/curve.ts keeps after them. */
const FIXED_SCRATCH_ROWS = 6;
const MOST_THREADS = 64;
const BALLOTS_FOR_A_THREAD = 1000;

/** The ballots of one contest, laid out once, and the sweeps over them. */
export class Engine {
  readonly arena: Arena;
  readonly blocks: Blocks;
  readonly kernels: Kernels;
  readonly model: Model;
  /** The cost of all sweeps so far, in table look-ups. Unlike a clock, it is the same in every run. */
  work = 0;
  private readonly pool: WorkerPool;
  private readonly buffersByThread: readonly Buffers[];
  private readonly lists: number;
  private readonly stored = new Map<Stage, [slopes: number, totals: number]>();
  private current: Model | null = null;

  constructor(
    readonly contest: Contest,
    threads?: Threads,
  ) {
    const candidates = contest.ballots.candidates.length;
    const usefulThreads = Math.ceil(contest.ballots.counts.length / BALLOTS_FOR_A_THREAD);
    const threadCount = Math.max(1, Math.min(threads?.count ?? 1, usefulThreads, MOST_THREADS));
    const compiledKernels = kernelModule(threadCount > 1);
    const arena = (this.arena = new Arena(threadCount > 1));
    this.model = modelOf(contest, gridOf(contest));
    const blocks = (this.blocks = layOutBlocks(arena, contest.ballots, this.model));
    this.lists = arena.allocate(12 * candidates);
    const scratchRows = FIXED_SCRATCH_ROWS + 2 * (blocks.sparseValues ? candidates : blocks.mostRanks);
    this.buffersByThread = Array.from({ length: threadCount }, () => ({
      sums: arena.allocate(8 * (candidates + 1)),
      scratch: arena.allocate(8 * LANES * scratchRows),
    }));
    this.kernels = instantiate(compiledKernels, arena.memory);
    const { rankBytes, mostRanks, sparseValues, columns, directory } = blocks;
    this.kernels.describeBallots(candidates, rankBytes, mostRanks, columns, directory);
    if (sparseValues) {
      const ranksOfCells = Array.from({ length: this.model.grid.cells + 1 }, (_, cell) =>
        sparseValues.findLastIndex((value) => value <= cell * ONE),
      );
      this.kernels.describeLadder(arena.storeInt32(sparseValues), arena.storeInt32(ranksOfCells));
    }
    this.pool = new WorkerPool(arena, compiledKernels, this.kernels, this.buffersByThread, threads);
  }

  /** What drawing lines costs for one ballot. */
  costOfLines(chosen: number, free: number): number {
    return 12 * Math.min(this.blocks.mostRanks, 20) + 2 * chosen + 1.5 * free;
  }

  /** With no tangent, the constant is the Q of the chosen, and a gain is what that candidate alone would add. */
  sweep(chosen: readonly number[], free: readonly number[], options: SweepOptions = {}): Lines {
    const { tangent, sample, mode = MODE.lines, model = this.model } = options;
    const blocks = sample?.blocks ?? this.blocks.count;
    const counts = sample?.counts ?? this.blocks.counts;
    if (model !== this.current) this.use(model);
    const { int32, float64 } = this.arena;
    let at = this.lists / 4;
    for (const candidate of chosen) int32[at++] = candidate;
    for (const candidate of free) int32[at++] = candidate;
    for (let i = 0; i < free.length; i++) int32[at++] = tangent ? tangent.shares[i] : 0;
    for (const { sums } of this.buffersByThread) for (let i = 0; i <= free.length; i++) float64[sums / 8 + i] = 0;

    const cost = mode === MODE.states ? chosen.length + free.length : this.costOfLines(chosen.length, free.length);
    this.kernels.describeSweep(mode, counts, this.lists, chosen.length, free.length, tangent?.window ?? ONE / 2);
    this.work += blocks * LANES * cost;
    this.pool.sweep(blocks, blocks * LANES * cost);

    const gains: number[] = [];
    for (let i = 1; i <= free.length; i++) gains.push(this.sumAt(i));
    return { constant: this.sumAt(0), gains };
  }

  close(): void {
    this.pool.close();
  }

  private sumAt(index: number): number {
    let sum = 0;
    for (const { sums } of this.buffersByThread) sum += this.arena.float64[sums / 8 + index];
    return sum;
  }

  private use(model: Model): void {
    const delta = toNumber(this.contest.rules.delta);
    this.kernels.describeStages(...this.addressesOf(model.layers), ...this.addressesOf(model.curve));
    this.kernels.describeUnits(model.grid.top, model.seats, model.layerDivisor, model.divisor, delta);
    this.current = model;
  }

  private addressesOf(stage: Stage | null): [slopes: number, totals: number] {
    if (!stage) return [0, 0];
    let addresses = this.stored.get(stage);
    if (!addresses) {
      // The kernels read up to two slopes before the first.
      const padding = this.arena.storeFloat64(Array(8).fill(stage.slopes[0]));
      this.arena.storeFloat64(stage.slopes);
      addresses = [padding + 64, this.arena.storeFloat64(stage.totals)];
      this.stored.set(stage, addresses);
    }
    return addresses;
  }
}
