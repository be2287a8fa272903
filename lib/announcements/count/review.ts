// What a commission sees before it opens a count. It reveals no winners.
import { createHash } from "node:crypto";
import { FEW_BALLOTS } from "../../ballots/summary.ts";
import { counted, listed, quoted } from "../../ballots/wording.ts";
import {
  earlyCountWarning,
  FEW_BALLOTS_WARNING,
  thinlyScoredAmong,
  thinlyScoredWarnings,
  UNUSUAL_PATTERNS_RISK,
  type ThinlyScored,
} from "../../elections/drafts/warnings.ts";
import { databaseTime } from "../../elections/ledger/clock.ts";
import type { Question } from "../../readers/contests/matching.ts";
import { requireOwnAnnouncement } from "../../elections/announcement.ts";
import { awaitedSlugs, awaitsBallots, type ContestProgress, type Progress } from "../progress.ts";
import { readProgressAndUploads, type PartFigures, type StoredUpload } from "./store.ts";

export interface CountedContest {
  readonly slug: string;
  readonly title: string;
  /** 0 while no file has ballots for it. */
  readonly voters: number;
  readonly fromFiles: PartFigures["fromFiles"];
  /** How many of the open questions are about it. */
  readonly questions: number;
  /** The readers', and those for the two fields below. */
  readonly warnings: readonly string[];
  /** Only where a blank counts as the average. */
  readonly thinlyScored: readonly ThinlyScored[];
  readonly fewBallots: boolean;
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

export function countVersion(progress: Progress, uploads: readonly StoredUpload[]): string {
  const state = [progress.amendments.length, [...awaitedSlugs(progress)], uploads.map(({ id }) => id)];
  return createHash("sha256").update(JSON.stringify(state)).digest("hex").slice(0, 16);
}

/** A question lapses with its contest, as when a withdrawal leaves that unopposed. */
export function openQuestionsOf(progress: Progress, { questions }: StoredUpload): Question[] {
  const awaited = awaitedSlugs(progress);
  return questions.filter(({ contest }) => contest === null || awaited.has(contest));
}

export function partsByContest(uploads: readonly StoredUpload[]): Map<string, StoredUpload["parts"]> {
  const byContest = new Map<string, StoredUpload["parts"]>();
  for (const part of uploads.flatMap(({ parts }) => parts)) {
    byContest.set(part.contest, [...(byContest.get(part.contest) ?? []), part]);
  }
  return byContest;
}

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

function reviewContest(
  { contest, amended }: ContestProgress,
  figures: readonly PartFigures[],
  questions: readonly Question[],
): CountedContest {
  const fromFiles = figures.flatMap((part) => part.fromFiles);
  const voters = sum(fromFiles.map((file) => file.voters));
  const scored = amended.standing.map((at) => ({
    name: contest.candidates[at],
    scoredBy: sum(figures.map(({ scoredBy }) => scoredBy[at])),
  }));
  const thinlyScored = contest.blank === "average" ? thinlyScoredAmong(scored, voters) : [];
  const fewBallots = voters > 0 && voters < FEW_BALLOTS;
  return {
    ...{ slug: contest.slug, title: contest.title, voters, fromFiles, thinlyScored, fewBallots },
    questions: questions.filter((question) => question.contest === contest.slug).length,
    warnings: [
      ...new Set(figures.flatMap(({ warnings }) => warnings)),
      ...thinlyScoredWarnings(thinlyScored, voters),
      ...(fewBallots ? [FEW_BALLOTS_WARNING] : []),
    ],
  };
}

function fileWarnings({ contests }: Progress, uploads: readonly StoredUpload[]): string[] {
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

export async function readCount(commissionId: string, slug: string): Promise<Count> {
  const announcement = await requireOwnAnnouncement(commissionId, slug);
  const { progress, uploads: stored } = await readProgressAndUploads(announcement);
  const slugs = awaitedSlugs(progress);
  const uploads = stored.map((upload) => ({
    id: upload.id,
    at: upload.createdAt.toISOString(),
    files: upload.files.map(({ name, contests }) => ({ name, contests: contests.filter((one) => slugs.has(one)) })),
    questions: openQuestionsOf(progress, upload),
  }));
  const questions = uploads.flatMap((upload) => upload.questions);
  const parts = partsByContest(stored);
  const figuresOf = ({ contest }: ContestProgress): PartFigures[] =>
    (parts.get(contest.slug) ?? []).map(({ figures }) => figures);
  const awaited = progress.contests.filter(awaitsBallots);
  const { votingOpens } = announcement.signed;
  const isEarly = (await databaseTime()) < new Date(votingOpens);
  const ofFiles = fileWarnings(progress, stored);
  const hasUnique = awaited.flatMap(figuresOf).some(({ uniqueBallots }) => uniqueBallots > 0);
  return {
    version: countVersion(progress, stored),
    uploads,
    contests: awaited.map((contest) => reviewContest(contest, figuresOf(contest), questions)),
    isEarly,
    fileWarnings: ofFiles,
    warnings: [
      ...(isEarly ? [earlyCountWarning(votingOpens)] : []),
      ...ofFiles,
      ...(hasUnique
        ? [`The ballots become public, each pattern of scores with its count. ${UNUSUAL_PATTERNS_RISK}`]
        : []),
    ],
  };
}
