// Ballot files in: for all of an announcement's contests, or for a plan.
import { z } from "zod";
import { listedCandidates } from "../../audit/write/rules.ts";
import { requireOwnElection } from "../../elections/election.ts";
import type { Settings } from "../../elections/settings.ts";
import { ONLY_CONTEST, type ContestToFill, type FileAnswer } from "../../readers/contests/matching.ts";
import type { PreviewRow } from "../../readers/read-error.ts";
import { fileAnswersSchema } from "../../readers/read-options-schema.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { Refusal } from "../../runtime/refusal.ts";
import type { UploadMatch } from "../../uploads/read-in-thread.ts";
import { withReceivedForm } from "../../uploads/receive.ts";
import { typedContest } from "../check-contest.ts";
import { createPlan } from "../plans.ts";
import type { ContestProgress } from "../progress.ts";
import { readCounting, type Counting, type CountName } from "./counting.ts";
import { stageUpload } from "./store.ts";

export interface Received {
  readonly uploadId: string;
  /** Of a plan's file. They hold voters' data, and are not stored. */
  readonly rows?: readonly PreviewRow[];
  /** If the upload began a plan. */
  readonly planId?: string;
}

function answersIn({ answers = "[]" }: Record<string, string>): FileAnswer[] {
  try {
    return parseInput(z.object({ answers: fileAnswersSchema }), { answers: JSON.parse(answers) as unknown }).answers;
  } catch (error) {
    throw error instanceof SyntaxError
      ? new Refusal("malformed", `The answers are not valid JSON: ${error.message}`)
      : error;
  }
}

export function contestToFill({ contest, amended }: ContestProgress): ContestToFill {
  const { slug, title, scale, rule, blank, candidates } = contest;
  const withdrawn = amended.rules.exclude.map((candidate) => candidates[candidate]);
  const rules = { scale: `${scale.min}..${scale.max}`, rule, blank };
  return { slug, title, ...rules, candidates: listedCandidates(contest), withdrawn };
}

/** `scale` answers the reader's question about a plan that has no scale yet. */
function contestsToFill({ announcement, plan, contests, uploads }: Counting, scale?: string): ContestToFill[] {
  // Those that are open already are matched too, or their ballots could be taken for another contest's.
  const opposed = contests.filter(({ state }) => state !== "unopposed").map(contestToFill);
  if (announcement) return opposed;
  const only = { slug: ONLY_CONTEST, title: "", scale: plan?.settings.scale ?? scale, isPart: uploads.length > 0 };
  return [{ ...opposed[0], ...only }];
}

function readForm(
  request: Request,
  contests: (scale?: string) => ContestToFill[],
  isPlan: boolean,
): Promise<UploadMatch> {
  return withReceivedForm(request, ({ fields, read }) =>
    read({ contests: contests(fields.scale || undefined), answers: answersIn(fields), wantsRows: isPlan }),
  );
}

/** Takes a form with files in `ballots`, and the JSON of any `answers` to earlier questions about the same files. */
export async function receiveCount(
  commissionId: string,
  name: CountName,
  request: Request,
  options: { readonly replace?: boolean } = {},
): Promise<Received> {
  const counting = await readCounting(commissionId, name);
  const toFill = (scale?: string): ContestToFill[] => {
    if (counting.obstacle) throw counting.obstacle;
    return contestsToFill(counting, scale);
  };
  const match = await readForm(request, toFill, counting.plan !== null);
  return { uploadId: await stageUpload(counting.owner, match, options), rows: match.rows };
}

/** The rules of a void election, as a start for the plan that replaces it. It needs an address and signers of its own. */
async function settingsReplacing(commissionId: string, replaces: string): Promise<Settings> {
  const { manifest, candidates } = await requireOwnElection(commissionId, replaces);
  const typed = typedContest({
    groups: [],
    quotas: [],
    ...manifest,
    about: candidates.map(({ about }) => about ?? null),
  });
  const own = { slug: undefined, signaturesRequired: undefined, signers: undefined };
  return { ...typed, ...own, replaces, timeZone: manifest.timeZone };
}

/** The same form, with the first file of a vote that was not announced. */
export async function receivePlan(commissionId: string, request: Request, replaces?: string): Promise<Received> {
  const settings = replaces === undefined ? {} : await settingsReplacing(commissionId, replaces);
  const toFill = (scale?: string): ContestToFill[] => [
    { slug: ONLY_CONTEST, title: "", scale: settings.scale ?? scale },
  ];
  const match = await readForm(request, toFill, true);
  return { ...(await createPlan(commissionId, settings, match)), rows: match.rows };
}
