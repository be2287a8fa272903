import { allocateLevels, blankLevel, type Ballots, type Scale } from "../ballots/ballots.ts";
import { csvTextCell } from "../ballots/csv-cell.ts";
import { LIMITS } from "../ballots/limits.ts";
import { exactNumber } from "../quality/exact-number.ts";
import { utf8 } from "./encoding.ts";
import { CodedError, demand, say } from "./message.ts";

const [NEWLINE, COMMA, ZERO] = [0x0a, 0x2c, 0x30];

const rowFault = (pattern: number, code: string): CodedError => new CodedError(say(code, { row: pattern + 2 }));

const PLACES = 64;

/** Each level's score as the shortest plain decimal, or null unless the scale rises in decimal steps. */
export function scoreTexts({ min, max, steps }: Scale): string[] | null {
  if (![min, max].every((end) => /^-?\d{1,15}(\.\d{1,15})?$/.test(end))) return null;
  const [low, high] = [min, max].map(exactNumber).map(({ n, d }) => (n * 10n ** BigInt(PLACES)) / d);
  if (low >= high || (high - low) % BigInt(steps) !== 0n) return null;
  return Array.from({ length: steps + 1 }, (_, level) => {
    const score = low + (BigInt(level) * (high - low)) / BigInt(steps);
    const digits = String(score < 0n ? -score : score).padStart(PLACES + 1, "0");
    return `${score < 0n ? "-" : ""}${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`.replace(/\.?0*$/, "");
  });
}

/** Accepts only the one form that ballots.csv can have for these candidates and this scale. */
export function parsePublishedCsv(bytes: Uint8Array, candidates: readonly string[], scale: Scale): Ballots {
  const header = utf8(`${["count", ...candidates.map(csvTextCell)].join(",")}\n`);
  if (!header.every((byte, index) => bytes[index] === byte)) throw rowFault(-1, "csvHeader");
  demand(bytes.at(-1) === NEWLINE, "csvNoEnd");

  const width = candidates.length;
  let patterns = 0;
  for (let at = header.length; at < bytes.length; at = bytes.indexOf(NEWLINE, at) + 1) patterns++;
  demand(patterns > 0, "csvNoRows");
  demand(patterns * width <= LIMITS.patternCells, "csvTooManyScores", { limit: LIMITS.patternCells });

  const levelOfText = new Map([...(scoreTexts(scale) ?? []), ""].map((text, level) => [text, level]));
  const levelOfDigit = new Int32Array(256).map((_, byte) => levelOfText.get(String.fromCharCode(byte)) ?? -1);
  const counts = new Uint32Array(patterns);
  const levels = allocateLevels(scale, patterns * width);
  let at = header.length;
  let voters = 0;
  for (let pattern = 0; pattern < patterns; pattern++, at++) {
    let count = 0;
    if (bytes[at] !== ZERO) while (bytes[at] >= ZERO && bytes[at] <= ZERO + 9) count = 10 * count + bytes[at++] - ZERO;
    if (count === 0) throw rowFault(pattern, "csvCount");
    counts[pattern] = count;
    voters += count;
    if (voters > LIMITS.ballots) throw new CodedError(say("csvTooMany", { row: pattern + 2, limit: LIMITS.ballots }));

    const row = pattern * width;
    let order = pattern === 0 ? 1 : 0;
    for (let column = 0; column < width; column++) {
      if (bytes[at] !== COMMA) throw rowFault(pattern, "csvCells");
      const start = ++at;
      while (bytes[at] !== COMMA && bytes[at] !== NEWLINE) at++;
      let level = at === start ? blankLevel(scale) : levelOfDigit[bytes[start]];
      if (at - start > 1) level = levelOfText.get(shortText(bytes, start, at)) ?? -1;
      if (level < 0) throw rowFault(pattern, "csvScore");
      levels[row + column] = level;
      order ||= level - levels[row - width + column];
    }
    if (bytes[at] !== NEWLINE) throw rowFault(pattern, "csvCells");
    if (order <= 0) throw rowFault(pattern, "csvOrder");
  }
  return { candidates, scale, voters, counts, levels };
}

/** Cut off at a length that no score has. */
function shortText(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end && text.length < 100; at++) text += String.fromCharCode(bytes[at]);
  return text;
}
