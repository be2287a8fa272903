import type { ElectionView } from "./election-view.ts";
import type { SubmissionView } from "./leaderboard.ts";

/** What a result's pictures need of an election. A count in the browser has as much, but no pages: its slug is "". */
export interface CountView extends Pick<ElectionView, "slug" | "state" | "candidates" | "summary" | "rules" | "fills"> {
  readonly record: Pick<SubmissionView, "winnerSet" | "q">;
}
