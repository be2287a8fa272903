// The made-up election of the worked example. It is counted by the same code as a real one.
import { topTotalsSet } from "@/lib/analysis/top-totals.ts";
import { ballotsFromScores } from "@/lib/ballots/build.ts";
import { createContest } from "@/lib/quality/contest.ts";
import { FORMULAS } from "@/lib/quality/formulas/index.ts";
import { divide, toNumber } from "@/lib/ballots/fraction.ts";
import { approximateValue, compareQuality, scoreSet } from "@/lib/quality/quality.ts";
import { resolveRules } from "@/lib/quality/resolve-rules.ts";
import { type WinnerSet, compareByLot } from "@/lib/quality/rules.ts";
import { listFormat } from "@/lib/language/formats.ts";

export const CANDIDATES = ["Ada", "Ben", "Cleo", "Dev", "Esi"];
export const SEATS = 3;
export const TOP_SCORE = 10;
export const MOST_VOTERS = 100;

export const GROUPS = [
  { key: "town", voters: 55, scores: [10, 9, 8, 1, 0] },
  { key: "farm", voters: 30, scores: [1, 0, 0, 10, 3] },
  { key: "harbour", voters: 15, scores: [0, 2, 0, 3, 10] },
] as const;

export const DELTAS = [
  { value: "1/2", key: "half" },
  { value: "1", key: "one" },
] as const;

export interface Choices {
  readonly winners: WinnerSet;
  readonly voters: readonly number[];
  readonly delta: string;
}

/** From the form, or from the address that it submits to without JavaScript. Anything odd falls back to the start. */
export function readChoices(valuesOf: (field: string) => readonly unknown[]): Choices {
  const delta = DELTAS.find(({ value }) => valuesOf("delta").includes(value));
  const ticked = CANDIDATES.flatMap((name, candidate) => (valuesOf("winner").includes(name) ? [candidate] : []));
  return {
    // A submitted form always has a Δ, so only then does no tick mean no winner.
    winners: delta || ticked.length > 0 ? ticked : [0, 1, 2],
    voters: GROUPS.map(({ key, voters }) => {
      const given = Number(valuesOf(key)[0]);
      return Number.isInteger(given) && given >= 1 && given <= MOST_VOTERS ? given : voters;
    }),
    delta: (delta ?? DELTAS[0]).value,
  };
}

export interface RankedSet {
  readonly winners: WinnerSet;
  readonly q: number;
  readonly isBest: boolean;
}

export interface Count {
  /** Every winner set, best first. */
  readonly ranking: readonly RankedSet[];
  readonly topTotals: WinnerSet;
  /** Q is the points divided by this. */
  readonly pointsPerQ: number;
  /** What a voter's first, second and third favourite winner's score is divided by. */
  readonly divisors: readonly number[];
}

function setsOf(size: number, from: number = 0): number[][] {
  if (size === 0) return [[]];
  return CANDIDATES.slice(from).flatMap((_, offset) =>
    setsOf(size - 1, from + offset + 1).map((rest) => [from + offset, ...rest]),
  );
}

export function countVillage({ voters, delta }: Choices): Count {
  const rules = resolveRules(CANDIDATES, { seats: SEATS, delta });
  const rows = GROUPS.map(({ scores }) => scores);
  const contest = createContest(ballotsFromScores(CANDIDATES, rows, `0..${TOP_SCORE}`, voters), rules);
  const scored = setsOf(SEATS)
    .map((winners) => ({ winners, quality: scoreSet(contest, winners) }))
    .sort((a, b) => compareQuality(b.quality, a.quality) || compareByLot(rules.lot, a.winners, b.winners));
  const weights = FORMULAS.harmonic.weights(rules);
  return {
    ranking: scored.map(({ winners, quality }) => ({
      winners,
      q: approximateValue(quality),
      isBest: compareQuality(quality, scored[0].quality) === 0,
    })),
    topTotals: topTotalsSet(contest),
    pointsPerQ: TOP_SCORE * toNumber(rules.delta),
    divisors: weights.map((weight) => toNumber(divide(weights[0], weight))),
  };
}

export function namesOf(winners: WinnerSet): string {
  return listFormat("unit").format(winners.map((winner) => CANDIDATES[winner]));
}
