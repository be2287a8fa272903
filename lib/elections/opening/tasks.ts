// Work on ballots that belong to no election yet.
import { parseTrackers, type BallotShape } from "../../audit/box/trackers.ts";
import { withSentences } from "../../audit/run/words.ts";
import { blankBallots } from "../../audit/turnout.ts";
import { unpackBallots } from "../../ballots/blob.ts";
import { ballotsFromScores } from "../../ballots/build.ts";
import { combineBallots } from "../../ballots/combine.ts";
import { createContest } from "../../quality/contest.ts";
import type { Rules } from "../../quality/rules.ts";
import { prepareBallots, type PreparedBallots } from "../../uploads/prepare.ts";
import { searchSet, type FoundSet } from "../compute/tasks.ts";
import { likeEnvelopes } from "./paper-trackers.ts";

export { lackedTrackers } from "../../envelopes/lacked-trackers.ts";
export { addPaperTrackers } from "./paper-trackers.ts";

export function renameCandidates(blob: Uint8Array, candidates: readonly string[]): PreparedBallots {
  return prepareBallots({ ...unpackBallots(blob), candidates });
}

export function joinBallots(blobs: readonly Uint8Array[]): PreparedBallots {
  return prepareBallots(combineBallots(blobs.map(unpackBallots)));
}

export function joinPapers(
  opened: Uint8Array,
  papers: readonly Uint8Array[],
  rules: Pick<Rules, "blank" | "exclude">,
): PreparedBallots {
  const alike = papers.map((blob) => likeEnvelopes(unpackBallots(blob), rules));
  return prepareBallots(combineBallots([unpackBallots(opened), ...alike]));
}

/** Null if no envelope held a ballot. */
export function ballotsOfTrackers(shape: BallotShape, trackers: string): PreparedBallots | null {
  const rows = withSentences(() => parseTrackers(shape, trackers)).map(({ scores }) => scores);
  const { candidates, scale } = shape;
  return rows.length > 0 ? prepareBallots(ballotsFromScores(candidates, rows, `${scale.min}..${scale.max}`)) : null;
}

export function openingSet(blob: Uint8Array, rules: Rules): Promise<FoundSet> {
  return searchSet(createContest(unpackBallots(blob), rules), { method: "greedy" });
}

export function countBlank(blob: Uint8Array): number {
  return blankBallots(unpackBallots(blob));
}
