// Where many sets tie, no rounded bound can fall below the record. This bound is exact, so the lot can close the node.
import { type Fraction, overCommonDenominator } from "../../quality/fraction.ts";
import { preciseValue, scoreSet } from "../../quality/quality.ts";
import { compareByLot } from "../../quality/winner-set.ts";
import type { Clock } from "../clock.ts";
import type { Lines } from "../engine/engine.ts";
import type { Prepared } from "../prepared.ts";
import { ascending, descendingOrder } from "../sets.ts";
import type { Standings } from "../standings.ts";
import type { Choice } from "./relax.ts";

/** Twice the difference within which two values of psi Q tie. */
const PSI_TOLERANCE: Fraction = { n: 2n, d: 10n ** 100n };

/** Whether the gains of single candidates show that no set of the choice matters. `rounded` holds those gains. */
export function closeByExactGains(
  { contest }: Prepared,
  { chosen, free, seatsLeft }: Choice,
  rounded: Lines,
  standings: Standings,
  clock: Clock,
): boolean {
  standings.offer([
    ...chosen,
    ...descendingOrder(rounded.gains)
      .slice(0, seatsLeft)
      .map((i) => free[i]),
  ]);
  if (!standings.lastTie) return false;

  const tolerance = contest.rules.rule === "psi" ? PSI_TOLERANCE : { n: 0n, d: 1n };
  const values = [tolerance, preciseValue(standings.quality)];
  for (const set of [chosen, ...free.map((candidate) => [...chosen, candidate])]) {
    if (clock.isUp()) return false;
    values.push(preciseValue(scoreSet(contest, ascending(set))));
  }
  const [margin, record, base, ...withOne] = overCommonDenominator(values).numerators;
  const gains = withOne.map((value) => value - base);
  const sorted = gains.toSorted((a, b) => (a < b ? 1 : a > b ? -1 : 0));
  const excess = sorted.slice(0, seatsLeft).reduce((sum, gain) => sum + gain, base) - record;
  const slack = excess + margin;
  if (slack < 0n) return true;
  if (4n * excess > margin) return false;

  const certain = free.filter((_, i) => gains[i] - sorted[seatsLeft] > slack);
  const possible = free.filter(
    (candidate, i) => sorted[seatsLeft - 1] - gains[i] <= slack && !certain.includes(candidate),
  );
  const earliest = ascending([...chosen, ...certain, ...possible.slice(0, seatsLeft - certain.length)]);
  standings.offer(earliest);
  return compareByLot(contest.rules.lot, earliest, standings.lastTie ?? []) >= 0;
}
