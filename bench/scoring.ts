// Times exact scoring and the analyses on made-up ballots with independent random scores, all distinct.
import * as analysis from "../lib/analysis/index.ts";
import { allocateLevels, type Ballots, blankLevel } from "../lib/ballots/ballots.ts";
import { type Contest, createContest, forManySets } from "../lib/quality/contest.ts";
import { preciseValue, scoreSet } from "../lib/quality/quality.ts";
import { resolveRules } from "../lib/quality/resolve-rules.ts";

const ELECTIONS = [
  { voters: 100_000, width: 50, seats: 10, steps: 9, blanks: 0, runs: 41, analyse: false },
  { voters: 1_000_000, width: 110, seats: 12, steps: 9, blanks: 0, runs: 7, analyse: true },
  { voters: 1_000_000, width: 110, seats: 12, steps: 9, blanks: 0.1, runs: 7, analyse: false },
  { voters: 1_000_000, width: 110, seats: 12, steps: 10_000, blanks: 0, runs: 3, analyse: false },
  { voters: 10_000, width: 2000, seats: 500, steps: 9, blanks: 0, runs: 3, analyse: false },
];
const RULES = [{ rule: "harmonic" }, { rule: "psi" }, { rule: "weighted", weights: "power:1/2" }] as const;

function makeBallots({ voters, width, steps, blanks }: (typeof ELECTIONS)[number]): Ballots {
  const scale = { min: "0", max: String(steps), steps };
  const levels = allocateLevels(scale, voters * width);
  for (let cell = 0, state = 1; cell < levels.length; cell++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const draw = (state >>> 0) / 2 ** 32;
    levels[cell] = draw < blanks ? blankLevel(scale) : ((draw - blanks) / (1 - blanks)) * (steps + 1);
  }
  const candidates = Array.from({ length: width }, (_, index) => `Candidate ${index + 1}`);
  return { candidates, scale, voters, counts: new Uint32Array(voters).fill(1), levels };
}

/** The median of the processor time, which other work on the machine disturbs less than the clock's. */
function milliseconds(runs: number, work: () => unknown): number {
  const times = Array.from({ length: runs }, () => {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return Number(times.sort((a, b) => a - b)[runs >> 1].toFixed(1));
}

function timeAnalyses(contest: Contest, set: number[]): Record<string, number> {
  const other = set.map((winner, place) => (place % 4 === 0 ? winner + 1 : winner));
  const work = {
    representation: () => analysis.representation(contest, set),
    contributions: () => analysis.contributions(contest, set),
    topTotals: () => analysis.topTotals(contest),
    compareSets: () => analysis.compareSets(contest, set, other),
    arithmetic: () => analysis.arithmetic(contest, set),
    builderFigures: () => analysis.builderFigures(contest, set),
    builderFiguresPsi: () => analysis.builderFigures({ ...contest, rules: { ...contest.rules, rule: "psi" } }, set),
    ballotPage: () => analysis.ballotPage(contest, { conditions: [{ candidate: 0, is: "at-least", score: "5" }] }),
  };
  return Object.fromEntries(Object.entries(work).map(([name, run]) => [name, milliseconds(3, run)]));
}

for (const election of ELECTIONS) {
  const { voters, width, seats, steps, blanks, runs } = election;
  const ballots = makeBallots(election);
  const set = Array.from({ length: seats }, (_, place) => Math.floor((place * width) / seats));
  const base = createContest(ballots, resolveRules(ballots.candidates, { seats, blank: "average" }));
  const contests = RULES.map((rule) => ({
    ...base,
    rules: resolveRules(ballots.candidates, { seats, blank: "average", ...rule }),
  }));
  console.log(`${voters} ballots, ${seats} of ${width}, 0..${steps}, ${100 * blanks}% blank (ms)`, {
    ...Object.fromEntries(
      contests.map((contest) => [contest.rules.rule, milliseconds(runs, () => scoreSet(contest, set))]),
    ),
    ...Object.fromEntries(
      contests.slice(0, 2).map((contest) => {
        const prepared = forManySets(contest);
        return [`${contest.rules.rule}AmongMany`, milliseconds(runs, () => scoreSet(prepared, set))];
      }),
    ),
    psiTo110Places: milliseconds(3, () => preciseValue(scoreSet(contests[1], set))),
    ...(election.analyse && timeAnalyses(base, set)),
  });
}
