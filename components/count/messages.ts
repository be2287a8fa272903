// What the page of a count and its worker say to each other.
import type { Surprise } from "@/lib/analysis/electorate/surprise.ts";
import type { Portrait } from "@/lib/analysis/index.ts";
import type { Margins } from "@/lib/analysis/margins/margins.ts";
import type { BallotSummary } from "@/lib/ballots/summary.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import type { NamedRanking } from "@/lib/quality/ranking.ts";
import type { Question } from "@/lib/readers/contests/matching.ts";
import type { PreviewRow } from "@/lib/readers/read-error.ts";
import type { ReadReport } from "@/lib/readers/read-report.ts";
import type { Overrides } from "../commission/upload/overrides.ts";
import type { Catalogue } from "@/lib/language/catalogue.ts";

/** A ballot file, and the answers to the reader's questions about it. */
export interface Source {
  readonly file: File;
  readonly overrides: Overrides;
  /** The candidates as typed, or "" to leave them to the reader. */
  readonly list: string;
}

export type Reading = { readonly rows: readonly PreviewRow[] } & (
  { readonly question: Question } | { readonly summary: BallotSummary; readonly report: ReadReport }
);

export interface Result {
  readonly count: CountView;
  readonly isProved: boolean;
  readonly ranking?: NamedRanking;
  readonly portrait: Portrait;
  readonly surprise: Surprise | null;
  /** Null until every loser has been searched. */
  readonly margins: Omit<Margins, "upset"> | null;
}

/** A worker holds the ballots of one source. "stop" ends its search with the best set so far. */
export type ToWorker = { readonly source: Source; readonly messages: Catalogue } | { readonly seats: number } | "stop";

export type FromWorker =
  | { readonly reading: Reading }
  | { readonly settledShare: number }
  | { readonly result: Result }
  | { readonly fault: string };
