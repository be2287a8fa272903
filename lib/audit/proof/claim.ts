// The claimed winners, and the exact tests that every other set must fail.
import type { Contest } from "../../quality/contest.ts";
import { formatDecimal } from "../../quality/decimal.ts";
import {
  add,
  divide,
  type Fraction,
  fraction,
  multiply,
  overCommonDenominator,
  subtract,
  ZERO,
} from "../../ballots/fraction.ts";
import { digamma, encloseDigammaSum } from "../../quality/precise/digamma.ts";
import { endsOf } from "../../quality/precise/interval.ts";
import { compareQuality, preciseValue, type Quality, roundUpQuality } from "../../quality/value.ts";
import { type WinnerSet, compareByLot } from "../../quality/rules.ts";
import type { LimitedNode } from "./node.ts";
import { boundWith, type QuotaRules, wholeMultipliers } from "./quota-rules.ts";
import { demand } from "../message.ts";
import type { Multiplier, StepOf } from "./format.ts";
import { qualityOf } from "../definition.ts";

/** What each set of the node holds, up to candidates who are scored alike, and who stands in for each further one. */
function baseOf(
  node: LimitedNode,
  floors: readonly number[],
): { base: number[]; standIns: Map<number, number | undefined> } {
  const base = [...node.chosen];
  const standIns = new Map<number, number | undefined>(node.free.map((candidate) => [candidate, candidate]));
  const covered = new Set<number>();
  for (const { members, min } of floors.map((index) => node.limits[index])) {
    for (const member of members) demand(!covered.has(member) && covered.add(member), "stepFloorsOverlap");
    const standing = node.free.filter((candidate) => members.includes(candidate));
    const lacking = min - node.chosen.filter((candidate) => members.includes(candidate)).length;
    demand(lacking > 0 && lacking <= standing.length, "stepFloorIdle");
    base.push(...standing.slice(0, lacking));
    for (const candidate of standing) standIns.set(candidate, standing.at(lacking));
  }
  const seats = node.chosen.length + node.seatsLeft;
  demand(base.length <= seats, "stepFloorsExceed");
  return { base, standIns: base.length < seats ? standIns : new Map() };
}

/** At least the Q of the empty set, which is 0 in whole units. */
function originOf({ rules, ballots }: Contest): Fraction {
  return rules.rule === "psi" ? multiply(endsOf(digamma(rules.delta, 96))[1], fraction(ballots.voters)) : ZERO;
}

/** A bound in whole units that is below this is at least one unit below that Q. */
export function barOf(contest: Contest, quality: Quality, unitsPerQ: Fraction): number {
  const lowest = quality.kind === "fraction" ? quality.value : endsOf(encloseDigammaSum(quality.terms, 64))[0];
  const { n, d } = multiply(subtract(lowest, originOf(contest)), unitsPerQ);
  return Number(n / d);
}

export class Claim {
  readonly bar: number;
  readonly quality: Quality;

  constructor(
    private readonly contest: Contest,
    private readonly quotas: QuotaRules,
    private readonly winners: WinnerSet,
    private readonly unitsPerQ: Fraction,
    private readonly checkTime: () => void,
  ) {
    this.quality = qualityOf(contest, winners);
    this.bar = barOf(contest, this.quality, unitsPerQ);
  }

  /** A decimal no lower than the winners' Q, nor than the bound if there is one. */
  upperBound(bound: number | null): string {
    if (bound === null) return roundUpQuality(this.quality);
    const units = fraction(Math.max(bound, this.bar + 2));
    return formatDecimal(add(originOf(this.contest), divide(units, this.unitsPerQ)), 40, "up");
  }

  mustWithstand(rival: readonly number[]): void {
    const byLot = compareByLot(this.contest.rules.lot, rival, this.winners);
    if (byLot === 0 || !this.quotas.allow(rival)) return;
    this.checkTime();
    const order = compareQuality(qualityOf(this.contest, rival), this.quality);
    demand(order <= 0, "stepHigherSet");
    demand(order < 0 || byLot > 0, "stepEarlierTie");
  }

  /**
   * Under a concave rule, Q is at most that of the base plus what each further winner would add to it alone.
   * The caller has made sure that the members of each floor are scored alike.
   */
  mustWithstandExactGains(node: LimitedNode, { floors = [], multipliers, denominator }: StepOf<"gains">): void {
    const { chosen, free, seatsLeft } = node;
    const { contest } = this;
    const exactQ = (set: readonly number[]): Fraction => {
      this.checkTime();
      return preciseValue(qualityOf(contest, set));
    };
    // Twice the width of a tie, which also covers the error of `preciseValue`.
    const tie = contest.rules.rule === "psi" ? fraction(2n, 10n ** 100n) : ZERO;
    const { base, standIns } = baseOf(node, floors);
    const joining = [...new Set(standIns.values())].filter((candidate) => candidate !== undefined);
    const [unit, margin, claimed, baseQ, ...others] = overCommonDenominator([
      fraction(1n, multipliers ? BigInt(String(denominator)) : 1n),
      tie,
      preciseValue(this.quality),
      exactQ(base),
      ...joining.map((candidate) => exactQ([...base, candidate])),
    ]).numerators;
    const gainOf = new Map<number | undefined, bigint>(joining.map((candidate, i) => [candidate, others[i] - baseQ]));
    const added = (candidate: number): bigint => gainOf.get(standIns.get(candidate)) ?? 0n;
    const constant = base.slice(chosen.length).reduce((rest, candidate) => rest - added(candidate), baseQ);
    const prices = wholeMultipliers(multipliers).map(([quota, overMax, underMin]): Multiplier<bigint> => [
      quota,
      overMax * unit,
      underMin * unit,
    ]);
    const { gains, lastIn, firstOut, bound } = boundWith(node, constant, free.map(added), prices);
    const surplus = bound - claimed;
    if (surplus < -margin) return;
    demand(4n * surplus <= margin, "stepGains");

    // A set can tie only by holding everyone with `gain > mustExceed`, and nobody with `gain < mustReach`.
    const mustExceed = firstOut + surplus + margin;
    const mustReach = lastIn - surplus - margin;
    const needed = free.filter((_, i) => gains[i] > mustExceed);
    const optional = free.filter((_, i) => gains[i] >= mustReach && gains[i] <= mustExceed);
    const earliest = [...chosen, ...[...needed, ...optional].slice(0, seatsLeft)];
    demand(compareByLot(contest.rules.lot, earliest, this.winners) >= 0, "stepPossibleTie");
  }
}
