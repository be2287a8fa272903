import * as z from "zod";
import { fitsBallot, type Scores } from "../../../lib/audit/box/trackers.ts";
import type { AnnouncedContest } from "../../../lib/audit/announcement/contest.ts";
import { InputError } from "../../../lib/ballots/input-error.ts";
import { nameKey } from "../../../lib/ballots/names.ts";
import { listed, quoted } from "../../../lib/ballots/wording.ts";

export interface MarkedContest {
  readonly contest: AnnouncedContest;
  readonly scores: Scores;
}

const FORM = 'The ballot must be JSON such as {"board": {"Ada": 5, "Ben": 0}}.';

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new InputError(FORM, [(error as SyntaxError).message]);
  }
}

function entriesOf(value: unknown): [string, unknown][] {
  if (!z.looseObject({}).safeParse(value).success) throw new InputError(FORM);
  return Object.entries(value as object);
}

/** JSON.parse keeps the last of a repeated key, which would drop a score without a word. */
function refuseRepeatedKeys(text: string, distinctKeys: number): void {
  const keys = [...text.matchAll(/"(?:[^"\\]|\\.)*"(\s*:)?/g)].filter(([, colon]) => colon).length;
  if (keys > distinctKeys) throw new InputError("The ballot names a contest or a candidate twice.");
}

function scoresIn(contest: AnnouncedContest, given: readonly [string, unknown][]): Scores {
  const { candidates, scale, title } = contest;
  const scores = new Map<number, number | null>();
  for (const [name, score] of given) {
    const at = candidates.findIndex((candidate) => nameKey(candidate) === nameKey(name));
    if (at < 0)
      throw new InputError(
        `${quoted(title)} has no candidate ${quoted(name)}. It has ${listed(candidates.map((one) => quoted(one)))}.`,
      );
    if (scores.has(at)) throw new InputError(`The ballot scores ${quoted(candidates[at])} twice.`);
    const one = [score];
    if (!fitsBallot(one, { candidates: [name], scale })) {
      throw new InputError(
        `The score of ${quoted(name)} must be a whole number from ${scale.min} to ${scale.max}, or null.`,
      );
    }
    scores.set(at, one[0]);
  }
  return candidates.map((_, at) => scores.get(at) ?? null);
}

/** A contest goes by its slug or its title. A candidate who is left out is blank. */
export function readBallot(text: string, contests: readonly AnnouncedContest[]): MarkedContest[] {
  const given = entriesOf(parsed(text)).map(([key, scores]) => ({ key, scores: entriesOf(scores) }));
  if (given.length === 0) throw new InputError(FORM);
  const marked = given.map(({ key, scores }): MarkedContest => {
    const titled = contests.filter(({ title }) => nameKey(title) === nameKey(key));
    const contest = contests.find(({ slug }) => slug === key) ?? (titled.length === 1 ? titled[0] : undefined);
    if (contest) return { contest, scores: scoresIn(contest, scores) };
    throw new InputError(
      `You have no vote in ${quoted(key)}. Your contests are ${listed(contests.map(({ slug }) => quoted(slug)))}.`,
    );
  });
  refuseRepeatedKeys(
    text,
    given.reduce((sum, { scores }) => sum + 1 + scores.length, 0),
  );
  if (new Set(marked.map(({ contest }) => contest)).size < marked.length)
    throw new InputError("The ballot names a contest twice.");
  return marked;
}
