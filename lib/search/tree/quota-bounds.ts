// What the quotas add to the tree: prices that lower a bound, and steps that need no ballots.
import type { Multiplier } from "../../audit/proof/format.ts";
import { type Choice, narrowed } from "../../quality/choice.ts";
import { type Limit, limitsOf, reachOf } from "../../quality/quotas/limits.ts";
import { LinearProgram } from "../../quality/quotas/linear-program.ts";
import { type PricedLines, wholePrices, withPrices } from "../../quality/quotas/prices.ts";
import type { Lines } from "../engine/engine.ts";
import { sumOfHighest, without } from "../sets.ts";
import type { Node } from "./node.ts";

/** Below this, the difference of two numbers is exact. */
const MOST_PRICED = 2n ** 52n;

/** Lines with the quotas' prices in them. */
export interface Bound {
  /** No set of the choice that meets the quotas exceeds this. */
  readonly bound: number;
  readonly gains: readonly number[];
  /** As a step states them. */
  readonly stated: { readonly multipliers?: readonly Multiplier[] };
}

export function multipliersOf<Whole>({ prices }: PricedLines, write: (whole: bigint) => Whole): Multiplier<Whole>[] {
  return prices.map(([quota, price]) => [quota, write(price > 0n ? price : 0n), write(price < 0n ? -price : 0n)]);
}

/** The lowest bound that any prices make of the lines. */
export function boundWithin({ constant, gains }: Lines, seatsLeft: number, limits: readonly Limit[]): Bound {
  const plain = { bound: constant + sumOfHighest(gains, seatsLeft), gains, stated: {} };
  if (limits.length === 0) return plain;
  const prices = wholePrices(new LinearProgram(gains, seatsLeft, limits).prices);
  const lines = { constant: BigInt(Math.ceil(constant)), gains: gains.map((gain) => BigInt(Math.ceil(gain))) };
  const priced = withPrices(lines, seatsLeft, limits, prices);
  const fits = [...prices, ...priced.gains].every((whole) => whole > -MOST_PRICED && whole < MOST_PRICED);
  if (!fits || priced.prices.length === 0) return plain;
  const stated = { multipliers: multipliersOf(priced, Number) };
  return { bound: Number(priced.bound), gains: priced.gains.map(Number), stated };
}

/** Settles those whom one limit leaves no choice, if it does. */
function force(node: Node, { quota, members, min, max }: Limit): boolean {
  const { free, seatsLeft } = node.choice;
  const [fewest, most] = reachOf(node.choice, members.length);
  if (max !== fewest && min !== most) return false;
  const inside = members.map((place) => free[place]);
  const [wanted, unwanted] = min === most ? [inside, without(free, inside)] : [without(free, inside), inside];
  const [seat, drop] = [wanted.length <= seatsLeft ? wanted : [], wanted.length >= seatsLeft ? unwanted : []];
  node.trace.steps.push({ kind: "force", multipliers: [min === most ? [quota, 0, 1] : [quota, 1, 0]], seat, drop });
  node.choice = narrowed(node.choice, seat, drop);
  return true;
}

/** Settles those whom the quotas leave no choice. False if it has closed the node, as no set of it meets them. */
export function obeyQuotas(node: Node): boolean {
  for (;;) {
    const { free, seatsLeft } = node.choice;
    const limits = seatsLeft > 0 && seatsLeft < free.length ? limitsOf(node.quotas, node.choice) : [];
    if (limits.length === 0) return true;
    const clash = clashWithin(node.choice, limits, node.position.shares);
    if (clash) {
      node.trace.steps.push({ kind: "clash", multipliers: multipliersOf(clash, Number) });
      return false;
    }
    if (!limits.some((limit) => force(node, limit))) return true;
  }
}

function clashWithin({ free, seatsLeft }: Choice, limits: readonly Limit[], shares: Float64Array): PricedLines | null {
  // Any gains would do. These start it near a set that meets the limits, and seldom tie.
  const gains = free.map((candidate, place) => shares[candidate] - place / free.length / 1000);
  const clash = new LinearProgram(gains, seatsLeft, limits).clash();
  return clash?.prices.every(([, price]) => price > -MOST_PRICED && price < MOST_PRICED) ? clash : null;
}
