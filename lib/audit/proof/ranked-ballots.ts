import type { Levels } from "../../ballots/ballots.ts";
import type { Contest } from "../../quality/contest.ts";
import { ceiling } from "./whole-rule.ts";

/** Up to this many values, all ballots share one list. */
const SHORT_LIST = 16;

/** Each ballot as an ascending list of values that starts with 0, and each candidate's rank in that list. */
export interface RankedBallots {
  readonly width: number;
  readonly counts: Uint32Array;
  /** At `ballot * width + candidate`. */
  readonly ranks: Levels;
  /** The one list, or else all the lists end to end. */
  readonly values: Int32Array;
  /** Where each ballot's list starts, and where the last one ends. Null when there is one list. */
  readonly starts: Uint32Array | null;
}

export function rankBallots({ ballots, blankValues }: Contest, top: number): RankedBallots {
  const { levels, counts, scale } = ballots;
  const width = ballots.candidates.length;
  const ofLevel = Array.from({ length: scale.steps + 1 }, (_, level) =>
    ceiling(BigInt(level * top), BigInt(scale.steps)),
  );
  const ofBlank = blankValues.map(({ n, d }) => ceiling(n * BigInt(top), d));
  const all = Int32Array.from(new Set([...ofLevel, ...ofBlank])).sort();
  const isShort = all.length <= SHORT_LIST;
  if (isShort && !levels.includes(scale.steps + 1) && all.length === ofLevel.length) {
    return { width, counts, ranks: levels, values: all, starts: null };
  }

  const [levelRanks, blankRanks] = [ofLevel, ofBlank].map((list) =>
    Uint16Array.from(list, (value) => all.indexOf(value)),
  );
  const rankInAll = (cell: number, candidate: number): number =>
    levels[cell] > scale.steps ? blankRanks[candidate] : levelRanks[levels[cell]];
  const ranks = new (Math.min(all.length, width + 1) <= 256 ? Uint8Array : Uint16Array)(levels.length);
  if (isShort) {
    for (let row = 0; row < levels.length; row += width) {
      for (let candidate = 0; candidate < width; candidate++)
        ranks[row + candidate] = rankInAll(row + candidate, candidate);
    }
    return { width, counts, ranks, values: all, starts: null };
  }

  const values = new Int32Array(counts.length * Math.min(all.length, width + 1));
  const starts = new Uint32Array(counts.length + 1);
  const used = new Uint16Array(width + 1);
  const lastUser = new Int32Array(all.length).fill(-1);
  const ownRank = new Uint16Array(all.length);
  for (let ballot = 0, row = 0; ballot < counts.length; ballot++, row += width) {
    let length = 1;
    for (let candidate = 0; candidate < width; candidate++) {
      const rank = rankInAll(row + candidate, candidate);
      if (rank > 0 && lastUser[rank] !== ballot) used[length++] = rank;
      lastUser[rank] = ballot;
    }
    used.subarray(0, length).sort();
    for (let own = 0; own < length; own++) {
      ownRank[used[own]] = own;
      values[starts[ballot] + own] = all[used[own]];
    }
    for (let candidate = 0; candidate < width; candidate++)
      ranks[row + candidate] = ownRank[rankInAll(row + candidate, candidate)];
    starts[ballot + 1] = starts[ballot] + length;
  }
  return { width, counts, ranks, values, starts };
}
