import type { Contest } from "../contest.ts";
import type { Fraction } from "../../ballots/fraction.ts";
import type { Rules, WinnerSet } from "../rules.ts";
import type { Quality } from "../value.ts";

/** One voter's share of Q in floats: curve(Σ weights[j] × their j-th highest score). For hints and search only. */
export interface FloatModel {
  readonly weights: readonly number[];
  readonly curve: (x: number) => number;
  /** Whether curve(x) is x. */
  readonly isLinear: boolean;
}

type Column =
  | "place"
  | "sum"
  | "divisor"
  | "quotient"
  | "total"
  | "voters"
  | "psi"
  | "product"
  | "start"
  | "height"
  | "slope"
  | "excess"
  | "share";

/** Q as a table whose last column adds up to it. Cells are plain decimals, with scores mapped onto [0, 1]. */
export interface Workings {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly string[])[];
  /** How many totals the last row stands for, if the table was cut. */
  readonly rarerTotals?: number;
}

/** All that differs between rules. A set may hold fewer winners than there are seats. */
export interface Formula {
  /** Whether Q is a fraction, so that only equal values tie. */
  readonly isRational: boolean;
  /** A_1..A_W: what a voter's highest score among the winners is multiplied by, then their second, and so on. */
  weights(rules: Rules): readonly Fraction[];
  score(contest: Contest, winners: WinnerSet): Quality;
  floatModel(rules: Rules): FloatModel;
  /** A table that has no natural end is cut to `mostRows`, with one last row for the rest. */
  workings(contest: Contest, winners: WinnerSet, mostRows: number): Workings;
}
