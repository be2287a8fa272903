// What a proof is about.
import type { Ballots } from "../../ballots/ballots.ts";
import type { Contest } from "../../quality/contest.ts";
import { formatFraction } from "../../ballots/fraction.ts";
import type { Subject } from "./format.ts";

/** The longest number in an exact multiplier. */
export const MOST_DIGITS = 10_000;

function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/**
 * A sum over the voters, so the order of the rows does not matter. It only tells a mix-up from a false proof:
 * nothing rests on it, as every step is checked against the ballots themselves.
 */
function checksumOf({ levels, counts, candidates }: Ballots): string {
  let [first, second] = [0, 0];
  for (let pattern = 0, cell = 0; pattern < counts.length; pattern++) {
    let hash = 1;
    for (const end = cell + candidates.length; cell < end; cell++)
      hash = (Math.imul(hash, 0x9e3779b1) + levels[cell]) | 0;
    first = (first + Math.imul(counts[pattern], mix(hash))) | 0;
    second = (second + Math.imul(counts[pattern], mix(~hash))) | 0;
  }
  return [first, second].map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
}

export function subjectOf({ ballots, rules }: Contest): Subject {
  const { min, max, steps } = ballots.scale;
  return {
    candidates: ballots.candidates,
    scale: { min, max, steps },
    voters: ballots.voters,
    checksum: checksumOf(ballots),
    seats: rules.seats,
    rule: rules.rule,
    delta: formatFraction(rules.delta),
    weights: rules.weights?.map(formatFraction) ?? null,
    blank: rules.blank,
    require: rules.require.toSorted((a, b) => a - b),
    exclude: rules.exclude.toSorted((a, b) => a - b),
    lot: rules.lot,
    quotas: rules.quotas.map(({ column, value, min, max, members }) => ({ column, value, min, max, members })),
  };
}
