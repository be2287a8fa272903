// Reading changes its way with a file's size: past the 20,000 cells that are sampled, a value's 20th cell (the fast
// lane), 256 KiB (a chunk), 255 values, 16,384 patterns, and 16 MiB of JSON. The samples reach none of these.
import { describe, expect, it } from "vitest";
import { seededRandom } from "../../test/api.ts";
import { patternsOf } from "../../test/ballot-files.ts";
import { WRITERS, type Paper, type Poll, type Scores, type Writer } from "../../test/ballot-writers.ts";
import type { ListedCandidate } from "../ballots/listed-candidate.ts";
import { readBallotFiles } from "./combine.ts";
import { matchContests } from "./contests/match-contests.ts";
import type { ContestToFill } from "./contests/matching.ts";
import { readBallots, type ReadResult } from "./read.ts";

/** For a longer search, with every layout at every size: KNOWN_SEEDS=2 npx vitest run lib/readers/known-ballots */
const SEEDS = Array.from({ length: Number(process.env.KNOWN_SEEDS ?? 1) }, (_, at) => at + 1);
const IS_LONG = SEEDS.length > 1;
/** In a quick run, only these have more than 16,384 patterns. */
const LARGE = ["a plain CSV file", "BetterVoting's JSON"];

const RACES = [
  { title: "North", names: ["Zoë", "Ben", "Kit Orr", "Dev", "Ada", "Fay", "Gus"] },
  { title: "South", names: ["Hal", "Uma", "Ivo", "Cleo", "Lena"] },
];
/** She has withdrawn, and no file has her. */
const GONE = "Wanda";

type Random = () => number;

