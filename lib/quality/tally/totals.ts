import { blankLevel } from "../../ballots/ballots.ts";
import { columnsOf, type Contest } from "../contest.ts";
import { lcm } from "../../ballots/fraction.ts";
import type { WinnerSet } from "../rules.ts";
import { HIGHEST_BYTE_TOTAL, tallyByteColumns } from "./by-byte-columns.ts";
import { BLOCK, rowSummer } from "./row-sums.ts";

/** `counts[i]` voters have `numerators[i] / denominator` as Δ plus their total. A value may have several rows. */
export interface Totals {
  readonly denominator: bigint;
  readonly numerators: bigint[];
  readonly counts: number[];
}

/** The most cells in a tally by (which means the voter left blank, the sum of their other levels). */
const LARGEST_DENSE_TALLY = 1 << 22;
/** Means are looked up in tables of every subset of this many. */
const MEANS_A_TABLE = 10;

/** Tallies the voters by their exact total score for the winners. */
export function tallyTotals(contest: Contest, winners: WinnerSet): Totals {
  const { ballots, rules, blankValues } = contest;
  const steps = BigInt(ballots.scale.steps);
  const denominator = winners.reduce((common, winner) => lcm(common, blankValues[winner].d), lcm(steps, rules.delta.d));
  const step = denominator / steps;
  const blanks = winners.map((winner) => blankValues[winner].n * (denominator / blankValues[winner].d));
  const offScale = winners.map((_, place) => place).filter((place) => blanks[place] % step !== 0n);
  const blankLevels = blanks.map((score) => (score % step === 0n ? Number(score / step) : 0));
  const blank = blankLevel(ballots.scale);
  const plan: Plan = {
    step,
    delta: rules.delta.n * (denominator / rules.delta.d),
    span: winners.length * ballots.scale.steps + 1,
    offScale,
    means: offScale.map((place) => blanks[place]),
    levelAt: (place, level) => (level === blank ? blankLevels[place] : level),
  };
  const cells = plan.span * 2 ** offScale.length;
  const isDense = cells <= Math.min(LARGEST_DENSE_TALLY, 1024 + 64 * ballots.counts.length);
  return { denominator, ...(isDense ? tallyDensely : tallySparsely)(contest, winners, plan) };
}

interface Plan {
  /** One level, and Δ, over the common denominator. */
  readonly step: bigint;
  readonly delta: bigint;
  /** One more than the highest sum of levels. */
  readonly span: number;
  /** The places of the winners whose blank counts as a mean between two levels, and those means. */
  readonly offScale: readonly number[];
  readonly means: readonly bigint[];
  /** The level that a cell counts as, leaving those means out. */
  readonly levelAt: (place: number, level: number) => number;
}

type Rows = Omit<Totals, "denominator">;

/** The sum of each subset of `means`, plus `base`, indexed by the subset's bits. */
function subsetSums(means: readonly bigint[], base: bigint): bigint[] {
  const sums = [base];
  for (const mean of means)
    for (let subset = 0, size = sums.length; subset < size; subset++) sums.push(sums[subset] + mean);
  return sums;
}

/** The voters at `span` × (the subset of the means that they left blank) + the sum of their other levels. */
function tallyRows({ ballots }: Contest, winners: WinnerSet, plan: Plan): Uint32Array {
  const { span, offScale } = plan;
  const blank = blankLevel(ballots.scale);
  const sumBlock = rowSummer(ballots, winners, (place, level) =>
    level === blank && offScale.includes(place) ? span * 2 ** offScale.indexOf(place) : plan.levelAt(place, level),
  );
  const tally = new Uint32Array(span * 2 ** offScale.length);
  const cells = new Float64Array(BLOCK);
  for (let first = 0; first < ballots.counts.length; first += BLOCK) {
    addVoters(cells, sumBlock(first, cells), ballots.counts, first, tally);
  }
  return tally;
}

function tallyDensely(contest: Contest, winners: WinnerSet, plan: Plan): Rows {
  const { span } = plan;
  const bytes = span <= HIGHEST_BYTE_TOTAL + 1 && columnsOf(contest)?.bytes;
  const tally = bytes ? tallyByteColumns(bytes, contest.ballots.counts, winners) : tallyRows(contest, winners, plan);
  const rows: Rows = { numerators: [], counts: [] };
  const levelSums: bigint[] = [];
  subsetSums(plan.means, plan.delta).forEach((base, subset) => {
    for (let levels = 0; levels < span; levels++) {
      const count = tally[subset * span + levels];
      if (count === 0) continue;
      rows.numerators.push(base + (levelSums[levels] ??= BigInt(levels) * plan.step));
      rows.counts.push(count);
    }
  });
  return rows;
}

function addVoters(cells: Float64Array, length: number, counts: Uint32Array, first: number, tally: Uint32Array): void {
  for (let i = 0; i < length; i++) tally[cells[i] | 0] += counts[first + i];
}

function tallySparsely({ ballots }: Contest, winners: WinnerSet, plan: Plan): Rows {
  const blank = blankLevel(ballots.scale);
  const sumLevels = rowSummer(ballots, winners, plan.levelAt);
  const tables = Array.from({ length: Math.ceil(plan.means.length / MEANS_A_TABLE) }, (_, index) => {
    const range = [index * MEANS_A_TABLE, (index + 1) * MEANS_A_TABLE];
    const columns = plan.offScale.slice(...range).map((place) => winners[place]);
    return {
      sums: subsetSums(plan.means.slice(...range), 0n),
      findSubsets: rowSummer(ballots, columns, (place, level) => (level === blank ? 1 << place : 0)),
    };
  });

  const tally = new Map<bigint, number>();
  const sums = new Float64Array(BLOCK);
  const totals: bigint[] = [];
  for (let first = 0; first < ballots.counts.length; first += BLOCK) {
    const length = sumLevels(first, sums);
    for (let i = 0; i < length; i++) totals[i] = plan.delta + BigInt(sums[i]) * plan.step;
    for (const table of tables) {
      table.findSubsets(first, sums);
      for (let i = 0; i < length; i++) if (sums[i] > 0) totals[i] += table.sums[sums[i]];
    }
    for (let i = 0; i < length; i++) tally.set(totals[i], (tally.get(totals[i]) ?? 0) + ballots.counts[first + i]);
  }
  return { numerators: [...tally.keys()], counts: [...tally.values()] };
}
