// If only the envelopes had trackers, anyone could subtract them from the ballots and so read the papers.
import { createHmac } from "node:crypto";
import { scoreTexts } from "../../audit/ballots-csv.ts";
import { encodeTrackers, fitsBallot, parseTrackers } from "../../audit/box/trackers.ts";
import { unpackBallots } from "../../ballots/blob.ts";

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
