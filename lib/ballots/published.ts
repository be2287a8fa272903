// The published bytes are hashed into every manifest, so their form never changes. docs/formats.md specifies it.
import type { Ballots } from "./ballots.ts";
import { csvTextCell } from "./csv-cell.ts";
import { scoreTexts } from "./scale.ts";

export { sortBallots } from "./sort.ts";

const CHUNK_BYTES = 2 ** 18;
const [NEWLINE, COMMA] = [0x0a, 0x2c];

function headerBytes(candidates: readonly string[]): Uint8Array {
  return new TextEncoder().encode(`${["count", ...candidates.map(csvTextCell)].join(",")}\n`);
}

/** The published CSV of sorted ballots, in chunks that the caller may keep. */
export function* publishedCsv(sorted: Ballots): Iterable<Uint8Array> {
  yield headerBytes(sorted.candidates);
  const texts = [...scoreTexts(sorted.scale), ""];
  for (let pattern = 0; pattern < sorted.counts.length;) {
    const { chunk, next } = writeRows(sorted, texts, pattern);
    pattern = next;
    yield chunk;
  }
}

function writeRows(sorted: Ballots, texts: readonly string[], first: number): { chunk: Uint8Array; next: number } {
  const { counts, levels } = sorted;
  const width = sorted.candidates.length;
  const digitOf = Uint8Array.from(texts, (text) => (text.length === 1 ? text.charCodeAt(0) : 0));
  const longestRow = 12 + width * (1 + Math.max(...texts.map((text) => text.length)));
  const chunk = new Uint8Array(CHUNK_BYTES + longestRow);
  let at = 0;
  let pattern = first;
  for (; pattern < counts.length && at < CHUNK_BYTES; pattern++) {
    at = writeAscii(chunk, at, String(counts[pattern]));
    for (let cell = pattern * width, end = cell + width; cell < end; cell++) {
      chunk[at++] = COMMA;
      const digit = digitOf[levels[cell]];
      if (digit !== 0) chunk[at++] = digit;
      else at = writeAscii(chunk, at, texts[levels[cell]]);
    }
    chunk[at++] = NEWLINE;
  }
  return { chunk: chunk.subarray(0, at), next: pattern };
}

function writeAscii(bytes: Uint8Array, start: number, text: string): number {
  for (let index = 0; index < text.length; index++) bytes[start + index] = text.charCodeAt(index);
  return start + text.length;
}