function shuffled<T>(items: readonly T[], random: Random): T[] {
  const keyed = items.map((item) => ({ item, key: random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** `racesOf` says which races a paper has. Some of the last papers have scores in hundredths, if `isFine`. */
function madeUpPoll(
  writer: Writer,
  random: Random,
  size: number,
  racesOf: (at: number) => number[],
  isFine = false,
): Poll {
  const races = RACES.slice(0, Math.max(...racesOf(size - 1)) + 1);
  const score = (at: number): number | null => {
    if (writer.holds === "ticks") return Number(random() < 0.35);
    const parts = writer.holds === "whole scores" ? 1 : isFine && at > size - 200 ? 100 : 2;
    return random() < 0.15 ? null : Math.floor(random() * (5 * parts + 1)) / parts;
  };
  const papers = Array.from({ length: size }, (_, at): Paper => {
    const isBlank = races.length === 1 && !writer.losesBlanks && random() < 0.01;
    const votes = races.map(({ names }, race) => {
      if (!racesOf(at).includes(race)) return null;
      if (isBlank) return names.map(() => (writer.holds === "ticks" ? 0 : null));
      const scores = names.map(() => score(at));
      return hasMark(writer, scores) ? scores : scores.with(0, 1);
    });
    return { votes, voters: writer.hasCounts ? 1 + Math.floor(3 * random()) : 1 };
  });
  return { races, papers };
}

function hasMark({ holds }: Writer, scores: Scores): boolean {
  return scores.some((score) => (holds === "ticks" ? score === 1 : score !== null));
}

/** The scores that each paper with the race gives these names. */
function known({ papers }: Poll, race: number, names: readonly string[]): { scores: Scores; voters: number }[] {
  const places = names.map((name) => RACES[race].names.indexOf(name));
  return papers.flatMap(({ votes: { [race]: own }, voters }) =>
    own ? { scores: places.map((at) => (at < 0 ? 0 : own[at])), voters } : [],
  );
}

function expectBallots(read: ReadResult | null, names: readonly string[], papers: ReturnType<typeof known>): void {
  const counts = new Map<string, number>();
  for (const { scores, voters } of papers) {
    const pattern = scores.map((score) => score ?? "-").join(" ");
    counts.set(pattern, (counts.get(pattern) ?? 0) + voters);
  }
  const found = new Set(read ? patternsOf(read.ballots) : []);
  const missing = [...counts].map(([pattern, count]) => `${count}x ${pattern}`).filter((each) => !found.has(each));
  const { candidates, voters } = read?.ballots ?? {};
  expect({ candidates, voters, patterns: found.size, missing: missing.slice(0, 3) }).toEqual({
    candidates: names,
    voters: papers.reduce((sum, paper) => sum + paper.voters, 0),
    patterns: counts.size,
    missing: [],
  });
}

const listOf = (names: readonly string[]): ListedCandidate[] => names.map((name) => ({ name }));

const cases = SEEDS.flatMap((seed) => Object.keys(WRITERS).map((name, at) => [name, 100 * seed + at] as const));

describe.each(cases)("known ballots in %s (seed %i)", (layout, seed) => {
  const writer = WRITERS[layout];
  const { options } = writer;
  const scale = writer.holds === "ticks" ? "0..1" : "0..5";
  const contest = (title: string, names: readonly string[]): ContestToFill => {
    return { slug: title, title, scale, candidates: listOf(names), withdrawn: [GONE] };
  };
  const match = async (sources: (string | Uint8Array)[], contests: ContestToFill[], answers = [{}]) => {
    const files = sources.map((source, at) => ({ name: `file ${at}`, source }));
    const found = await matchContests(files, contests, [{ ...options }, ...answers]);
    expect(found.questions).toEqual([]);
    return found.contests.map(({ ballots }) => ballots);
  };
  /** A second file, as of paper ballots, with its columns in another order. */
  const paperFile = (random: Random): { poll: Poll; source: string } => {
    const poll = madeUpPoll({ ...writer, hasCounts: true, losesBlanks: true }, random, 150, () => [0]);
    const order = shuffled(RACES[0].names, random);
    const rows = known(poll, 0, order).map(({ scores, voters }) => [...scores, voters].join());
    return { poll, source: [[...order, "count"].join(), ...rows].join("\n") };
  };
  /** Enough rows to pass the sample, which holds more of a narrow table. */
  const pastSample = writer.isNarrow ? 5_100 : writer.isUnsampled ? 300 : 2_900;
  const isLarge = IS_LONG || LARGE.includes(layout);

  it("are read alone, under a list, and combined", async () => {
    const random = seededRandom(seed);
    const poll = madeUpPoll(writer, random, isLarge || writer.isNarrow ? 7_000 : 500, () => [0], true);
    const source = await writer.write(poll);
    const alone = await readBallots(source, options);
    expect(alone.ballots.candidates.toSorted()).toEqual(RACES[0].names.toSorted());
    expectBallots(alone, alone.ballots.candidates, known(poll, 0, alone.ballots.candidates));

    const some = shuffled(RACES[0].names, random).slice(2);
    expectBallots(await readBallots(source, { ...options, candidates: listOf(some) }), some, known(poll, 0, some));

    const paper = paperFile(random);
    const files = [paper.source, source].map((each, at) => ({ name: `file ${at}`, source: each }));
    const combined = await readBallotFiles(files, { ...options, scale });
    const order = combined.ballots.candidates;
    expectBallots(combined, order, [...known(paper.poll, 0, order), ...known(poll, 0, order)]);

    const all = shuffled([...RACES[0].names, GONE], random);
    const [counted] = await match([source, paper.source], [contest("North", all)]);
    expectBallots(counted, all, [...known(paper.poll, 0, all), ...known(poll, 0, all)]);
  });

  it.skipIf(writer.hasOneRace)("fill two contests, though the second starts far down", async () => {
    const random = seededRandom(seed);
    // Only a format that marks its races can tell a voter who was not offered one from one who left it blank.
    const hasBoth = (at: number): boolean => (writer.marksRaces ? at % 3 : seed % 2) === 0;
    const racesOf = (at: number): number[] => (at < pastSample ? [0] : hasBoth(at) ? [0, 1] : [1]);
    const poll = madeUpPoll(writer, random, pastSample + 300, racesOf);
    const source = await writer.write(poll);
    const [north, south] = RACES.map(({ names }) => shuffled(names, random));
    const misspelt = south.map((name) => (name === "Lena" ? "Helena" : name));
    const answers = [{ file: 0, contest: "South", matches: { Helena: "Lena" } }];
    const both = await match([source], [contest("South", misspelt), contest("North", north)], answers);
    expectBallots(both[0], misspelt, known(poll, 1, south));
    expectBallots(both[1], north, known(poll, 0, north));
    // As for the draft of one contest.
    expectBallots((await match([source], [contest("North", north)]))[0], north, known(poll, 0, north));
  });

  it.skipIf(writer.namesContests)("fill two contests from one race", async () => {
    const random = seededRandom(seed);
    const size = isLarge ? 17_500 : 300;
    const poll = madeUpPoll(writer, random, size, () => [0]);
    const source = await writer.write(poll);
    const names = shuffled(RACES[0].names, random);
    const halves = [names.slice(0, 3), names.slice(3)];
    const found = await match(
      [source],
      halves.map((half, at) => contest(`Half ${at}`, half)),
    );
    halves.forEach((half, at) => {
      const papers = known(poll, 0, half).filter(({ scores }) => !writer.isLongForm || hasMark(writer, scores));
      expectBallots(found[at], half, papers);
    });
    if (!isLarge) return;
    const isJson = typeof source === "string" && source.startsWith("{");
    const padded = isJson ? source.padEnd(2 ** 24 + 1) : source;
    expectBallots(await readBallots(padded, { ...options, candidates: listOf(names) }), names, known(poll, 0, names));
  });
});
