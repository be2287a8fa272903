// What is kept of a file in order to tell whether another holds the same ballots. Its rows' ids and its scores are two
// separate sorted samples of hashes, so nothing in it says who cast which ballot.
import { blankLevel, type Ballots } from "../../ballots/ballots.ts";
import { nameKey } from "../../ballots/names.ts";
import type { ReadResult } from "../read-result.ts";

/** The hashes below `limit`, ascending, each with how often it occurs. */
export interface Sample {
  readonly limit: number;
  readonly hashes: readonly number[];
  readonly counts: readonly number[];
}

export interface ContestTrace {
  readonly slug: string;
  readonly voters: number;
  readonly patterns: Sample;
  /** Sorted. */
  readonly paperNumbers: readonly string[];
}

/** Plain JSON. Change its version with any hash or field: traces of different versions are not compared. */
export interface Trace {
  readonly version: 1;
  readonly name: string;
  /** A hash of a table's headings, or of another file's format. */
  readonly layout: number;
  /** `form` is how the ids are written, such as "Y/9/9 9:9". */
  readonly ids: (Sample & { readonly form: string }) | null;
  readonly contests: readonly ContestTrace[];
}

const [SAMPLED_IDS, SAMPLED_PATTERNS, FEWEST_PATTERNS] = [500, 2_000, 50];
const HASHES = 2 ** 32;
/** In a file of fewer ballots, knowing whose they are would come near to knowing who cast which. */
const FEWEST_VOTERS_WITH_IDS = 10;

/** `results` are the file's ballots, by the slug of each contest that it has some for. */
export function traceOf(name: string, results: ReadonlyMap<string, ReadResult>): Trace {
  const size = Math.max(FEWEST_PATTERNS, Math.floor(SAMPLED_PATTERNS / results.size));
  const contests = [...results].map(([slug, { ballots, rowIds }]) => ({
    slug,
    voters: ballots.voters,
    patterns: sampleOf(patternHashes(ballots), ballots.counts, size),
    paperNumbers: rowIds?.paperNumbers.toSorted() ?? [],
  }));
  const [first] = results.values();
  const rows = first?.rowIds?.rows ?? [];
  const ids =
    rows.length === 0 ? null : { ...sampleOf(Uint32Array.from(rows, hashText), null, SAMPLED_IDS), form: formOf(rows) };
  return { version: 1, name, layout: hashText(String(first?.rowIds?.header ?? first?.report.format)), ids, contests };
}

/** The trace as it may be stored. */
export function toKeep(trace: Trace): Trace {
  const hidesVoters = trace.contests.every(
    ({ voters, patterns }) => voters >= FEWEST_VOTERS_WITH_IDS && patterns.hashes.length > 1,
  );
  return hidesVoters ? trace : { ...trace, ids: null };
}

function formOf(rows: readonly string[]): string {
  const forms = rows.slice(0, 100).map((row) =>
    row
      .split("\n")[0]
      .replace(/\d{4,}/g, "Y")
      .replace(/\d+/g, "9"),
  );
  // Anything else in an id may be the voter's own.
  return forms.map((form) => form.replace(/[^Y9/:.]/g, "").slice(0, 12)).sort()[0];
}

function sampleOf(hashes: Uint32Array, counts: Uint32Array | null, size: number): Sample {
  const limit = Math.min(HASHES, Math.ceil((HASHES * size) / hashes.length));
  const kept = new Map<number, number>();
  hashes.forEach((hash, at) => hash < limit && kept.set(hash, (kept.get(hash) ?? 0) + (counts?.[at] ?? 1)));
  const sorted = [...kept].sort(([a], [b]) => a - b);
  return { limit, hashes: sorted.map(([hash]) => hash), counts: sorted.map(([, count]) => count) };
}

/** The same whatever the order of the candidates, and however finely the scale is cut. */
function patternHashes({ candidates, scale, counts, levels }: Ballots): Uint32Array {
  const names = Int32Array.from(candidates, (name) => hashText(nameKey(name)));
  const scores = Int32Array.from({ length: blankLevel(scale) + 1 }, (_, level) =>
    hashText(level > scale.steps ? "" : String(level / scale.steps)),
  );
  return counts.map((_, pattern) => {
    let sum = 0;
    for (let at = 0; at < names.length; at++)
      sum = (sum + mix(names[at] ^ scores[levels[pattern * names.length + at]])) | 0;
    return sum;
  });
}

function hashText(text: string): number {
  let hash = 1;
  for (let at = 0; at < text.length; at++) hash = mix(hash ^ text.charCodeAt(at));
  return hash;
}

function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
