// Ballot files in: for all of an announcement's contests, or for the draft of one.
import { z } from "zod";
import { InputError } from "../../ballots/input-error.ts";
import { quoted } from "../../ballots/wording.ts";
import { createDraft, type Draft } from "../../elections/drafts/store.ts";
import type { FileAnswer } from "../../readers/contests/matching.ts";
import { ReadError } from "../../readers/read-error.ts";
import { fileAnswersSchema, readOptionsSchema } from "../../readers/read-options-schema.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { withReceivedForm, type ReceivedForm } from "../../uploads/receive.ts";
import { requireOwnAnnouncement } from "../../elections/announcement.ts";
import { awaitsBallots, readProgress } from "../progress.ts";
import { announcedSettings, announcedSettingsSchema } from "./announced-draft.ts";
import { cancelledRefusal, contestToFill, requireContestOf } from "./contest-to-count.ts";
import { readCount, type Count } from "./review.ts";
import { stageUpload } from "./store.ts";

export const announcedUploadSchema = announcedSettingsSchema.extend(readOptionsSchema.shape);

function answersIn({ answers = "[]" }: Record<string, string>): FileAnswer[] {
  try {
    return parseInput(z.object({ answers: fileAnswersSchema }), { answers: JSON.parse(answers) as unknown }).answers;
  } catch (error) {
    throw error instanceof SyntaxError
      ? new Refusal("malformed", `The answers are not valid JSON: ${error.message}`)
      : error;
  }
}

/** Takes a form with files in `ballots`, and the JSON of any `answers` to earlier questions about the same files. */
export async function receiveCount(
  commissionId: string,
  slug: string,
  request: Request,
  options: { readonly replace?: boolean } = {},
): Promise<Count> {
  const announcement = await requireOwnAnnouncement(commissionId, slug);
  const match = await withReceivedForm(request, async ({ fields, read }) => {
    const { contests, isCancelled } = await readProgress(announcement);
    if (isCancelled) throw cancelledRefusal();
    if (!contests.some(awaitsBallots))
      throw new Refusal("conflict", "No contest awaits ballots: each is open or unopposed.");
    // Those that are open already are matched too, or their ballots could be taken for another contest's.
    const opposed = contests.filter(({ state }) => state !== "unopposed");
    return read("contests", { contests: opposed.map(contestToFill), answers: answersIn(fields) });
  });
  await stageUpload(announcement, match, options);
  return readCount(commissionId, slug);
}

/** The first question about a file is the error. */
export async function draftOfContest(
  commissionId: string,
  given: z.output<typeof announcedUploadSchema>,
  read: ReceivedForm["read"],
): Promise<Draft> {
  const toCount = await requireContestOf(commissionId, given);
  const settings = await announcedSettings(toCount, given);
  const { files = [], ...shared } = readOptionsSchema.omit({ scale: true, candidates: true }).parse(given);
  const answers = [shared, ...files.map((options, file) => ({ ...options, file }))];
  const match = await read("contests", { contests: [contestToFill(toCount)], answers });

  const [question] = match.questions;
  if (question) {
    const file = match.files.length > 1 ? `${quoted(match.files[question.file].name)}: ` : "";
    throw new ReadError(file + question.message, question.details, question.help);
  }
  const [{ ballots }] = match.contests;
  if (!ballots) throw new InputError(`There is no ballot for ${quoted(toCount.contest.title)}.`);
  const { report } = ballots;
  const notices = [...(report?.notices ?? []), ...match.files.flatMap(({ warnings }) => warnings)];
  return createDraft(commissionId, { ...ballots, report: report && { ...report, notices } }, settings);
}
