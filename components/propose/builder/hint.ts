import { numberFormat, withMinusSign } from "@/lib/language/formats.ts";
import type { BuilderFigures } from "@/lib/analysis/index.ts";
import { breachesOf } from "@/lib/quality/quotas/quota.ts";
import type { Rules } from "@/lib/quality/rules.ts";
import { afterMove, type Move, type Picks } from "./picks.ts";

/** A float change in Q that is smaller than this share of Q is rounding. */
const NOISE = 1e-11;

export interface Hint {
  readonly verb: "add" | "remove" | "swap";
  /** Null until the figures say whom to swap with. */
  readonly move: Move | null;
  readonly change: number | null;
  /** The other side of a swap. */
  readonly partner: number | null;
  /** Whether the quotas leave them no such move. */
  readonly isBlocked?: boolean;
  /** The swap only comes nearer to the quotas, since no one swap meets them. */
  readonly isPartWay?: boolean;
}

function blocked(verb: Hint["verb"]): Hint {
  return { verb, move: null, change: null, partner: null, isBlocked: true };
}

/** The one move to offer for a candidate who is free to move. `figures` may be of earlier picks. */
export function hintFor(candidate: number, picks: Picks, rules: Rules, figures: BuilderFigures | undefined): Hint {
  const { chosen, pinned } = picks;
  const isChosen = chosen.includes(candidate);
  const figure = figures?.hints[candidate].isChosen === isChosen ? figures.hints[candidate] : undefined;
  const hasQuotas = rules.quotas.length > 0;
  const denoised = (change: number | null = null): number | null =>
    change !== null && Math.abs(change) <= NOISE * Math.abs(Number(figures?.q)) ? 0 : change;

  if (chosen.length !== rules.seats) {
    if (hasQuotas && !isChosen && figure?.add === null && !figures?.isFull) return blocked("add");
    return isChosen
      ? { verb: "remove", move: { remove: candidate }, change: denoised(figure?.remove), partner: null }
      : { verb: "add", move: { add: candidate }, change: denoised(figure?.add), partner: null };
  }
  const swap = figure?.swap;
  const hasFreeSeat = rules.require.length + pinned.length < rules.seats;
  if (hasQuotas && hasFreeSeat && swap === null) return blocked("swap");
  if (!swap || chosen.includes(swap.with) === isChosen || pinned.includes(swap.with)) {
    return { verb: "swap", move: null, change: null, partner: null };
  }
  const move = isChosen ? { add: swap.with, remove: candidate } : { add: candidate, remove: swap.with };
  const isPartWay = breachesOf(rules.quotas, afterMove(rules, picks, move).chosen).length > 0;
  return { verb: "swap", move, change: denoised(swap.change), partner: swap.with, isPartWay };
}

/** An estimate gets only the digits that a sample can give. */
export function formatChange(change: number, isEstimated: boolean): string {
  const isRough = isEstimated || Math.abs(change) < 0.1;
  const digits = isRough ? { maximumSignificantDigits: 2 } : { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  return withMinusSign(numberFormat({ signDisplay: "always", ...digits }).format(change));
}
