// Seeded, made-up elections for the solver's tests, and the plain enumeration that they are held against.
import { ballotsFromScores } from "../../lib/ballots/build.ts";
import { type Contest, createContest } from "../../lib/quality/contest.ts";
import { compareQuality, type Quality, scoreSet } from "../../lib/quality/quality.ts";
import { resolveRules } from "../../lib/quality/resolve-rules.ts";
import { type Quota, type RuleOptions, type WinnerSet, compareByLot } from "../../lib/quality/rules.ts";

export type Row = (number | null)[];

export function dice(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const unit = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const below = (n: number) => Math.floor(unit() * n);
  const pick = <T>(list: readonly T[]) => list[below(list.length)];
  const shuffle = <T>(list: readonly T[]) =>
    list
      .map((item) => ({ item, at: unit() }))
      .sort((a, b) => a.at - b.at)
      .map(({ item }) => item);
  return { unit, below, pick, shuffle };
}

export const many = <T>(count: number, make: (i: number) => T) => Array.from({ length: count }, (_, i) => make(i));
export const names = (count: number) => many(count, (c) => `N${c}`);

export function contestOf(rows: Row[], top: number, options: RuleOptions, counts?: number[]): Contest {
  const ballots = ballotsFromScores(names(rows[0].length), rows, `0..${top}`, counts);
  return createContest(ballots, resolveRules(ballots.candidates, { blank: "average", ...options }));
}

/** Voters and candidates on a line, with noise. */
export function spatialRows(seed: number, voters: number, candidates: number, top = 9): Row[] {
  const { unit } = dice(seed);
  const places = many(candidates, unit);
  return many(voters, () => {
    const at = unit();
    return places.map((place) =>
      Math.round(top * Math.max(0, Math.min(1, 0.9 - 2.5 * Math.abs(at - place) + 0.4 * unit()))),
    );
  });
}

export function noiseRows(seed: number, voters: number, candidates: number, top = 9): Row[] {
  const { below } = dice(seed);
  return many(voters, () => many(candidates, () => below(top + 1)));
}

/** Each party's voters give its own candidates 1, and the rest 0. */
export function partyLine(votes: number[], candidatesEach: number, options: RuleOptions): Contest {
  const rows = votes.map((_, party) =>
    many(votes.length * candidatesEach, (c) => Number(Math.floor(c / candidatesEach) === party)),
  );
  return contestOf(rows, 1, options, votes);
}

/** Any rule, with blanks, ties, clones and constraints in about the share that trips a solver. */
export function smallContest(seed: number): Contest {
  const { unit, below, pick, shuffle } = dice(seed);
  const candidates = 3 + below(8);
  const seats = pick([1 + below(candidates - 1), candidates >> 1]);
  const top = pick([1, 1, 2, 5, 9, 9, 30, 10_000]);
  const voters = 1 + below(pick([4, 30, 90]));
  const parties = 2 + below(candidates);
  const rows = pick([
    () => spatialRows(seed, voters, candidates, top),
    () => noiseRows(seed, voters, candidates, top),
    () => many(voters, () => many(candidates, () => (unit() < 0.25 ? top : 0))),
    () => many(parties, (party) => many(candidates, (c) => (c % parties === party ? top : 0))),
  ])();
  if (unit() < 0.2) for (const row of rows) row.forEach((_, c) => unit() < 0.2 && (row[c] = null));
  while (unit() < 0.3) {
    const [from, to] = [below(candidates), below(candidates)];
    for (const row of rows) row[to] = row[from];
  }
  rows[0][0] ??= top;

  const order = shuffle(names(candidates));
  const rule = pick(["harmonic", "harmonic", "psi", "psi", "weighted"] as const);
  const weights = pick([
    "power:0",
    "power:1/2",
    "inverse-log",
    "log-power:1",
    many(seats, () => `${1 + below(9)}/${1 + below(9)}`).join(),
  ]);
  const options: RuleOptions = {
    seats,
    rule,
    ...(rule === "weighted" && { weights }),
    delta: pick(["1/2", "1/2", "1", "1/3", "2", "1/100"]),
    blank: pick(["average", "average", "lowest"] as const),
    require: unit() < 0.2 ? order.slice(0, 1 + below(seats)) : [],
    exclude: unit() < 0.2 ? order.slice(seats, seats + 1 + below(candidates - seats)) : [],
    lot: shuffle(names(candidates)),
  };
  const mostVoters = pick([1, 1, 3, 100_000]);
  return contestOf(
    rows,
    top,
    options,
    rows.map(() => 1 + below(mostVoters)),
  );
}

export function allowedSets({ rules }: Contest): WinnerSet[] {
  let sets: number[][] = [[]];
  for (let c = 0; c < rules.lot.length; c++) {
    const withThem = rules.exclude.includes(c)
      ? []
      : sets.filter((set) => set.length < rules.seats).map((set) => [...set, c]);
    sets = rules.require.includes(c) ? withThem : [...sets, ...withThem];
  }
  const meets = (set: WinnerSet, { min, max, members }: Quota) => {
    const count = set.filter((winner) => members.includes(winner)).length;
    return count >= min && count <= (max ?? count);
  };
  return sets.filter((set) => set.length === rules.seats && rules.quotas.every((quota) => meets(set, quota)));
}

/** Every optimal set, best by lot first, by scoring every set exactly. */
export function optimalSets(contest: Contest): WinnerSet[] {
  let [best, sets]: [Quality | null, WinnerSet[]] = [null, []];
  for (const set of allowedSets(contest)) {
    const quality = scoreSet(contest, set);
    const order = best ? compareQuality(quality, best) : 1;
    if (order > 0) [best, sets] = [quality, []];
    if (order >= 0) sets.push(set);
  }
  return sets.sort((a, b) => compareByLot(contest.rules.lot, a, b));
}
