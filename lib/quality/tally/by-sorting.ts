import type { Contest } from "../contest.ts";
import { toNumber } from "../../ballots/fraction.ts";
import type { WinnerSet } from "../rules.ts";
import { type Grouping, groupOf, type RankedSums } from "./grouping.ts";
import { rungReader, type ScoreLadder } from "./score-ladder.ts";

interface Tally {
  voters: number;
  /** By place: the sum of the scores that lie on the scale, in levels. */
  readonly levelSums: Float64Array;
  /** By place, then by averaged blank: how many voters have it there. */
  readonly meanVoters: Uint32Array;
}

/** The plain way, for any scale and any number of seats: sort each ballot's scores for the winners. */
export function sumBySorting(
  contest: Contest,
  winners: WinnerSet,
  ladder: ScoreLadder,
  grouping: Grouping | null,
): RankedSums[] {
  const { counts, scale } = contest.ballots;
  const { denominator, scores, levels } = ladder;
  const size = winners.length;
  const means: bigint[] = [];
  const meanAt = levels.map((level, rung) => (level < 0 ? means.push(scores[rung]) - 1 : -1));
  const floats = levels.map((level, rung) =>
    level < 0 ? toNumber({ n: scores[rung], d: denominator }) : level / scale.steps,
  );
  const readRungs = rungReader(contest, winners, ladder);

  const tallies: Tally[] = [];
  for (let pattern = 0; pattern < counts.length; pattern++) {
    const rungs = readRungs(pattern);
    let group = 0;
    if (grouping) {
      let x = 0;
      for (let place = 0; place < size; place++)
        x += grouping.segments.weights[place] * floats[rungs[size - 1 - place]];
      group = groupOf(grouping, x, pattern);
    }
    const tally = (tallies[group] ??= {
      voters: 0,
      levelSums: new Float64Array(size),
      meanVoters: new Uint32Array(size * means.length),
    });
    const count = counts[pattern];
    tally.voters += count;
    for (let place = 0; place < size; place++) {
      const rung = rungs[size - 1 - place];
      if (levels[rung] >= 0) tally.levelSums[place] += count * levels[rung];
      else tally.meanVoters[place * means.length + meanAt[rung]] += count;
    }
  }

  const step = denominator / BigInt(scale.steps);
  return tallies.flatMap(({ voters, levelSums, meanVoters }, group) => ({
    group,
    voters,
    sums: winners.map((_, place) => {
      let total = BigInt(levelSums[place]) * step;
      for (let mean = 0; mean < means.length; mean++) {
        const count = meanVoters[place * means.length + mean];
        if (count > 0) total += BigInt(count) * means[mean];
      }
      return total;
    }),
  }));
}
