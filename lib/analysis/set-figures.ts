import type { Contest } from "../quality/contest.ts";
import { formatShortDecimal } from "../quality/decimal.ts";
import type { Workings } from "../quality/formulas/formula.ts";
import { FORMULAS } from "../quality/formulas/index.ts";
import { formatFraction } from "../ballots/fraction.ts";
import { describeQuality, type Quality, satisfaction, scoreSet } from "../quality/quality.ts";
import type { WinnerSet } from "../quality/rules.ts";

export interface SetFigures {
  readonly winners: WinnerSet;
  readonly q: string;
  readonly qExact: string | null;
  readonly satisfaction: number;
}

export function figuresOf({ ballots, rules }: Contest, winners: WinnerSet, quality: Quality): SetFigures {
  const described = describeQuality(quality);
  return { winners, ...described, satisfaction: satisfaction(rules, ballots.voters, described.q) };
}

/** The exact Q of a set, full or partial. */
export function setFigures(contest: Contest, winners: WinnerSet): SetFigures {
  return figuresOf(contest, winners, scoreSet(contest, winners));
}

export interface Arithmetic extends SetFigures, Workings {
  /** What a blank counts as, in [0, 1], for each winner for whom that is not 0. */
  readonly blanks: readonly { readonly candidate: number; readonly value: string; readonly exact: string }[];
}

/** A set's Q as a table whose last column adds up to it, so that it can be redone in a spreadsheet. */
export function arithmetic(contest: Contest, winners: WinnerSet, mostRows: number = 500): Arithmetic {
  const { rules, blankValues } = contest;
  const blanks = winners
    .filter((candidate) => blankValues[candidate].n !== 0n)
    .map((candidate) => ({
      candidate,
      value: formatShortDecimal(blankValues[candidate]),
      exact: formatFraction(blankValues[candidate]),
    }));
  return { ...setFigures(contest, winners), ...FORMULAS[rules.rule].workings(contest, winners, mostRows), blanks };
}
