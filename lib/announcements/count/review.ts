// What a commission sees before it opens a count. It reveals no winners.
import { FEW_BALLOTS, isThinlyScored, thinlyScoredWarnings, type Scored } from "../../ballots/summary.ts";
import { counted, listed, quoted } from "../../ballots/wording.ts";
import { databaseTime } from "../../elections/ledger/clock.ts";
import type { Question } from "../../readers/contests/matching.ts";
import type { ReadReport } from "../../readers/read-report.ts";
import { awaitsBallots, type ContestProgress } from "../progress.ts";
import { papersAmong, type Boxes } from "./boxes.ts";
import {
  awaitedSlugs,
  countVersion,
  openQuestionsOf,
  partsByContest,
  readCounting,
  type Counting,
  type CountName,
} from "./counting.ts";
import type { Part, PartFigures } from "./store.ts";
import { excessOf, shortfallOf, turnoutOf, type CountedTurnout } from "./turnout.ts";

export const FEW_BALLOTS_WARNING = `With fewer than ${FEW_BALLOTS} ballots, people who know each other may work out who cast which.`;
const UNUSUAL_PATTERNS_WARNING =
  "The ballots become public, each pattern of scores with its count. A voter under pressure can be told to cast an unusual pattern, and be checked against the published ballots.";

const earlyCountWarning = (votingOpens: string): string =>
  `Voting is announced to open at ${votingOpens}, which is still to come. If you publish ballots before then, the pages and the verifier will say so for good.`;

/** Its turnout lacks the spoilt papers, which the clerk enters on opening. */
export interface CountedContest extends CountedTurnout {
  readonly slug: string;
  readonly title: string;
  /** 0 while no file has ballots for it. */
  readonly voters: number;
  readonly fromFiles: PartFigures["fromFiles"];
  /** Ballots whose pattern of scores no other in their upload has. */
  readonly uniqueBallots: number;
  /** How many of the open questions are about it. */
  readonly questions: number;
  /** The readers', and those for the two fields below. */
  readonly warnings: readonly string[];
  /** Only where a blank counts as the average. */
  readonly thinlyScored: readonly Scored[];
  readonly fewBallots: boolean;
  /** Where the vote is on this site, and its ballots are not in the count yet. */
  readonly isBoxShut: boolean;
  readonly spoiltEnvelopes: number;
  /** Voters who were checked in for paper, less the paper ballots. Below zero, nothing opens. */
  readonly missingPapers: number;
}

export interface Count {
  /** Changes with all that is shown here, so that opening can tell that it publishes what was reviewed. */
  readonly version: string;
  readonly uploads: readonly {
    readonly id: string;
    readonly at: string;
    readonly files: readonly { readonly name: string; readonly contests: readonly string[] }[];
    /** A question's `file` is a place in `files`. */
    readonly questions: readonly Question[];
    /** What was read, for a plan. */
    readonly report?: ReadReport | null;
  }[];
  /** Those that await ballots. */
  readonly contests: readonly CountedContest[];
  /** Voting has not opened yet. */
  readonly isEarly: boolean;
  /** What files hold that is not counted. */
  readonly fileWarnings: readonly string[];
  /** Those, and the others that are about no one contest. */
  readonly warnings: readonly string[];
}

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

function reviewContest(
  progress: ContestProgress,
  parts: readonly Part[],
  questions: readonly Question[],
  boxes: Boxes,
): CountedContest {
  const { contest, amended } = progress;
  const box = boxes?.get(contest.slug);
  const figures = parts.map((part) => part.figures);
  const turnout = turnoutOf(progress, parts, boxes);
  const fromFiles = figures.flatMap((part) => part.fromFiles);
  const voters = sum(fromFiles.map((file) => file.voters));
  const scored = amended.standing.map((at) => ({
    name: contest.candidates[at],
    scoredBy: sum(figures.map(({ scoredBy }) => scoredBy[at])),
  }));
  const thinlyScored =
    contest.blank === "average" ? scored.filter(({ scoredBy }) => isThinlyScored(scoredBy, voters)) : [];
  const fewBallots = voters > 0 && voters < FEW_BALLOTS;
  return {
    ...{ slug: contest.slug, title: contest.title, voters, fromFiles, thinlyScored, fewBallots, ...turnout },
    isBoxShut: boxes !== null && !box?.opening,
    spoiltEnvelopes: box?.opening?.spoilt ?? 0,
    missingPapers: box ? box.checkedIn - papersAmong(voters, box) : 0,
    uniqueBallots: sum(figures.map(({ uniqueBallots }) => uniqueBallots)),
    questions: questions.filter((question) => question.contest === contest.slug).length,
    warnings: [
      ...[excessOf(turnout), shortfallOf(turnout)].filter((one) => one !== null),
      ...new Set(figures.flatMap(({ warnings }) => warnings)),
      ...thinlyScoredWarnings(thinlyScored, voters),
      ...(fewBallots ? [FEW_BALLOTS_WARNING] : []),
    ],
  };
}

function fileWarnings({ contests, uploads }: Counting): string[] {
  const openAlready = contests.filter((contest) => !awaitsBallots(contest));
  return uploads.flatMap(({ files, parts }) =>
    files.flatMap(({ name, warnings }) => {
      const leftOut = openAlready.flatMap(({ contest: { slug, title } }) => {
        const fromFiles = parts.find(({ contest }) => contest === slug)?.figures.fromFiles ?? [];
        const voters = fromFiles.find((file) => file.name === name)?.voters;
        return voters ? `${counted(voters, "ballot")} for ${quoted(title)}` : [];
      });
      const late = leftOut.length > 0 ? [`Left out, as their elections are open already: ${listed(leftOut)}.`] : [];
      return [...warnings, ...late].map((warning) => `${quoted(name)}: ${warning}`);
    }),
  );
}

export async function reviewCount(counting: Counting): Promise<Count> {
  const slugs = awaitedSlugs(counting);
  const uploads = counting.uploads.map((upload) => ({
    id: upload.id,
    at: upload.createdAt.toISOString(),
    files: upload.files.map(({ name, contests }) => ({ name, contests: contests.filter((one) => slugs.has(one)) })),
    questions: openQuestionsOf(counting, upload),
    report: upload.parts[0]?.figures.asRead?.report,
  }));
  const questions = uploads.flatMap((upload) => upload.questions);
  const parts = partsByContest(counting);
  const contests = counting.contests
    .filter(awaitsBallots)
    .map((progress) => reviewContest(progress, parts.get(progress.contest.slug) ?? [], questions, counting.boxes));
  const votingOpens = counting.announcement?.signed.votingOpens;
  const isEarly = votingOpens !== undefined && (await databaseTime()) < new Date(votingOpens);
  const ofFiles = fileWarnings(counting);
  const warnings = [
    ...(isEarly ? [earlyCountWarning(votingOpens)] : []),
    ...ofFiles,
    ...(contests.some(({ uniqueBallots }) => uniqueBallots > 0) ? [UNUSUAL_PATTERNS_WARNING] : []),
  ];
  return { version: countVersion(counting), uploads, contests, isEarly, fileWarnings: ofFiles, warnings };
}

export async function readCount(commissionId: string, name: CountName): Promise<Count> {
  return reviewCount(await readCounting(commissionId, name));
}
