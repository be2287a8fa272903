import { compareFractions, fraction, toNumber } from "../../ballots/fraction.ts";
import { formatRange, type Range } from "../../ballots/scale.ts";
import type { Ballots } from "../../ballots/ballots.ts";
import { summarizeCandidates } from "../../ballots/summary.ts";
import type { Doubt } from "../doubts.ts";
import { ReadError } from "../read-error.ts";
import { isUsed, type ScoreEntry, type Tally } from "./tally.ts";
import { t } from "../../language/translate.ts";

const [ZERO, ONE] = [fraction(0), fraction(1)];

/** The distinct scores that the ballots hold, lowest first. */
export function usedScores(tally: Tally): ScoreEntry[] {
  return tally.entries
    .filter((entry): entry is ScoreEntry => entry.cell.kind === "score" && isUsed(entry))
    .sort((a, b) => compareFractions(a.cell.value, b.cell.value));
}

/** From 0, or the lowest score if that is negative, to the highest score. */
export function inferRange(scores: readonly ScoreEntry[], hasYes: boolean): Range {
  const lowest = scores[0]?.cell.value ?? ZERO;
  const highest = hasYes ? ONE : (scores.at(-1)?.cell.value ?? ONE);
  const min = lowest.n < 0n ? lowest : ZERO;
  if (compareFractions(highest, min) > 0) return { min, max: highest };
  return { min, max: min.n < 0n ? ZERO : ONE };
}

/** Scores so far from the rest that they are more likely slips or codes (55, 99, -99) than the end of the scale. */
export function strayScores(tally: Tally, scores: readonly ScoreEntry[]): ScoreEntry[] {
  const sizeOf = ({ cell }: ScoreEntry): number => Math.abs(toNumber(cell.value));
  const bySize = scores.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  for (let index = 1; index < bySize.length; index++) {
    const [below, size] = [sizeOf(bySize[index - 1]), sizeOf(bySize[index])];
    if (below < 1 || size <= 10 || size <= 3 * below) continue;
    const strays = bySize.slice(index);
    if (tally.cellsHolding(strays) < tally.cellsHolding(scores) * (index >= 3 ? 0.34 : 0.05)) return strays;
  }
  return [...strayNegatives(tally, scores), ...loneTop(tally, scores)];
}

/** A scale that goes below 0 does so evenly, or is used there. Else -1 is a slip, or a code for no answer. */
function strayNegatives(tally: Tally, scores: readonly ScoreEntry[]): ScoreEntry[] {
  const negatives = scores.filter(({ cell }) => cell.value.n < 0n);
  if (negatives.length !== 1) return [];
  const [lowest, highest] = [scores[0], scores[scores.length - 1]].map(({ cell }) => toNumber(cell.value));
  const isRare = tally.cellsHolding(negatives) === 1 && tally.cellsHolding(scores) >= (highest > -lowest ? 12 : 50);
  return isRare || (highest > 0 && (highest >= -3 * lowest || -lowest >= 1.5 * highest)) ? negatives : [];
}

/** One voter's score above a short scale, or the largest of what look like totals. */
function loneTop(tally: Tally, scores: readonly ScoreEntry[]): ScoreEntry[] {
  const [next, top] = scores.slice(-2).map(({ cell }) => toNumber(cell.value));
  if (top === undefined || tally.cellsHolding(scores.slice(-1)) > 1) return [];
  const isSlip = next <= 10 && tally.cellsHolding(scores) >= 100;
  const isTotal = top > (tally.table.voters === 1 ? 10 : 100) && !/^(10+|20|50+|9+)$/.test(String(top));
  return isSlip || isTotal ? scores.slice(-1) : [];
}

/** Nobody gave 0, or the lowest score does not mirror the highest, so the ballot's scale may start elsewhere. */
export function hasUnsureBottom({ min, max }: Range, scores: readonly ScoreEntry[]): boolean {
  return min.n === 0n ? scores.length > 0 && scores[0].cell.value.n > 0n : toNumber(max) > -toNumber(min);
}

function unknownScale(range: Range, why: "cells" | "blanks" | "rules"): string {
  return t("reader.scale.unknown", { scale: formatRange(range), why });
}

/** For cells that the reader itself has to give the lowest score. */
export function bottomUnknown(range: Range): ReadError {
  return new ReadError(unknownScale(range, "cells"), [], { option: "scale" });
}

/** Harmonic Q ranks the sets alike on every scale, as long as no blank takes its value from the bottom. */
export function scaleDoubts(ballots: Ballots, hasBlanksOnUnsureBottom: boolean, range: Range): Doubt[] {
  const doubts: Doubt[] = [];
  if (hasBlanksOnUnsureBottom) {
    const hasUnscored = summarizeCandidates(ballots).some(({ scoredBy }) => scoredBy === 0);
    const message = unknownScale(range, "blanks");
    doubts.push({ under: hasUnscored ? ["lowest", "average"] : ["lowest"], message, option: "scale" });
  }
  if (compareFractions(range.max, ONE) !== 0) {
    const message = unknownScale(range, "rules");
    doubts.push({ under: ["psi", "weighted"], message, option: "scale" });
  }
  return doubts;
}
