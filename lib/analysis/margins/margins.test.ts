import { expect, test } from "vitest";
import { allowedSets, contestOf, dice, many, noiseRows, smallContest } from "../../../test/search/elections.ts";
import { allocateLevels } from "../../ballots/ballots.ts";
import type { Contest } from "../../quality/contest.ts";
import { compareQuality, scoreSet } from "../../quality/quality.ts";
import { breachesOf } from "../../quality/quotas/quota.ts";
import { compareByLot } from "../../quality/rules.ts";
import { searchMargins } from "./search.ts";

type Row = { count: number; levels: number[] };

function rowsOf({ ballots: { counts, levels, candidates } }: Contest): Row[] {
  const width = candidates.length;
  return many(counts.length, (row) => ({ count: counts[row], levels: [...levels.slice(row * width, ++row * width)] }));
}

/** Other ballots, under the same averages. */
function withRows(contest: Contest, rows: Row[]): Contest {
  const cast = rows.filter(({ count }) => count > 0);
  const levels = allocateLevels(contest.ballots.scale, cast.length * contest.ballots.candidates.length);
  levels.set(cast.flatMap((row) => row.levels));
  const counts = Uint32Array.from(cast, ({ count }) => count);
  return { ...contest, ballots: { ...contest.ballots, levels, counts, voters: counts.reduce((a, b) => a + b, 0) } };
}

function ranking(contest: Contest) {
  return allowedSets(contest)
    .filter((set) => breachesOf(contest.rules.quotas, set).length === 0)
    .map((set) => ({ set, quality: scoreSet(contest, set) }))
    .sort((a, b) => compareQuality(b.quality, a.quality) || compareByLot(contest.rules.lot, a.set, b.set))
    .map(({ set }) => set);
}

const ballotFor = ({ ballots }: Contest, favoured: readonly number[], count: number): Row => ({
  count,
  levels: ballots.candidates.map((_, candidate) => (favoured.includes(candidate) ? ballots.scale.steps : 0)),
});

function tinyContest(seed: number) {
  const { below, pick, shuffle } = dice(seed);
  const [width, top] = pick([
    [3, 1],
    [3, 2],
    [4, 1],
  ]);
  const seats = 1 + below(width - 1);
  const rule = pick(["harmonic", "psi", "weighted"] as const);
  const rows = noiseRows(seed, 2 + below(2), width, top);
  const candidates = many(width, (c) => ({ name: `N${c}`, groups: { Side: c < 2 ? "left" : "right" } }));
  const options = {
    seats,
    rule,
    ...(rule === "weighted" && { weights: many(seats, () => 1 + below(4)).join() }),
    ...(seats < 3 && below(3) === 0 && { candidates, quotas: [{ column: "Side", value: "left", max: 1 }] }),
    delta: pick(["1/2", "1"]),
    lot: shuffle(candidates.map(({ name }) => name)),
  };
  return contestOf(
    rows,
    top,
    options,
    rows.map(() => 1 + below(7)),
  );
}

test("the runner-up, the supporters and the listed changes agree with plain enumeration", async () => {
  for (const contest of [...many(40, smallContest), ...many(40, tinyContest)]) {
    if (contest.ballots.candidates.length > 7) continue;
    const { best, margins } = await searchMargins(contest);
    const sets = ranking(contest);
    expect(best.winners).toEqual(sets[0]);
    expect(margins.runnerUp).toEqual(sets[1] ? expect.objectContaining({ winners: sets[1], status: "optimal" }) : null);
    const losers = new Set(sets.flat().filter((candidate) => !sets[0].includes(candidate)));
    expect(new Set(margins.supportersNeeded.map(({ candidate }) => candidate))).toEqual(losers);

    for (const { candidate, atLeast, atMost } of margins.supportersNeeded) {
      const winsWith = (count: number) =>
        ranking(withRows(contest, [...rowsOf(contest), ballotFor(contest, [candidate], count)]))[0].includes(candidate);
      expect([atMost, winsWith(atLeast - 1), winsWith(atLeast)]).toEqual([atLeast, false, true]);
    }
    if (!margins.upset) continue;
    const rows = rowsOf(contest);
    for (const { pattern, count } of margins.upset.changes) rows[pattern].count -= count;
    const changed = withRows(contest, [...rows, ballotFor(contest, margins.upset.newcomers, margins.upset.ballots)]);
    expect(changed.ballots.voters).toBe(contest.ballots.voters);
    expect(ranking(changed)[0]).not.toEqual(sets[0]);
    expect(margins.ballotsToChange!.atLeast).toBeLessThanOrEqual(margins.ballotsToChange!.enough);
  }
});

/** Every way to choose `size` items, with repeats. */
function multisets<T>(items: T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, at) => multisets(items.slice(at), size - 1).map((rest) => [item, ...rest]));
}

test("no way of changing or adding fewer ballots than atLeast changes the winners", async () => {
  let tried = 0;
  for (const contest of many(240, tinyContest)) {
    const { best, margins } = await searchMargins(contest);
    const most = (margins.ballotsToChange?.atLeast ?? 0) - 1;
    if (most < 1 || most > 2) continue;
    const { candidates, scale, counts } = contest.ballots;
    const base = scale.steps + 1;
    const everyBallot = many(base ** candidates.length, (code) => ({
      count: 1,
      levels: candidates.map((_, place) => Math.floor(code / base ** place) % base),
    }));
    // Taking out "-1" adds a ballot, and putting back the same one makes fewer changes.
    for (const taken of multisets([-1, ...counts.keys()], most)) {
      const rows = rowsOf(contest).map((row, at) => ({
        ...row,
        count: row.count - taken.filter((t) => t === at).length,
      }));
      if (rows.some(({ count }) => count < 0)) continue;
      for (const put of multisets(everyBallot, most)) {
        tried++;
        expect(ranking(withRows(contest, [...rows, ...put]))[0].join()).toBe(best.winners.join());
      }
    }
  }
  expect(tried).toBeGreaterThan(10_000);
});

test("searches that are cut short give ranges that hold the true figures", async () => {
  const contest = contestOf(noiseRows(1, 300, 14), 9, { seats: 5 });
  const exact = (await searchMargins(contest)).margins;
  const { best, margins } = await searchMargins(contest, { signal: AbortSignal.abort() });
  expect([best.status, margins.runnerUp?.status]).toEqual(["feasible", "feasible"]);
  for (const { candidate, atLeast, atMost } of margins.supportersNeeded) {
    const truth = exact.supportersNeeded.find((row) => row.candidate === candidate)?.atLeast ?? 0;
    expect(atLeast <= truth && truth <= atMost && atLeast < atMost).toBe(true);
  }
});
