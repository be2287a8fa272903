// A plan is one contest that is counted by itself, and stays private until then. Mostly its vote was not announced.
import { InputError } from "../ballots/input-error.ts";
import { db } from "../db/client.ts";
import type { Plan as PlanRow, Prisma } from "../db/generated/client.ts";
import { STORING } from "../elections/ballot-store.ts";
import { SLUG_PATTERN, type Settings } from "../elections/settings.ts";
import { slugTaken, takenSlugs } from "../elections/slugs.ts";
import { Refusal } from "../runtime/refusal.ts";
import type { UploadMatch } from "../uploads/read-in-thread.ts";
import { dropUploads, lockCount, storeUpload } from "./count/store.ts";
import { draftChanged, onClash } from "./drafts.ts";

export interface Plan {
  readonly id: string;
  /** Rises with each change of its settings. */
  readonly version: number;
  readonly createdAt: string;
  readonly settings: Settings;
}

function toPlan({ id, version, createdAt, settings }: PlanRow): Plan {
  return { id, version, createdAt: createdAt.toISOString(), settings: JSON.parse(settings) as Settings };
}

/** Another commission's plan is as absent as one that never was. */
export async function findPlan(
  commissionId: string,
  idOrSlug: string,
  client: Prisma.TransactionClient = db(),
): Promise<Plan | null> {
  if (!SLUG_PATTERN.test(idOrSlug)) return null;
  const row = await client.plan.findFirst({ where: { commissionId, OR: [{ id: idOrSlug }, { slug: idOrSlug }] } });
  return row && toPlan(row);
}

export async function requirePlan(...which: Parameters<typeof findPlan>): Promise<Plan> {
  const plan = await findPlan(...which);
  if (!plan) throw new Refusal("not-found", "Your commission has no such draft.");
  return plan;
}

/** Newest first, each with the names of its files. */
export async function listPlans(commissionId: string): Promise<(Plan & { files: string[] })[]> {
  const include = { uploads: { select: { files: true } } };
  const rows = await db().plan.findMany({ where: { commissionId }, orderBy: { createdAt: "desc" }, include });
  return rows.map((row) => ({
    ...toPlan(row),
    files: row.uploads.flatMap(({ files }) => (files as { name: string }[]).map(({ name }) => name)),
  }));
}

async function checkAddresses(commissionId: string, { slug, replaces, announcement }: Settings): Promise<void> {
  // An announced contest has reserved its own.
  if (slug && (!announcement || replaces) && (await takenSlugs([slug])).size > 0) throw slugTaken(slug);
  if (replaces && (await db().election.count({ where: { slug: replaces, commissionId, state: "void" } })) === 0) {
    throw new InputError(`"${replaces}" is not a void election of your commission.`);
  }
}

/** A plan begins with its first upload. */
export async function createPlan(
  commissionId: string,
  settings: Settings,
  match: UploadMatch,
): Promise<{ planId: string; uploadId: string }> {
  await checkAddresses(commissionId, settings);
  const data = { commissionId, slug: settings.slug, settings: JSON.stringify(settings) };
  return db()
    .$transaction(async (transaction) => {
      const { id: planId } = await transaction.plan.create({ data, select: { id: true } });
      return { planId, uploadId: await storeUpload(transaction, { planId }, match) };
    }, STORING)
    .catch(onClash(slugTaken(settings.slug ?? "")));
}

/** Only if the plan is still as it was read. */
export async function changePlan(
  commissionId: string,
  { id, version }: Pick<Plan, "id" | "version">,
  settings: Settings,
): Promise<void> {
  await checkAddresses(commissionId, settings);
  const data = { slug: settings.slug, settings: JSON.stringify(settings), version: version + 1 };
  const where = { id, commissionId, version };
  const { count } = await db()
    .plan.updateMany({ where, data })
    .catch(onClash(slugTaken(settings.slug ?? "")));
  if (count === 0) throw draftChanged();
}

export async function deletePlan(commissionId: string, idOrSlug: string): Promise<void> {
  const { id: planId } = await requirePlan(commissionId, idOrSlug);
  await db().$transaction(async (transaction) => {
    await lockCount(transaction, { planId });
    await dropUploads(transaction, { planId });
    await transaction.plan.deleteMany({ where: { id: planId } });
  }, STORING);
}
