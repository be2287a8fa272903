import fc from "fast-check";
import { ballotsFromScores } from "../../lib/ballots/build.ts";
import { type Contest, createContest } from "../../lib/quality/contest.ts";
import { compareQuality, type Quality, scoreSet } from "../../lib/quality/quality.ts";
import { resolveRules } from "../../lib/quality/resolve-rules.ts";
import { type RuleOptions, type WinnerSet, compareByLot } from "../../lib/quality/rules.ts";

export type Row = (number | null)[];

export interface Election {
  candidates: string[];
  rows: Row[];
  counts: number[];
  /** The scale is 0..top. */
  top: number;
}

/** Blanks are averaged unless `options` say otherwise, since that is the harder case. */
export function contestOf({ candidates, rows, counts, top }: Election, options: RuleOptions): Contest {
  return createContest(
    ballotsFromScores(candidates, rows, `0..${top}`, counts),
    resolveRules(candidates, { blank: "average", ...options }),
  );
}

/** From names and rows of [voters, ...scores]. */
export function election(top: number, names: string, table: [number, ...Row][]): Election {
  return { top, candidates: names.split(" "), counts: table.map(([n]) => n), rows: table.map(([, ...row]) => row) };
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

export function subsets(items: number[], size: number): number[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}

/** Every best set by plain enumeration, the lot's choice first. */
export function bestSets(contest: Contest): WinnerSet[] {
  const { seats, lot, require, exclude } = contest.rules;
  let best: Quality | null = null;
  let sets: WinnerSet[] = [];
  for (const set of subsets(range(lot.length), seats)) {
    if (require.some((c) => !set.includes(c)) || exclude.some((c) => set.includes(c))) continue;
    const quality = scoreSet(contest, set);
    const order: number = best ? compareQuality(quality, best) : 1;
    if (order > 0) [best, sets] = [quality, []];
    if (order >= 0) sets.push(set);
  }
  return sets.sort((a, b) => compareByLot(lot, a, b));
}

/** Every best set as its names with spaces between. */
export function winnersOf(of: Election, options: RuleOptions): string[] {
  return bestSets(contestOf(of, options)).map((set) => set.map((c) => of.candidates[c]).join(" "));
}

/** Each party runs `size` candidates, whom its voters score top and everyone else 0. */
export function partyLine(votes: number[], size: number): Election {
  const parties = range(votes.length).flatMap((party) => range(size).map(() => party));
  return {
    top: 1,
    candidates: parties.map((party, index) => `P${party}-${index % size}`),
    counts: votes,
    rows: votes.map((_, own) => parties.map((party) => Number(party === own))),
  };
}

/** Made-up ballots from a seed, too many for fast-check to draw one by one. */
export function randomElection(seed: number, voters: number, width: number, top: number, blanks: number): Election {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const score = (extreme: boolean) => (extreme ? top * Math.round(next()) : Math.floor(next() * (top + 1)));
  const rows = range(voters).map((voter) => range(width).map(() => (next() < blanks ? null : score(voter % 5 === 0))));
  return { top, rows, candidates: range(width).map((c) => `N${c}`), counts: rows.map(() => Math.ceil(next() * 3)) };
}

export const FAMILIES = ["power:0", "power:1/2", "inverse-log", "log-power:1/2", "log-power:3"];

export const anyFormula: fc.Arbitrary<Pick<RuleOptions, "rule" | "delta" | "weights">> = fc
  .tuple(
    fc.oneof(
      fc.constant({ rule: "harmonic" as const }),
      fc.constant({ rule: "psi" as const }),
      fc.constantFrom(...FAMILIES).map((weights) => ({ rule: "weighted" as const, weights })),
    ),
    fc.constantFrom("1/3", "1/2", "1", "2"),
  )
  .map(([rule, delta]) => ({ ...rule, delta }));

/** A small election, a number of seats, and one winner set of that size. */
export function anyElection(withBlanks: boolean): fc.Arbitrary<Election & { seats: number; set: number[] }> {
  return fc.tuple(fc.integer({ min: 3, max: 6 }), fc.constantFrom(1, 5, 9)).chain(([width, top]) => {
    const score = fc.integer({ min: 0, max: top });
    const row = fc.array(withBlanks ? fc.option(score, { freq: 4 }) : score, { minLength: width, maxLength: width });
    return fc
      .tuple(
        fc.array(fc.tuple(row, fc.integer({ min: 1, max: 5 })), { minLength: 1, maxLength: 8 }),
        fc.subarray(range(width), { minLength: 1, maxLength: width - 1 }),
      )
      .map(([ballots, set]) => ({
        top,
        candidates: range(width).map((c) => `N${c}`),
        rows: ballots.map(([scores]) => scores),
        counts: ballots.map(([, count]) => count),
        seats: set.length,
        set,
      }));
  });
}

export const SEEDED = { seed: 1895, numRuns: 120 };
