// A count that is not open yet. Of each upload it keeps the anonymous scores, and the questions, which may quote a cell.
import { InputError } from "../../ballots/input-error.ts";
import { quoted } from "../../ballots/wording.ts";
import { db, inSnapshot } from "../../db/client.ts";
import type { Prisma } from "../../db/generated/client.ts";
import { storeBallots, STORING } from "../../elections/ballot-store.ts";
import type { Question } from "../../readers/contests/matching.ts";
import { findRepeat } from "../../readers/repeats/find-repeat.ts";
import { toKeep, type Trace } from "../../readers/repeats/trace.ts";
import { storable } from "../../readers/storable.ts";
import { Refusal } from "../../runtime/refusal.ts";
import type { UploadMatch } from "../../uploads/read-in-thread.ts";
import { lockAnnouncement, requireOwnAnnouncement, type PublishedAnnouncement } from "../../elections/announcement.ts";
import { awaitsBallots, readProgress, type Progress } from "../progress.ts";
import { cancelledRefusal } from "./contest-to-count.ts";

export interface StoredFile {
  readonly name: string;
  readonly sha256: string;
  /** The contests that it has ballots for. */
  readonly contests: readonly string[];
  /** What it holds that is not counted. */
  readonly warnings: readonly string[];
  /** Missing while its ballots are held back. */
  readonly trace?: Trace;
}

/** All that the screen shows of one upload's ballots for one contest. */
export interface PartFigures {
  readonly fromFiles: readonly { readonly name: string; readonly voters: number }[];
  /** By candidate. */
  readonly scoredBy: readonly number[];
  readonly uniqueBallots: number;
  readonly warnings: readonly string[];
}

export interface StoredUpload {
  readonly id: string;
  readonly createdAt: Date;
  readonly files: readonly StoredFile[];
  readonly questions: readonly Question[];
  readonly parts: readonly { readonly contest: string; readonly ballotSetId: string; readonly figures: PartFigures }[];
}

/** Oldest first. */
export async function readUploads(
  { id: announcementId }: PublishedAnnouncement,
  client: Prisma.TransactionClient,
): Promise<StoredUpload[]> {
  const where = { announcementId };
  const rows = await client.countUpload.findMany({ where, orderBy: { createdAt: "asc" }, include: { parts: true } });
  return rows as unknown as StoredUpload[];
}

/** As of one moment. Opening changes both, and half of that would look like a count that has lost its ballots. */
export function readProgressAndUploads(
  announcement: PublishedAnnouncement,
): Promise<{ progress: Progress; uploads: StoredUpload[] }> {
  return inSnapshot(async (snapshot) => ({
    progress: await readProgress(announcement, snapshot),
    uploads: await readUploads(announcement, snapshot),
  }));
}

/** With their ballots. Returns how many there were. */
export async function dropUploads(
  transaction: Prisma.TransactionClient,
  where: Prisma.CountUploadWhereInput,
): Promise<number> {
  await transaction.ballotSet.deleteMany({ where: { part: { upload: where } } });
  return (await transaction.countUpload.deleteMany({ where })).count;
}

/** For a change that may have ended the count, as nobody could then remove its uploads. It needs the lock. */
export async function dropUploadsIfOver(
  transaction: Prisma.TransactionClient,
  announcement: PublishedAnnouncement,
): Promise<void> {
  const { contests } = await readProgress(announcement, transaction);
  if (!contests.some(awaitsBallots)) await dropUploads(transaction, { announcementId: announcement.id });
}

/** An upload that comes again, whole and under the same names, is a retry or brings answers. */
function supersededBy(files: UploadMatch["files"], earlier: readonly StoredUpload[]): string[] {
  return earlier.flatMap((upload) => {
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
 * Adds what the readers made of one upload. With `replace`, it takes the place of all earlier ones. Ballots for a
 * contest that is open already are kept too, since its election may be voided before this count opens.
 */
export async function stageUpload(
  announcement: PublishedAnnouncement,
  match: UploadMatch,
  { replace = false }: { readonly replace?: boolean } = {},
): Promise<void> {
  const { id: announcementId } = announcement;
  await db().$transaction(async (transaction) => {
    await lockAnnouncement(transaction, announcement);
    const progress = await readProgress(announcement, transaction);
    if (progress.isCancelled) throw cancelledRefusal();
    const stored = replace ? [] : await readUploads(announcement, transaction);
    const superseded = supersededBy(match.files, stored);
    await dropUploads(transaction, { announcementId, ...(!replace && { id: { in: superseded } }) });

    const repeats = repeatQuestions(
      match.files,
      stored.filter(({ id }) => !superseded.includes(id)),
    );
    // What two exports differ by would show how the last few voters voted.
    const isHeldBack = repeats.length > 0;
    const files = match.files.map(({ name, sha256, contests, warnings, trace }): StoredFile => {
      return {
        name,
        sha256,
        warnings,
        ...(isHeldBack ? { contests: [] } : { contests, trace: trace && toKeep(trace) }),
      };
    });
    const data = { announcementId, files: asJson(files), questions: asJson([...repeats, ...match.questions]) };
    const { id: uploadId } = await transaction.countUpload.create({ data, select: { id: true } });

    const parts: Prisma.CountPartCreateManyInput[] = [];
    for (const { slug, ballots, fromFiles, warnings } of match.contests) {
      if (!ballots || isHeldBack) continue;
      const figures: PartFigures = {
        fromFiles: fromFiles.map(({ file, voters }) => ({ name: files[file].name, voters })),
        scoredBy: ballots.summary.perCandidate.map(({ scoredBy }) => scoredBy),
        uniqueBallots: ballots.summary.uniqueBallots,
        warnings,
      };
      const ballotSetId = await storeBallots(transaction, ballots);
      parts.push({ uploadId, contest: slug, ballotSetId, figures: asJson(figures) });
    }
    await transaction.countPart.createMany({ data: parts });
  }, STORING);
}

async function dropOwn(commissionId: string, slug: string, id?: string): Promise<number> {
  const announcement = await requireOwnAnnouncement(commissionId, slug);
  return db().$transaction(async (transaction) => {
    await lockAnnouncement(transaction, announcement);
    return dropUploads(transaction, { announcementId: announcement.id, id });
  }, STORING);
}

export async function removeUpload(commissionId: string, slug: string, uploadId: string): Promise<void> {
  const removed = await dropOwn(commissionId, slug, /^[\w-]+$/.test(uploadId) ? uploadId : "");
  if (removed === 0) throw new Refusal("not-found", "This count has no such upload.");
}

export async function clearCount(commissionId: string, slug: string): Promise<void> {
  await dropOwn(commissionId, slug);
}
