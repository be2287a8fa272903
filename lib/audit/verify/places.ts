// Who is due at one place of the order, and who succeeds its winner. The proof checker's lines pass over whoever is
// clearly behind, and definition.ts scores the rest.
import type { Contest } from "../../quality/contest.ts";
import type { Ranking } from "../../quality/ranking.ts";
import { compareQuality, WIDTHS, type Quality } from "../../quality/value.ts";
import { qualityOf } from "../definition.ts";
import { barOf } from "../proof/claim.ts";
import { drawLines, NO_SHARES } from "../proof/lines.ts";
import { rankBallots } from "../proof/ranked-ballots.ts";
import { wholeRule } from "../proof/whole-rule.ts";
import { winnerSetFault } from "../winner-set.ts";
import { ascending } from "../written-rules.ts";

export interface Place {
  /** Those who tie for the place, by lot. */
  readonly best: number[];
  readonly successor: number | null;
  /** Those who give the same Q in its winner's stead. */
  readonly equals: number[];
}

export interface Places extends Pick<Ranking, "order" | "successors"> {
  readonly contest: Contest;
  /** The Q of all winners. */
  readonly quality: Quality;
}

interface Seat {
  /** Those who tie for the highest Q, in the pool's order. `claimed` is one of the pool, and only saves work. */
  best(claimed: number): number[];
  levelWith(quality: Quality): number[];
}

/** Candidates whom every ballot scores alike give the same Q, so one stands for them all. */
function cloneFinder({ ballots: { candidates, counts, levels } }: Contest): (candidate: number) => number {
  const firsts: number[] = [];
  const areAlike = (a: number, b: number): boolean =>
    counts.every((_, row) => levels[row * candidates.length + a] === levels[row * candidates.length + b]);
  return (one) => (firsts[one] ??= candidates.findIndex((_, other) => other === one || areAlike(other, one)));
}

/** One seat beside `set`, for one of `pool`. */
function seatsOf(contest: Contest): (set: readonly number[], pool: readonly number[]) => Seat {
  const rule = wholeRule(contest);
  const ballots = rankBallots(contest, rule.top);
  const firstClone = cloneFinder(contest);
  return (set, pool) => {
    const { constant, gains } = drawLines(ballots, rule, { chosen: set, free: pool }, NO_SHARES);
    const known: Quality[] = [];
    const qualityWith = (one: number): Quality => (known[firstClone(one)] ??= qualityOf(contest, [...set, one]));
    const mayReach = (quality: Quality, bar = barOf(contest, quality, rule.unitsPerQ)): number[] =>
      pool.filter((_, i) => constant + gains[i] >= bar);
    const levelWith = (quality: Quality): number[] =>
      mayReach(quality).filter((one) => compareQuality(qualityWith(one), quality) === 0);
    const higher = (a: Quality, b: Quality): Quality => (compareQuality(b, a, WIDTHS.same) > 0 ? b : a);
    const best = (claimed: number): number[] =>
      levelWith(mayReach(qualityWith(claimed)).map(qualityWith).reduce(higher, qualityWith(claimed)));
    return { best, levelWith };
  };
}

/** No place depends on another's answer, so threads can share them. */
export function placeFinder({ contest, order, successors, quality }: Places): (place: number) => Place {
  const [{ rules }, seatBeside] = [contest, seatsOf(contest)];
  return (place) => {
    const left = rules.lot.filter((one) => order.includes(one, place));
    const best = left.length === 1 ? left : seatBeside(order.slice(0, place), left).best(order[place]);
    const others = ascending(order.toSpliced(place, 1));
    const vacancy = { ...rules, require: others, exclude: [...rules.exclude, order[place]] };
    const pool = rules.lot.filter((one) => !winnerSetFault(vacancy, ascending([...others, one])));
    const [seat, claimed] = [seatBeside(others, pool), pool.find((one) => one === successors[place]) ?? pool[0]];
    return { best, successor: pool.length > 0 ? seat.best(claimed)[0] : null, equals: seat.levelWith(quality) };
  };
}
