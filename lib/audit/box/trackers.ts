// trackers.csv: ballots, each with its tracker. It has exactly one form, so two openings compare byte for byte.
import { csvTextCell } from "../../ballots/csv-cell.ts";
import { demand } from "../message.ts";

export const TRACKER = /^[0-9a-f]{32}$/;

/** By candidate. Null is a blank. */
export type Scores = readonly (number | null)[];

export interface TrackedBallot {
  readonly tracker: string;
  readonly scores: Scores;
}

export interface BallotShape {
  readonly candidates: readonly string[];
  readonly scale: { readonly min: string; readonly max: string };
}

/** An envelope takes whole scores alone, so that no voter can make the scale too fine to count. */
export function fitsBallot(scores: readonly unknown[], { candidates, scale }: BallotShape): scores is Scores {
  const [min, max] = [Number(scale.min), Number(scale.max)];
  const fits = (score: unknown): boolean =>
    score === null || (typeof score === "number" && Number.isInteger(score) && min <= score && score <= max);
  return scores.length === candidates.length && scores.every(fits);
}

const headerOf = ({ candidates }: BallotShape): string => `tracker,${candidates.map(csvTextCell).join(",")}\n`;
const rowOf = ({ tracker, scores }: TrackedBallot): string => `${tracker},${scores.join(",")}\n`;

export function encodeTrackers(shape: BallotShape, ballots: readonly TrackedBallot[]): string {
  return headerOf(shape) + ballots.map(rowOf).sort().join("");
}

/** Accepts exactly what `encodeTrackers` writes. */
export function parseTrackers(shape: BallotShape, text: string): TrackedBallot[] {
  const header = headerOf(shape);
  demand(text.startsWith(header), "trackersRow", { row: 1 });
  const ballots: TrackedBallot[] = [];
  let previous = "";
  for (const [row] of text.slice(header.length).matchAll(/[^\n]*\n|[^\n]+/g)) {
    const [tracker, ...cells] = row.trimEnd().split(",");
    const ballot = { tracker, scores: cells.map((cell) => (cell === "" ? null : Number(cell))) };
    const isSound = TRACKER.test(tracker) && fitsBallot(ballot.scores, shape) && rowOf(ballot) === row;
    demand(isSound && row >= previous, "trackersRow", { row: ballots.length + 2 });
    ballots.push(ballot);
    previous = row;
  }
  return ballots;
}
