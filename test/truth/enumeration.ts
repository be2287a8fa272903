// The facts of a small election, from Q's definition and a look at every set. It shares nothing with the pages' figures.
import { fraction } from "../../lib/ballots/fraction.ts";
import { compareQuality } from "../../lib/quality/quality.ts";
import type { Rules } from "../../lib/quality/rules.ts";
import { qualityByDefinition } from "../quality/definition.ts";
import { type Election, range, subsets } from "../quality/elections.ts";

export interface Count extends Election {
  seats: number;
  rule: "harmonic" | "psi";
  blank: "average" | "lowest";
  lot: number[];
  require: number[];
  exclude: number[];
  /** The candidates of the red team, and the most seats that it may have. */
  reds: number[];
  mostReds: number | null;
}

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
export const without = (set: number[], others: number[]) => set.filter((one) => !others.includes(one));
export const everyone = (count: Count) => range(count.candidates.length);
export const namesOf = (count: Count, set: number[]) => set.toSorted().map((one) => count.candidates[one]);

/** The voters whose ballots pass a test. */
export const votersWho = ({ rows, counts }: Count, test: (row: Count["rows"][number]) => boolean) =>
  sum(counts.filter((_, at) => test(rows[at])));

export const likes = ({ top }: Count, row: Count["rows"][number], set: number[]) =>
  set.some((one) => (row[one] ?? 0) > top / 2);

export const unserved = (count: Count, set: number[]) => votersWho(count, (row) => !likes(count, row, set));

/** With each blank written in, on a scale so fine that every average is a whole number. */
function filledIn(count: Count): Count {
  const scoredBy = everyone(count).map((one) => votersWho(count, (row) => row[one] !== null));
  const fine = [...new Set(scoredBy)].reduce((product, voters) => product * Math.max(1, voters), 1);
  const blank = (one: number) =>
    count.blank === "average" ? (points(count, one) * fine) / Math.max(1, scoredBy[one]) : 0;
  const rows = count.rows.map((row) => row.map((score, one) => (score === null ? blank(one) : score * fine)));
  return { ...count, rows, top: count.top * fine };
}

/** As marked: a blank gives none. */
export const points = ({ rows, counts }: Count, one: number) =>
  sum(rows.map((row, at) => (row[one] ?? 0) * counts[at]));

/** Positive if `a` has the higher Q. */
export function lead(count: Count, a: number[], b: number[]) {
  const rules = { rule: count.rule, blank: count.blank, delta: fraction(1, 2) } as Rules;
  return compareQuality(qualityByDefinition(count, rules, a), qualityByDefinition(count, rules, b));
}

export function beats(count: Count, a: number[], b: number[]) {
  const decider = count.lot.find((one) => a.includes(one) !== b.includes(one));
  return decider !== undefined && (lead(count, a, b) || (a.includes(decider) ? 1 : -1)) > 0;
}

const breaksQuota = ({ reds, mostReds }: Count, set: number[]) =>
  set.filter((one) => reds.includes(one)).length > (mostReds ?? Infinity);

export const bestFirst = (count: Count, sets: number[][]) => sets.toSorted((a, b) => (beats(count, a, b) ? -1 : 1));

/** The next is always the winner who adds most to those before. */
export function orderOf(count: Count, winners: number[]) {
  let order: number[] = [];
  while (order.length < winners.length)
    [order] = bestFirst(
      count,
      without(winners, order).map((one) => [...order, one]),
    );
  return order;
}

/** Every set that the rules allow, the best first. */
export function allowedSets(count: Count) {
  const sets = subsets(without(everyone(count), count.exclude), count.seats);
  return bestFirst(
    count,
    sets.filter((set) => without(count.require, set).length === 0 && !breaksQuota(count, set)),
  );
}

/** Adds one ballot at a time for the candidate alone, until a set with them beats `record`. The averages stay. */
export function supportersNeeded(count: Count, record: number[], one: number) {
  const filled = filledIn(count);
  const sets = allowedSets(count).filter((set) => set.includes(one));
  const rows = [...filled.rows, everyone(count).map((other) => (other === one ? filled.top : 0))];
  for (let extra = 0; ; extra++) {
    if (sets.some((set) => beats({ ...filled, rows, counts: [...count.counts, extra] }, set, record))) return extra;
  }
}

/** Each voter is split among the winners by the points that they gave them. */
export function represented({ rows, counts }: Count, set: number[], one: number) {
  return sum(rows.map((row, at) => (row[one] ? (counts[at] * row[one]) / sum(set.map((w) => row[w] ?? 0)) : 0)));
}

/** The highest totals, passing over whoever cannot sit beside those before. */
export function topTotals(count: Count) {
  const [filled, sets] = [filledIn(count), allowedSets(count)];
  const chosen = [...count.require];
  for (const one of without(count.lot, chosen).sort((a, b) => points(filled, b) - points(filled, a))) {
    if (sets.some((set) => without([...chosen, one], set).length === 0)) chosen.push(one);
  }
  return chosen.sort();
}

/** Why a winner of `record` has a seat, though a loser has more points. Null if none has. */
export function oddWin(count: Count, record: number[]) {
  const pairBy = (ballots: Count) => {
    const free = without(count.lot, [...count.require, ...count.exclude]);
    const order = free.sort((a, b) => points(ballots, b) - points(ballots, a));
    const [winner, loser] = [order.findLast((one) => record.includes(one)), without(order, record)[0]];
    return loser !== undefined && points(ballots, loser) > points(ballots, winner) ? { winner, loser } : null;
  };
  const counted = pairBy(filledIn(count));
  const pair = counted ?? pairBy(count);
  if (!pair) return null;
  const swapped = [...without(record, [pair.winner]), pair.loser];
  if (lead(count, record, swapped) > 0) return { ...pair, swapped, reason: counted ? "proportionality" : "blanks" };
  return counted && { ...pair, swapped, reason: breaksQuota(count, swapped) ? "quota" : "lot" };
}
