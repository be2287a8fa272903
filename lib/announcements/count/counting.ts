// A count as it stands: its contests and its uploads. From here on, announcements and plans are treated alike.
import { createHash } from "node:crypto";
import { isInputError } from "../../ballots/input-error.ts";
import { db, inSnapshot } from "../../db/client.ts";
import type { Prisma } from "../../db/generated/client.ts";
import { requireOwnAnnouncement, type PublishedAnnouncement } from "../../elections/announcement.ts";
import { STORING } from "../../elections/ballot-store.ts";
import { commissionSigners } from "../../elections/signers.ts";
import type { Question } from "../../readers/contests/matching.ts";
import { isRefusal, Refusal } from "../../runtime/refusal.ts";
import { requirePlan, type Plan } from "../plans.ts";
import { awaitsBallots, readProgress, type Progress } from "../progress.ts";
import { readBoxes, type Boxes } from "./boxes.ts";
import { announcedContest, leftOutRefusal, proposalOf, unannouncedContest, uploadsFor } from "./planned.ts";
import {
  countOverRefusal,
  dropUploads,
  lockCount,
  readUploads,
  type Owner,
  type Part,
  type StoredUpload,
} from "./store.ts";

/** An announcement's slug, or a plan's id or slug. */
export type CountName = string | { readonly plan: string };

interface Subject {
  readonly commissionId: string;
  readonly owner: Owner;
  /** A plan has one if it counts a single contest of it. */
  readonly announcement: PublishedAnnouncement | null;
}

export interface Counting extends Subject, Omit<Progress, "isCancelled"> {
  readonly plan: Plan | null;
  readonly uploads: readonly StoredUpload[];
  readonly boxes: Boxes;
  /** Why it can neither take ballots nor open. */
  readonly obstacle: Error | null;
}

const UNANNOUNCED: Progress = { amendments: [], isCancelled: false, contests: [] };

async function subjectOf(commissionId: string, name: CountName): Promise<Subject> {
  if (typeof name === "string") {
    const announcement = await requireOwnAnnouncement(commissionId, name);
    return { commissionId, owner: announcement, announcement };
  }
  const { id: planId, settings } = await requirePlan(commissionId, name.plan);
  const announcement = settings.announcement ? await requireOwnAnnouncement(commissionId, settings.announcement) : null;
  return { commissionId, owner: { planId }, announcement };
}

export async function countingIn(client: Prisma.TransactionClient, subject: Subject): Promise<Counting> {
  const { commissionId, owner, announcement } = subject;
  const plan = "planId" in owner ? await requirePlan(commissionId, owner.planId, client) : null;
  const progress = announcement ? await readProgress(announcement, client) : UNANNOUNCED;
  const uploads = await readUploads(owner, client);
  const boxes = await readBoxes(
    client,
    announcement,
    uploads.map(({ id }) => id),
  );
  const counting = { commissionId, owner, announcement, ...progress, plan, uploads, boxes, obstacle: null };
  if (!plan) return { ...counting, obstacle: countOverRefusal(progress) };
  try {
    const contest = announcement
      ? announcedContest(plan.settings, progress)
      : unannouncedContest(plan.settings, proposalOf(uploads).scale, await commissionSigners(commissionId, client));
    if (!contest) return counting;
    const obstacle = announcement && leftOutRefusal(contest, await readUploads(announcement, client));
    return { ...counting, obstacle, contests: [contest], uploads: uploadsFor(contest, plan.settings, uploads) };
  } catch (error) {
    if (!isInputError(error) && !isRefusal(error)) throw error;
    return { ...counting, contests: [], obstacle: error };
  }
}

/** As of one moment. Opening changes everything, and half of that would look like a count that has lost its ballots. */
export async function readCounting(commissionId: string, name: CountName): Promise<Counting> {
  const subject = await subjectOf(commissionId, name);
  return inSnapshot((snapshot) => countingIn(snapshot, subject));
}

/** Removes one upload, or with no id all of them. */
export async function removeUpload(commissionId: string, name: CountName, id?: string): Promise<void> {
  const { owner } = await subjectOf(commissionId, name);
  const removed = await db().$transaction(async (transaction) => {
    await lockCount(transaction, owner);
    return dropUploads(transaction, owner, id === undefined ? undefined : [id].filter((one) => /^[\w-]+$/.test(one)));
  }, STORING);
  if (id !== undefined && removed === 0) throw new Refusal("not-found", "This count has no such upload.");
}

/** Changes with all that a review shows, so that opening can tell that it publishes what was reviewed. */
export function countVersion({ plan, amendments, contests, uploads, boxes }: Counting): string {
  const awaited = contests.filter(awaitsBallots).map(({ contest, election }) => [contest.slug, election?.slug]);
  const state = [plan?.version, amendments.length, awaited, uploads.map(({ id }) => id), [...(boxes ?? [])]];
  return createHash("sha256").update(JSON.stringify(state)).digest("hex").slice(0, 16);
}

export function countChanged(): Refusal {
  return new Refusal("conflict", "The rules or the count changed meanwhile. Look at it again, then retry.");
}

export function awaitedSlugs({ contests }: Counting): Set<string> {
  return new Set(contests.filter(awaitsBallots).map(({ contest }) => contest.slug));
}

/** A question lapses with its contest, as when a withdrawal leaves that unopposed. */
export function openQuestionsOf(counting: Counting, { questions }: StoredUpload): Question[] {
  const awaited = awaitedSlugs(counting);
  return questions.filter(({ contest }) => contest === null || awaited.has(contest));
}

export function partsByContest({ uploads }: Counting): Map<string, Part[]> {
  const byContest = new Map<string, Part[]>();
  for (const part of uploads.flatMap(({ parts }) => parts)) {
    byContest.set(part.contest, [...(byContest.get(part.contest) ?? []), part]);
  }
  return byContest;
}
