// If only the envelopes had trackers, anyone could subtract them from the ballots and so read the papers.
import { createHmac } from "node:crypto";
import { scoreTexts } from "../../audit/ballots-csv.ts";
import { encodeTrackers, fitsBallot, parseTrackers } from "../../audit/box/trackers.ts";
import { blankLevel, type Ballots } from "../../ballots/ballots.ts";
import { unpackBallots } from "../../ballots/blob.ts";
import type { Rules } from "../../quality/rules.ts";

/**
 * The readers give the lowest score for an empty tick box, and for a withdrawn candidate who has no column. An envelope
 * has a blank there, so the papers would stand out. Neither changes any set's Q.
 */
export function likeEnvelopes(papers: Ballots, { blank, exclude }: Pick<Rules, "blank" | "exclude">): Ballots {
  const { scale, candidates } = papers;
  const isTicked = scale.min === "0" && scale.max === "1" && blank === "lowest";
  const absent = new Set(exclude);
  papers.levels.forEach((level, cell) => level > 0 && absent.delete(cell % candidates.length));
  const isEmpty = (level: number, cell: number): boolean =>
    level === 0 && (isTicked || absent.has(cell % candidates.length));
  return { ...papers, levels: papers.levels.map((level, cell) => (isEmpty(level, cell) ? blankLevel(scale) : level)) };
}

/**
 * The trackers.csv to publish: an opening's rows, and one for each further ballot. Those trackers follow from `secret`
 * and are not drawn, or they alone would change in a recount.
 */
export function addPaperTrackers(blob: Uint8Array, opening: string, secret: string): string {
  const ballots = unpackBallots(blob);
  const rows = parseTrackers(ballots, opening);
  const opened = new Map<string, number>();
  for (const pattern of rows.map(({ scores }) => scores.join())) opened.set(pattern, (opened.get(pattern) ?? 0) + 1);

  const [scoreOf, width] = [[...(scoreTexts(ballots.scale) ?? []).map(Number), null], ballots.candidates.length];
  ballots.counts.forEach((count, row) => {
    const scores = Array.from(ballots.levels.subarray(row * width, (row + 1) * width), (level) => scoreOf[level]);
    const pattern = scores.join();
    // No row could hide a paper with a score that no envelope takes.
    const papers = fitsBallot(scores, ballots) ? count - (opened.get(pattern) ?? 0) : 0;
    for (let nth = 0; nth < papers; nth++) {
      rows.push({
        tracker: createHmac("sha256", secret).update(`${nth} ${pattern}`).digest("hex").slice(0, 32),
        scores,
      });
    }
  });
  return encodeTrackers(ballots, rows);
}
