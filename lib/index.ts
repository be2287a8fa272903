// The package's library. It needs no database or file system, so it also runs in a browser.

export type { AnnouncementReport, Report as VerifyReport } from "./audit/run/report.ts";
export { verifyAnnouncement, verifyBundle, type VerifyOptions } from "./audit/run/verify.ts";
export type { Ballots, Scale } from "./ballots/ballots.ts";
export { ballotsFromScores } from "./ballots/build.ts";
export { InputError, isInputError } from "./ballots/input-error.ts";
export type { ListedCandidate } from "./ballots/listed-candidate.ts";
export { readCandidateList } from "./readers/lists/read-list.ts";
export type { ByteSource, ReadOptions, ReadReport } from "./readers/read.ts";
export { readBallots, type ReadResult } from "./package-api/read.ts";
export {
  checkProof,
  type ProofCheck,
  scoreWinners,
  solveBallots,
  type SolveOptions,
  type SolveProgress,
} from "./package-api/count.ts";
export type { MarginResult } from "./package-api/margin-results.ts";
export { findMargins, type MarginOptions } from "./package-api/margins.ts";
export type { ScoredSet, SolvedSet } from "./package-api/results.ts";
export type { WithoutQuotas } from "./package-api/without-quotas.ts";
export type { NamedRanking } from "./quality/ranking.ts";
export type { BlankPolicy, QuotaOption, RuleName, RuleOptions } from "./quality/rules.ts";
export type { Method } from "./search/solve.ts";
