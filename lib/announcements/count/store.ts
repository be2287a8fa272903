// A count that is not open yet. Of each upload it keeps the anonymous scores, and the questions, which may quote a cell.
import type { Inputs } from "../../audit/turnout.ts";
import type { Scale } from "../../ballots/ballots.ts";
import { InputError } from "../../ballots/input-error.ts";
import { quoted } from "../../ballots/wording.ts";
import { db } from "../../db/client.ts";
import type { Prisma } from "../../db/generated/client.ts";
import { lockAnnouncement, type PublishedAnnouncement } from "../../elections/announcement.ts";
import { storeBallots, STORING } from "../../elections/ballot-store.ts";
import type { Question } from "../../readers/contests/matching.ts";
import type { ReadReport } from "../../readers/read-report.ts";
import { findRepeat } from "../../readers/repeats/find-repeat.ts";
import { toKeep, type Trace } from "../../readers/repeats/trace.ts";
import { storable } from "../../readers/storable.ts";
import { Refusal } from "../../runtime/refusal.ts";
import type { PreparedBallots } from "../../uploads/prepare.ts";
import type { UploadMatch } from "../../uploads/read-in-thread.ts";
import { draftChanged } from "../drafts.ts";
import { awaitsBallots, readProgress, type Progress } from "../progress.ts";
import { codedAnswers, hashHidesVoters, type CodedAnswer } from "./inputs.ts";

/** Whose count it is. */
export type Owner = PublishedAnnouncement | { readonly planId: string };

export interface StoredFile {
  readonly name: string;
  /** Empty for the files of a draft from before migration 0012. */
  readonly sha256: string;
  /** The contests that it has ballots for. */
  readonly contests: readonly string[];
  /** What it holds that is not counted. */
  readonly warnings: readonly string[];
  /** How the clerk said to read it. */
  readonly answers?: readonly CodedAnswer[];
  /** Missing while its ballots are held back. */
  readonly trace?: Trace;
}

/** All that the screen shows of one upload's ballots for one contest. */
export interface PartFigures extends Partial<Pick<Inputs, "skipped" | "leftOut">> {
  readonly fromFiles: readonly {
    readonly name: string;
    readonly voters: number;
    readonly format?: string;
    readonly publicHash?: string;
  }[];
  /** By candidate. */
  readonly scoredBy: readonly number[];
  readonly uniqueBallots: number;
  readonly warnings: readonly string[];
  /** For a plan, whose candidates and rules can still change. */
  readonly asRead?: {
    readonly candidates: readonly string[];
    readonly scale: Scale;
    readonly report: ReadReport | null;
  };
}

export interface Part {
  readonly contest: string;
  readonly ballotSetId: string;
  readonly figures: PartFigures;
}

export interface StoredUpload {
  readonly id: string;
  readonly createdAt: Date;
  readonly files: readonly StoredFile[];
  readonly questions: readonly Question[];
  readonly parts: readonly Part[];
}

const columnOf = (owner: Owner): { planId: string } | { announcementId: string } =>
  "planId" in owner ? { planId: owner.planId } : { announcementId: owner.id };

export function cancelledRefusal(): Refusal {
  return new Refusal("conflict", "This announcement is cancelled, so it takes no ballots.");
}

/** Why an announcement's count can neither take ballots nor open. */
export function countOverRefusal({ isCancelled, contests }: Progress): Refusal | null {
  if (isCancelled) return cancelledRefusal();
  if (contests.some(awaitsBallots)) return null;
  return new Refusal("conflict", "No contest is left to count: each is counted or unopposed.");
}

/** Whoever holds this lock is alone in changing the count, or in opening it. */
export async function lockCount(transaction: Prisma.TransactionClient, owner: Owner): Promise<void> {
  if (!("planId" in owner)) return lockAnnouncement(transaction, owner);
  const locked = await transaction.$executeRaw`SELECT FROM plans WHERE id = ${owner.planId} FOR UPDATE`;
  if (locked === 0) throw draftChanged();
}

/** Oldest first. */
export async function readUploads(owner: Owner, client: Prisma.TransactionClient): Promise<StoredUpload[]> {
  const where = columnOf(owner);
  const rows = await client.countUpload.findMany({ where, orderBy: { createdAt: "asc" }, include: { parts: true } });
  return rows as unknown as StoredUpload[];
}

/** Drops all of them, or those with these `ids`, and their ballots. Returns how many there were. */
export async function dropUploads(
  transaction: Prisma.TransactionClient,
  owner: Owner,
  ids?: string[],
): Promise<number> {
  const where = { ...columnOf(owner), id: ids && { in: ids } };
  await transaction.ballotSet.deleteMany({ where: { part: { upload: where } } });
  return (await transaction.countUpload.deleteMany({ where })).count;
}

/** For a change that may have ended the count, as nobody could then remove its uploads. It needs the lock. */
export async function dropUploadsIfOver(
  transaction: Prisma.TransactionClient,
  announcement: PublishedAnnouncement,
): Promise<void> {
  const { contests } = await readProgress(announcement, transaction);
  if (!contests.some(awaitsBallots)) await dropUploads(transaction, announcement);
}

