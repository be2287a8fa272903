// The published bytes are hashed into every manifest, so their form never changes. docs/formats.md specifies it.
import { allocateLevels, blankLevel, type Ballots, type Scale } from "./ballots.ts";
import { csvTextCell } from "./csv-cell.ts";
import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { checkPatternCells } from "./pattern-table.ts";
import { scoreTexts } from "./scale.ts";
import { comparePatterns } from "./sort.ts";
import { grouped } from "./wording.ts";

export { sortBallots } from "./sort.ts";

const CHUNK_BYTES = 2 ** 18;
const [NEWLINE, COMMA, ZERO] = [0x0a, 0x2c, 0x30];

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

/** Accepts exactly the bytes that `publishedCsv` writes for these candidates and this scale. */
export function parsePublishedCsv(bytes: Uint8Array, candidates: readonly string[], scale: Scale): Ballots {
  const header = headerBytes(candidates);
  if (!header.every((byte, index) => bytes[index] === byte)) throw rowFault(-1, "is not the list of candidates");
  if (bytes[bytes.length - 1] !== NEWLINE) throw new InputError("The published ballots do not end in a line break.");

  const width = candidates.length;
  let patterns = 0;
  for (let at = header.length; at < bytes.length; at = bytes.indexOf(NEWLINE, at) + 1) patterns++;
  if (patterns === 0) throw new InputError("The published ballots have no rows.");
  checkPatternCells(patterns, width);

  const levelOfText = new Map([...scoreTexts(scale), ""].map((text, level) => [text, level]));
  const levelOfDigit = new Int32Array(256).map((_, byte) => levelOfText.get(String.fromCharCode(byte)) ?? -1);
  const counts = new Uint32Array(patterns);
  const levels = allocateLevels(scale, patterns * width);
  let at = header.length;
  let voters = 0;
  for (let pattern = 0; pattern < patterns; pattern++, at++) {
    let count = 0;
    if (bytes[at] !== ZERO) while (bytes[at] >= ZERO && bytes[at] <= ZERO + 9) count = 10 * count + bytes[at++] - ZERO;
    if (count === 0) throw rowFault(pattern, "does not start with a count");
    counts[pattern] = count;
    voters += count;
    if (voters > LIMITS.ballots) throw rowFault(pattern, `passes the limit of ${grouped(LIMITS.ballots)} ballots`);

    const row = pattern * width;
    for (let column = 0; column < width; column++) {
      if (bytes[at] !== COMMA) throw rowFault(pattern, "does not have one cell for each candidate");
      const start = ++at;
      while (bytes[at] !== COMMA && bytes[at] !== NEWLINE) at++;
      let level = at === start ? blankLevel(scale) : levelOfDigit[bytes[start]];
      if (at - start > 1) level = levelOfText.get(shortText(bytes, start, at)) ?? -1;
      if (level < 0) throw rowFault(pattern, "holds a score that is not on the scale");
      levels[row + column] = level;
    }
    if (bytes[at] !== NEWLINE) throw rowFault(pattern, "does not have one cell for each candidate");
    if (pattern > 0 && comparePatterns(levels, row - width, row, width) >= 0) {
      throw rowFault(pattern, "is repeated or out of order");
    }
  }
  return { candidates, scale, voters, counts, levels };
}

/** Cut off at a length that no score has. */
function shortText(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end && text.length < 100; at++) text += String.fromCharCode(bytes[at]);
  return text;
}

function rowFault(pattern: number, fault: string): InputError {
  return new InputError(`Row ${pattern + 2} of the published ballots ${fault}.`);
}
