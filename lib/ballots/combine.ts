import { gcd } from "./fraction.ts";
import { blankLevel, type Ballots, type Scale } from "./ballots.ts";
import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { PatternTable } from "./pattern-table.ts";
import { grouped } from "./wording.ts";

/** Ballots, and for each of the new candidates their index in them. Null gives a candidate the lowest score. */
export interface BallotPart {
  readonly ballots: Ballots;
  readonly sources: readonly (number | null)[];
}

/** Joins ballots for the same candidates, in the same order, on scales with the same ends. */
export function combineBallots(parts: readonly Ballots[]): Ballots {
  const { candidates } = parts[0];
  if (parts.some((part) => JSON.stringify(part.candidates) !== JSON.stringify(candidates))) {
    throw new InputError("Ballots for different candidates cannot be combined.");
  }
  const sources = candidates.map((_, candidate) => candidate);
  return rearrangeBallots(
    candidates,
    parts.map((ballots) => ({ ballots, sources })),
  );
}

/** The ballots of all parts, as ballots for `candidates`. */
export function rearrangeBallots(candidates: readonly string[], parts: readonly BallotPart[]): Ballots {
  const scale = commonScale(parts.map(({ ballots }) => ballots.scale));
  const blank = blankLevel(scale);
  const table = new PatternTable(candidates.length);
  table.widen(blank);
  const { row } = table;
  for (const { ballots, sources } of parts) {
    const { levels, counts, scale: own } = ballots;
    const levelOf = new Uint16Array(blankLevel(own) + 1).map((_, level) =>
      Math.min(blank, (level * scale.steps) / own.steps),
    );
    for (let pattern = 0, at = 0; pattern < counts.length; pattern++, at += ballots.candidates.length) {
      for (let candidate = 0; candidate < sources.length; candidate++) {
        const source = sources[candidate];
        row[candidate] = source === null ? 0 : levelOf[levels[at + source]];
      }
      table.add(counts[pattern]);
    }
  }
  return table.asBallots(candidates, scale);
}

/** Half points in one part cut the steps of all. */
function commonScale(scales: readonly Scale[]): Scale {
  const { min, max } = scales[0];
  let steps = 1;
  for (const scale of scales) {
    if (scale.min !== min || scale.max !== max) {
      throw new InputError(`Ballots on the scales ${min}..${max} and ${scale.min}..${scale.max} cannot be combined.`);
    }
    steps *= scale.steps / Number(gcd(BigInt(steps), BigInt(scale.steps)));
    if (steps > LIMITS.scaleSteps) {
      throw new InputError(`Together, the scores need more than the limit of ${grouped(LIMITS.scaleSteps)} steps.`);
    }
  }
  return { min, max, steps };
}
