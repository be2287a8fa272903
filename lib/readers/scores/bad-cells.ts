// Finds the cells that cannot be given a level, and the option that would mend each.
import { formatRange, isInRange, type Range } from "../../ballots/scale.ts";
import { LIMITS } from "../../ballots/limits.ts";
import { quoted } from "../../ballots/wording.ts";
import { gcd, subtract, toNumber } from "../../ballots/fraction.ts";
import { parseNumber } from "./cell.ts";
import { faultsError, type Fault } from "./faults.ts";
import { inferRange, strayScores } from "./infer-scale.ts";
import { CODE, isUsed, type Entry, type Place, type ScoreEntry, type Tally } from "./tally.ts";
import { t } from "../../language/translate.ts";

const MOST_WORDS = 15;

type CellFault = "word" | "text" | "cross" | "offScale" | "stray" | "tooFine" | "mark" | "score";

export interface Checking {
  readonly stated: Range | undefined;
  readonly isGiven: boolean;
  readonly acceptsAnyScore: boolean;
  readonly placeOf: (row: number, candidate: number) => string;
}

export function refuseBadCells(tally: Tally, scores: readonly ScoreEntry[], checking: Checking): void {
  const { stated, placeOf } = checking;
  const faults: Fault[] = [...tally.faults];
  const blame = (places: readonly Place[], fault: CellFault, option?: Fault["option"]): void => {
    for (const { row, candidate, text } of places) {
      const shown = /^-?[\d.]{1,30}$/.test(text.trim()) ? text.trim() : quoted(text.trim(), 40);
      const values = { text: shown, scale: stated ? formatRange(stated) : "", limit: LIMITS.scaleSteps };
      const word = (): string => t(`reader.cells.${fault}`, { ...values, place: placeOf(row, candidate) });
      faults.push({ row, column: candidate, text: word, option });
    }
  };
  const placesOf = (entries: readonly Entry[]): Place[] => entries.flatMap(({ places }) => places);

  const texts = tally.entries.filter((entry) => entry.cell.kind === "text" && isUsed(entry));
  const areWords = texts.length <= MOST_WORDS && !placesOf(texts).some(({ text }) => /^#[A-Z]|^.{100}/s.test(text));
  for (const { places } of texts) {
    if (areWords && places.length >= 3) blame([places[0]], "word", "categoryScores");
    else blame(places, "text", areWords ? "categoryScores" : undefined);
  }
  const crosses = unclearCrosses(tally, scores).slice(0, 1);
  blame(crosses, "cross", "categoryScores");

  if (stated) {
    const offScale = scores.filter(({ cell }) => !isInRange(cell.value, stated));
    blame(placesOf(offScale), "offScale", checking.isGiven ? "scale" : undefined);
  } else if (!checking.acceptsAnyScore) {
    blame(placesOf(strayScores(tally, scores)), "stray", "scale");
  }

  blame(placesOf(tooFine(scores, stated)), "tooFine");

  const marks = [tally.entries[CODE.yes], tally.entries[CODE.no]].filter(isUsed);
  const isApproval = !stated || formatRange(stated) === "0..1";
  const clashing = scores.filter(({ cell: { value }, places }) => {
    // A word that the user placed between no and yes belongs with them.
    const isWord = places.every(({ text }) => parseNumber(text) === null);
    return isWord
      ? !stated && (value.n < 0n || value.n > value.d)
      : !isApproval || value.d !== 1n || value.n >> 1n !== 0n;
  });
  if (marks.length > 0 && clashing.length > 0) {
    const option = clashing.every(({ places }) => parseNumber(places[0].text) === null) ? "categoryScores" : undefined;
    if (option || tally.cellsHolding(marks) <= tally.cellsHolding(scores)) blame(placesOf(marks), "mark", option);
    else blame(placesOf(clashing), "score");
  }
  if (faults.length === 0) return;
  const words = [...texts.map(({ places }) => places[0]), ...crosses, ...marks.map(({ places }) => places[0])];
  throw faultsError(faults, [...new Set(words.map(({ text }) => text.trim()))]);
}

/** Scores such as 33.333, which do not fit on the scale's steps beside the rounder ones. */
function tooFine(scores: readonly ScoreEntry[], stated: Range | undefined): ScoreEntry[] {
  const { min, max } = stated ?? inferRange(scores, false);
  const fits = (perPoint: bigint): boolean => toNumber(subtract(max, min)) * Number(perPoint) <= LIMITS.scaleSteps;
  if (!fits(1n)) return [];
  let perPoint = 1n;
  const roundestFirst = scores.toSorted((a, b) => Number(a.cell.value.d - b.cell.value.d));
  return roundestFirst.filter(({ cell: { value } }) => {
    const finer = (perPoint * value.d) / gcd(perPoint, value.d);
    if (fits(finer)) perPoint = finer;
    return !fits(finer);
  });
}

/** A cross is a vote where it is the only mark, but beside ticks it says no. */
function unclearCrosses({ entries }: Tally, scores: readonly ScoreEntry[]): Place[] {
  const [yes, no, empty] = [CODE.yes, CODE.no, CODE.empty].map((code) => entries[code].places);
  if (yes.length + scores.length === 0) return empty.length > 0 ? no.filter(({ text }) => text.includes("❌")) : [];
  const cross = empty.length + no.length === 0 ? /^[✗✘×x]$/i : /^[✗✘]$/;
  return yes.some(({ text }) => /[✓✔✅☑]/.test(text)) ? yes.filter(({ text }) => cross.test(text.trim())) : [];
}
