// What a plan's count has in place of an announcement: its one contest, and its uploads as they fit that contest.
import { amendContest } from "../../audit/announcement/amended-contest.ts";
import type { Signatory } from "../../audit/written-rules.ts";
import { InputError } from "../../ballots/input-error.ts";
import { listed, quoted } from "../../ballots/wording.ts";
import type { Settings } from "../../elections/settings.ts";
import { DEFAULT_BLANK } from "../../quality/rules.ts";
import type { Question } from "../../readers/contests/matching.ts";
import { reportNotices } from "../../readers/describe-report.ts";
import { doubtUnder, type Doubt } from "../../readers/doubts.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { resolveContest } from "../check-contest.ts";
import { awaitsBallots, requireContest, type ContestProgress, type Progress } from "../progress.ts";
import { cancelledRefusal, type PartFigures, type StoredUpload } from "./store.ts";

type AsRead = NonNullable<PartFigures["asRead"]>;

/** What the reader found in a plan's files, for the clerk to confirm. */
export interface Proposal {
  readonly candidates: readonly string[];
  readonly scale?: string;
  /** The file does not state its scale, and under some rule another could change the winners. */
  readonly isScaleInDoubt: boolean;
}

const rangeOf = ({ min, max }: { min: string; max: string }): string => `${min}..${max}`;
const isAboutScale = ({ option }: Doubt): boolean => option === "scale";

export function proposalOf(uploads: readonly StoredUpload[]): Proposal {
  const read = uploads.flatMap(({ parts }) => parts.flatMap(({ figures }) => figures.asRead ?? []));
  const scales = [...new Set(read.map(({ scale }) => rangeOf(scale)))];
  return {
    candidates: [...new Set(read.flatMap(({ candidates }) => candidates))],
    scale: scales[0],
    isScaleInDoubt: scales.length > 1 || read.some(({ report }) => report?.doubts?.some(isAboutScale)),
  };
}

/** Null until the candidates and the rules are confirmed. */
export function unannouncedContest(
  settings: Settings,
  proposedScale: string | undefined,
  registered: readonly Signatory[],
): ContestProgress | null {
  const { slug, title, seats, candidates, scale = proposedScale, blank = DEFAULT_BLANK } = settings;
  if (!slug || !title || seats === undefined || !candidates || !scale) return null;
  const typed = { ...settings, slug, title, seats, candidates, scale, blank };
  const contest = resolveContest(typed, registered, { mayBeUnopposed: false });
  return { contest, extras: {}, amended: amendContest(contest, []), state: "announced", elections: [], election: null };
}

/** The contest with the plan's slug, or the one whose void election it replaces. */
export function announcedContest({ slug = "", replaces }: Settings, progress: Progress): ContestProgress {
  const found =
    replaces === undefined
      ? requireContest(progress, slug)
      : progress.contests.find(({ elections }) => elections.some((election) => election.slug === replaces));
  if (!found) throw new InputError(`replaces: ${quoted(String(replaces))} is not an election of this announcement.`);
  if (found.state === "cancelled") throw cancelledRefusal();
  if (!awaitsBallots(found)) {
    const why =
      found.state === "unopposed"
        ? "is unopposed, so it needs no ballots"
        : found.state === "inquorate"
          ? "has ended below its quorum"
          : "has its election already";
    throw new Refusal("conflict", `The contest ${quoted(found.contest.title)} ${why}.`);
  }
  if (found.election && found.election.slug !== replaces) {
    throw new Refusal(
      "conflict",
      `This contest's election is void and keeps its address. To count it again, give a new slug, and replaces: "${found.election.slug}".`,
    );
  }
  return found;
}

/** `staged` are the uploads of the announcement's own count, which a plan for one of its contests does not join. */
export function leftOutRefusal({ contest }: ContestProgress, staged: readonly StoredUpload[]): Refusal | null {
  const names = staged.flatMap(({ files, questions }) => {
    const isAskedAbout = (at: number): boolean =>
      questions.some((question) => question.file === at && (question.contest ?? contest.slug) === contest.slug);
    return files
      .filter(({ contests }, at) => contests.includes(contest.slug) || isAskedAbout(at))
      .map(({ name }) => name);
  });
  if (names.length === 0) return null;
  return new Refusal(
    "conflict",
    `This draft would leave out ${listed(names.map((name) => quoted(name)))}, in the announcement's count. ` +
      "Send the draft's files there too and open that count, or remove the others from it.",
  );
}

/** Ballots that were read for other candidates or another scale must be read again. */
function misfitOf(read: AsRead, { contest }: ContestProgress, isAlone: boolean): string | null {
  const [own, wanted] = [read.report?.scale.own, rangeOf(contest.scale)];
  if (JSON.stringify(read.candidates) !== JSON.stringify(contest.candidates)) {
    return "The candidates that you confirmed are not those that were read from this file. It must be read again.";
  }
  if (rangeOf(read.scale) !== wanted) {
    return `This file was read on the scale ${rangeOf(read.scale)}, but the rules have ${wanted}. It must be read again.`;
  }
  return own && !isAlone ? `This file's ballots are on the scale ${own}, but the rules have ${wanted}.` : null;
}

/** A plan's rules can change after its files were read, so what they leave in doubt is asked now. */
export function uploadsFor(progress: ContestProgress, settings: Settings, uploads: StoredUpload[]): StoredUpload[] {
  const { contest } = progress;
  return uploads.map((upload) => {
    const files = upload.files.map((file) => ({ ...file, contests: file.contests.map(() => contest.slug) }));
    const [part] = upload.parts;
    const read = part?.figures.asRead;
    if (!read) return { ...upload, files };
    const misfit = misfitOf(read, progress, uploads.length === 1);
    const doubts = read.report?.doubts?.filter((doubt) => !(settings.scale && isAboutScale(doubt)));
    const doubt = doubtUnder(doubts, contest);
    const message = misfit ?? doubt?.message;
    const asked: Question[] = message
      ? [{ file: 0, contest: null, message, details: [], help: (!misfit && doubt?.help) || {} }]
      : [];
    const figures = { ...part.figures, warnings: read.report ? reportNotices(read.report) : [] };
    // Under no contest's slug, a part counts nowhere.
    const parts = [misfit ? { ...part, contest: "" } : { ...part, contest: contest.slug, figures }];
    return { ...upload, files, parts, questions: [...upload.questions, ...asked] };
  });
}