/** An upload that comes again, whole and under the same names, is a retry or brings answers. */
function supersededBy(files: UploadMatch["files"], earlier: readonly StoredUpload[]): string[] {
  return earlier.flatMap((upload) => {
    if (upload.files.some(({ sha256 }) => sha256 === "")) {
      throw new InputError(
        "The ballots that are here already cannot be compared with a new file, so some could count twice. Remove them, then send every file.",
      );
    }
    const twins = upload.files.map((old) => files.find(({ sha256 }) => sha256 === old.sha256));
    if (twins.every((twin, at) => twin?.name === upload.files[at].name)) return [upload.id];
    const at = twins.findIndex((twin) => twin !== undefined);
    if (at < 0) return [];
    throw new InputError(
      `${quoted(twins[at]?.name ?? "")} is in this count already, as ${quoted(upload.files[at].name)}, and its ballots ` +
        "would count twice. Leave it out, or remove the earlier upload.",
    );
  });
}

function repeatQuestions(files: UploadMatch["files"], earlier: readonly StoredUpload[]): Question[] {
  const traces = earlier.flatMap((upload) => upload.files.flatMap(({ trace }) => trace ?? []));
  const details = ["To count this file in place of the other, remove the other, then send this one again."];
  return files.flatMap(({ trace, notRepeated }, file) => {
    const repeat = trace && !notRepeated ? findRepeat(trace, traces) : null;
    return repeat ? { file, contest: null, message: repeat.message, details, help: repeat.help } : [];
  });
}

const asJson = (value: object): Prisma.InputJsonValue => storable(value) as Prisma.InputJsonValue;

/**
 * Adds what the readers made of one upload, under the count's lock, and gives its id. Ballots for a contest that is open
 * already are kept too, since its election may be voided before this count opens.
 */
export async function storeUpload(
  transaction: Prisma.TransactionClient,
  owner: Owner,
  match: UploadMatch,
): Promise<string> {
  const stored = await readUploads(owner, transaction);
  const superseded = supersededBy(match.files, stored);
  await dropUploads(transaction, owner, superseded);

  const others = stored.filter(({ id }) => !superseded.includes(id));
  const repeats = repeatQuestions(match.files, others);
  // What two exports differ by would show how the last few voters voted.
  const isHeldBack = repeats.length > 0;
  const files = match.files.map(({ name, sha256, contests, warnings, trace }, at): StoredFile => {
    return {
      name,
      sha256,
      warnings,
      answers: codedAnswers(match.answers ?? [], at),
      ...(isHeldBack ? { contests: [] } : { contests, trace: trace && toKeep(trace) }),
    };
  });
  const data = { ...columnOf(owner), files: asJson(files), questions: asJson([...repeats, ...match.questions]) };
  const { id: uploadId } = await transaction.countUpload.create({ data, select: { id: true } });

  const parts: Prisma.CountPartCreateManyInput[] = [];
  for (const { slug, ballots, fromFiles, warnings } of match.contests) {
    if (!ballots || isHeldBack) continue;
    const { candidates, scale, perCandidate, uniqueBallots } = ballots.summary;
    const figures: PartFigures = {
      fromFiles: fromFiles.map(({ file, voters }, at) => {
        const { name, sha256, trace, format = ballots.report?.files?.[at].format } = match.files[file];
        return { name, voters, format, publicHash: hashHidesVoters(trace) ? sha256 : undefined };
      }),
      skipped: ballots.report?.rows.skipped.map(({ reason, count }) => ({ code: reason, count })),
      leftOut: [...(ballots.report?.leftOut ?? [])],
      scoredBy: perCandidate.map(({ scoredBy }) => scoredBy),
      uniqueBallots,
      warnings,
      ...("planId" in owner && { asRead: { candidates, scale, report: ballots.report } }),
    };
    const ballotSetId = await storeBallots(transaction, ballots);
    parts.push({ uploadId, contest: slug, ballotSetId, figures: asJson(figures) });
  }
  await transaction.countPart.createMany({ data: parts });
  return uploadId;
}

/** With `replace`, it takes the place of all earlier uploads. */
export function stageUpload(owner: Owner, match: UploadMatch, { replace = false } = {}): Promise<string> {
  return db().$transaction(async (transaction) => {
    await lockCount(transaction, owner);
    const over = "signed" in owner && countOverRefusal(await readProgress(owner, transaction));
    if (over) throw over;
    if (replace) await dropUploads(transaction, owner);
    return storeUpload(transaction, owner, match);
  }, STORING);
}

/** Ballots that came through no reader, as an upload. A source with the same name and hash replaces the earlier one. */
export function asUpload(
  source: { readonly name: string; readonly sha256: string; readonly format?: string },
  parts: readonly { readonly contest: string; readonly ballots: PreparedBallots }[],
): UploadMatch {
  return {
    files: [{ ...source, contests: parts.map(({ contest }) => contest), warnings: [] }],
    contests: parts.map(({ contest, ballots }) => {
      return { slug: contest, ballots, fromFiles: [{ file: 0, voters: ballots.summary.voters }], warnings: [] };
    }),
    questions: [],
  };
}
