// A later export holds an earlier one's ballots, and a file saved again has other bytes but the same ballots.
import { listed, quoted } from "../../ballots/wording.ts";
import { ReadError } from "../read-error.ts";
import type { Sample, Trace } from "./trace.ts";

/** Fewer ballots may well all be in another file by chance. */
const TELLING_VOTERS = 5;

interface Overlap {
  /** In the first sample, in the second, and in both. */
  readonly own: number;
  readonly other: number;
  readonly shared: number;
  /** Of those that the second has once, how many the first has too. */
  readonly sharedSingles: number;
  /** How many the second has twice. */
  readonly pairs: number;
}

/** The question to ask, if the file may hold ballots that one of the `earlier` holds too. */
export function findRepeat(trace: Trace, earlier: readonly Trace[]): ReadError | null {
  for (const other of earlier) {
    const sign = other.version === trace.version && signOfRepeat(trace, other);
    if (!sign) continue;
    const [own, others] = [quoted(trace.name), quoted(other.name)];
    return new ReadError(
      `${own} may hold ballots that ${others} holds too: ${sign}. They would count twice. ` +
        "If one is a later export or a copy of the other, use only the later one.",
      [],
      { option: "notRepeated" },
    );
  }
  return null;
}

function signOfRepeat(first: Trace, second: Trace): string | null {
  const bySlug = new Map(second.contests.map((contest) => [contest.slug, contest]));
  const pairs = first.contests.flatMap((contest) => {
    const other = bySlug.get(contest.slug);
    return other ? [[contest, other]] : [];
  });
  if (pairs.length === 0) return null;
  for (const [own, other] of pairs) {
    const typed = new Set(other.paperNumbers);
    const twice = own.paperNumbers.filter((number) => typed.has(number));
    if (twice.length > 0) return `both have paper number ${listed(twice)}`;
  }

  const voters = [0, 1].map((side) => Math.max(...pairs.map((pair) => pair[side].voters)));
  const [small, large] = voters[0] <= voters[1] ? [0, 1] : [1, 0];
  const scores = pairs.map((pair) => overlapOf(pair[small].patterns, pair[large].patterns)).reduce(addOverlaps);
  const ids = first.ids && second.ids && first.ids.form === second.ids.form ? overlapOf(first.ids, second.ids) : null;
  if (ids && ids.shared >= Math.min(3, voters[small]) && scores.shared >= 0.8 * Math.min(ids.shared, scores.own)) {
    return "they have rows with the same ids or times";
  }

  // How often a pattern comes twice in one file says how often it is in another by chance (Good and Turing).
  const byChance = (2 * (scores.pairs + 1) * scores.own) / Math.max(scores.other, 1);
  if (scores.sharedSingles > byChance + 6 * Math.sqrt(byChance) + 1)
    return "too many of their ballots are alike for chance";

  if (scores.own === 0 || scores.shared < scores.own) return null;
  const isTelling = voters[small] >= TELLING_VOTERS;
  const hasOtherIds = ids !== null && ids.own > 0 && ids.other > 0 && ids.shared === 0;
  if (voters[0] === voters[1] && (isTelling || !hasOtherIds)) return "they have the very same scores";
  const isAlike = stemOf(first.name) === stemOf(second.name) || (isTelling && first.layout === second.layout);
  return isAlike && !hasOtherIds ? "every ballot of the smaller is in the larger too" : null;
}

function overlapOf(first: Sample, second: Sample): Overlap {
  const limit = Math.min(first.limit, second.limit);
  const overlap = { own: 0, other: 0, shared: 0, sharedSingles: 0, pairs: 0 };
  let at = 0;
  for (let index = 0; second.hashes[index] < limit; index++) {
    const count = second.counts[index];
    while (first.hashes[at] < second.hashes[index]) at++;
    const own = first.hashes[at] === second.hashes[index] ? first.counts[at] : 0;
    overlap.other += count;
    overlap.shared += Math.min(own, count);
    if (count === 1 && own > 0) overlap.sharedSingles++;
    if (count === 2) overlap.pairs++;
  }
  for (at = 0; first.hashes[at] < limit; at++) overlap.own += first.counts[at];
  return overlap;
}

function addOverlaps(a: Overlap, b: Overlap): Overlap {
  return {
    own: a.own + b.own,
    other: a.other + b.other,
    shared: a.shared + b.shared,
    sharedSingles: a.sharedSingles + b.sharedSingles,
    pairs: a.pairs + b.pairs,
  };
}

/** A file's name without its folder, its ending, and what a computer adds to a second copy. */
function stemOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/^.*[/\\]|(\.\w{3,4})+$/g, "")
    .replace(/^copy of |[ -]*(\(\d+\)|copy( \d+)?)$/g, "");
}
