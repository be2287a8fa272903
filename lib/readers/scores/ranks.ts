// Ranks typed as numbers look like scores, and mean the opposite.
import { quoted } from "../../ballots/wording.ts";
import { toNumber } from "../../ballots/fraction.ts";
import { mayBeRanks } from "../read-result.ts";
import { parseNumber } from "./cell.ts";
import type { ScoreEntry, Tally } from "./tally.ts";
import { t } from "../../language/translate.ts";

export interface RankSigns {
  /** The question above the candidates. */
  readonly title: string;
  /** Other text that may explain the numbers. It holds names, so a bare "Rank" in it says nothing. */
  readonly remarks?: readonly string[];
  /** How many stood on the ballot, which may be more than are read. */
  readonly candidates: number;
}

const PATTERNS_TRIED = 2_000;
const ASKS_FOR_RANKS =
  /(?<!\p{L})(rank(s|ed|ing)?|order of preference|(first|1st) (choice|preference)|rangfolge|classez)(?!\p{L})/iu;
const ONE_IS_BEST =
  /(?<![\p{L}\d])1\s*(=|is|for|being)\s*(your |the )?(best|first|most|top|highest|favou?rite)(?!\p{L})/iu;
const PRAISE = /\b(best|first|top|most (preferred|liked|important)|highest|favou?rite|excellent)\b/i;

export function asksForRanks(question: string): boolean {
  return ASKS_FOR_RANKS.test(question) || ONE_IS_BEST.test(question);
}

export function askAboutRanks(
  tally: Tally,
  scores: readonly ScoreEntry[],
  { title, remarks, candidates }: RankSigns,
): void {
  // The user gave words their scores, and so knows which way they run.
  if (scores.length < 2 || scores.some(({ places }) => parseNumber(places[0].text) === null)) return;
  const praised = scores[0].places.find(({ text }) => PRAISE.test(text));
  if (praised) throw mayBeRanks(t("reader.ranks.praised", { text: quoted(praised.text.trim()) }));
  const highest = toNumber(scores[scores.length - 1].cell.value);
  if (highest < 2 || scores[0].cell.value.n < 0n) return;
  if (asksForRanks(title)) throw mayBeRanks(t("reader.ranks.question", { title: quoted(title) }));
  const legend = remarks?.find((text) => ONE_IS_BEST.test(text));
  if (legend) throw mayBeRanks(t("reader.ranks.legend", { text: quoted(legend) }));
  if (mostlyRanked(tally, scores, candidates)) {
    throw mayBeRanks(t("reader.ranks.numbered"));
  }
}

function mostlyRanked({ table, entries }: Tally, scores: readonly ScoreEntry[], candidates: number): boolean {
  const { cells, counts, patterns, stride, width } = table.merged();
  const [next, top] = scores.slice(-2).map(({ cell }) => toNumber(cell.value));
  // Some tools write 99 for whoever was not ranked.
  const highest = next <= candidates && top >= Math.max(20, 3 * candidates) ? candidates : top;
  const values = entries.map(({ cell }) => (cell.kind === "score" ? Math.min(toNumber(cell.value), highest) : NaN));
  const voters = { telling: 0, ranked: 0, untied: 0, tooHigh: 0, withZero: 0, withOne: 0 };
  for (let pattern = 0; pattern < Math.min(patterns, PATTERNS_TRIED); pattern++) {
    const all = Array.from(cells.subarray(pattern * stride, pattern * stride + width), (code) => values[code]);
    const numbers = all.filter((number) => number > 0).sort((a, b) => a - b);
    const last = numbers[numbers.length - 1];
    // A lone first choice, or everyone in one place, fits ranks and scores alike.
    if (numbers.length === 0 || (numbers[0] === last && (last === 1 || numbers.length === width))) continue;
    const count = counts[pattern];
    const isUntied = ties(numbers) === 0;
    // The one rank that it lacks may be an unlisted candidate's.
    const lacksOne = width < candidates && isUntied && last === numbers.length + 1;
    voters.telling += count;
    if (last > candidates) voters.tooHigh += count;
    if (all.includes(0)) voters.withZero += count;
    if (numbers[0] === 1) voters.withOne += count;
    if (lacksOne || isRanking(numbers, all.includes(0))) voters.ranked += count;
    if (isUntied && numbers[0] <= 2 && numbers.length >= 3) voters.untied += count;
  }
  const { telling, ranked, untied, tooHigh, withZero, withOne } = voters;
  if (patterns < 2 || telling * (candidates - 1) < 6) return false;
  const isFromOne = withZero === 0 && scores.every(({ cell }) => cell.value.d === 1n);
  // Ranks run past the last column where a withdrawn candidate's was deleted.
  if (10 * tooHigh > telling) return isFromOne && highest <= candidates + 2 && untied >= Math.max(10, 0.9 * telling);
  if (ranked >= 0.7 * telling) return true;
  const endsAtLastPlace = highest === candidates && highest !== 5 && highest !== 10;
  const allHaveFirst = withOne >= 0.9 * telling && highest >= 0.6 * candidates;
  return isFromOne && (allHaveFirst || untied >= 0.8 * telling || (endsAtLastPlace && ranked >= 0.4 * telling));
}

/** `numbers` are ascending. Any number of candidates may share the last place. Beside a 0, only 1, 2, 3 will do. */
function isRanking(numbers: readonly number[], hasZero: boolean): boolean {
  if (numbers[0] !== 1 || !numbers.every(Number.isInteger)) return false;
  if (hasZero)
    return numbers.every((number, at) => number === at + 1 || number === numbers[at - 1]) && ties(numbers) <= 1;
  const ahead = numbers.filter((number) => number < numbers[numbers.length - 1]);
  return ties(ahead) <= Math.max(1, ahead.length / 3);
}

function ties(numbers: readonly number[]): number {
  return numbers.length - new Set(numbers).size;
}
