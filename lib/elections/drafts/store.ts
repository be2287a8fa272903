import { findAnnouncement } from "../announcement.ts";
import { InputError } from "../../ballots/input-error.ts";
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import { appearance } from "../../quality/winner-set.ts";
import { askAboutDoubts } from "../../readers/doubts.ts";
import type { ReadReport } from "../../readers/read-report.ts";
import type { BallotSummary } from "../../ballots/summary.ts";
import { db, inSnapshot } from "../../db/client.ts";
import { Prisma, type Draft as DraftRow } from "../../db/generated/client.ts";
import { Refusal } from "../../runtime/refusal.ts";
import type { PreparedBallots } from "../../uploads/prepare.ts";
import { ballotSummaries, storeBallots, STORING } from "../ballot-store.ts";
import { databaseTime } from "../ledger/clock.ts";
import { slugTaken } from "../slugs.ts";
import { checkSettings } from "./check-settings.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { candidatesOf, type Candidate } from "../election.ts";
import { draftSettingsSchema, SLUG_PATTERN, type DraftSettings, type SettingsPatch } from "../settings.ts";

/** All that the draft of an announced contest leaves to the commission. */
const UNANNOUNCED = ["deadline", "timeZone", "description", "contact", "unlisted"];

export interface Draft {
  readonly id: string;
  /** Rises with each change, so that publishing can tell that it freezes what was reviewed. */
  readonly version: number;
  readonly createdAt: string;
  readonly settings: DraftSettings;
  readonly ballotSetId: string;
  readonly candidates: readonly Candidate[];
  readonly summary: BallotSummary;
  readonly report: ReadReport | null;
  /** For an announced contest: the time at which voting opens, if that is still to come. */
  readonly awaitsVoting: string | null;
}

/** The ballots' candidates, with what the commission's list says of each. */
function withListed(names: readonly string[], list: readonly ListedCandidate[] = []): Candidate[] {
  const candidates = candidatesOf(names.map((name) => ({ name })));
  const byName = new Map(list.map((listed) => [appearance(listed.name), listed]));
  return candidates.map((one) => ({ ...(byName.get(appearance(one.name)) ?? byName.get(one.id)), ...one }));
}

async function votingStillToOpen(slug: string | undefined): Promise<string | null> {
  const votingOpens = slug && (await findAnnouncement(slug))?.signed.votingOpens;
  return votingOpens && (await databaseTime()) < new Date(votingOpens) ? votingOpens : null;
}

async function toDraft(row: DraftRow, summary: BallotSummary): Promise<Draft> {
  const settings = row.settings as DraftSettings;
  return {
    id: row.id,
    version: row.version,
    createdAt: row.createdAt.toISOString(),
    settings,
    ballotSetId: row.ballotSetId,
    candidates: withListed(summary.candidates, settings.candidates),
    summary,
    report: row.report as unknown as ReadReport | null,
    awaitsVoting: await votingStillToOpen(settings.announcement),
  };
}

/** Newest first. */
async function readDrafts(where: Prisma.DraftWhereInput): Promise<Draft[]> {
  const { rows, summaries } = await inSnapshot(async (snapshot) => {
    const rows = await snapshot.draft.findMany({ where, orderBy: { createdAt: "desc" } });
    const ballotSetIds = rows.map(({ ballotSetId }) => ballotSetId);
    return { rows, summaries: await ballotSummaries(ballotSetIds, snapshot) };
  });
  return Promise.all(rows.map((row, at) => toDraft(row, summaries[at])));
}

function reportColumn({ report }: PreparedBallots): Prisma.InputJsonObject | typeof Prisma.DbNull {
  return report ? (report as unknown as Prisma.InputJsonObject) : Prisma.DbNull;
}

function explainClash(slug: string | undefined): (error: unknown) => never {
  return (error) => {
    throw slug && (error as { code?: string }).code === "P2002" ? slugTaken(slug) : error;
  };
}

export function draftChanged(): Refusal {
  return new Refusal("conflict", "This draft was changed or published meanwhile. Look at it again, then retry.");
}

export async function createDraft(
  commissionId: string,
  ballots: PreparedBallots,
  given: DraftSettings = {},
): Promise<Draft> {
  const settings = parseInput(draftSettingsSchema, given);
  await checkSettings(commissionId, ballots.summary.candidates, settings);
  askAboutDoubts(ballots.report?.doubts, settings);
  const row = await db()
    .$transaction(async (transaction) => {
      const ballotSetId = await storeBallots(transaction, ballots);
      return transaction.draft.create({
        data: { commissionId, slug: settings.slug, settings, report: reportColumn(ballots), ballotSetId },
      });
    }, STORING)
    .catch(explainClash(settings.slug));
  return toDraft(row, ballots.summary);
}

/** Another commission's draft is as absent as one that never was. */
export async function findDraft(commissionId: string, idOrSlug: string): Promise<Draft | null> {
  if (!SLUG_PATTERN.test(idOrSlug)) return null;
  const [draft = null] = await readDrafts({ commissionId, OR: [{ id: idOrSlug }, { slug: idOrSlug }] });
  return draft;
}

export async function requireDraft(commissionId: string, idOrSlug: string): Promise<Draft> {
  const draft = await findDraft(commissionId, idOrSlug);
  if (!draft) throw new Refusal("not-found", "Your commission has no such draft.");
  return draft;
}

export function listDrafts(commissionId: string): Promise<Draft[]> {
  return readDrafts({ commissionId });
}

async function changeDraft(
  client: Prisma.TransactionClient,
  { id, version }: Draft,
  data: Prisma.DraftUncheckedUpdateManyInput,
): Promise<DraftRow> {
  const [row] = await client.draft.updateManyAndReturn({
    where: { id, version },
    data: { ...data, version: version + 1 },
  });
  if (!row) throw draftChanged();
  return row;
}

export async function updateDraft(commissionId: string, idOrSlug: string, patch: SettingsPatch): Promise<Draft> {
  const draft = await requireDraft(commissionId, idOrSlug);
  const changes = Object.entries(patch).filter(([, value]) => value !== undefined);
  const merged = Object.entries({ ...draft.settings, ...Object.fromEntries(changes) });
  const settings = parseInput(draftSettingsSchema, Object.fromEntries(merged.filter(([, value]) => value !== null)));
  const changed = changes.map(([name]) => name);
  const fixed = changed.find(
    (name) => name === "announcement" || (draft.settings.announcement && !UNANNOUNCED.includes(name)),
  );
  if (fixed) throw new InputError(`${fixed}: an announcement fixes this, so a draft cannot change it.`);
  await checkSettings(commissionId, draft.summary.candidates, settings, changed);
  const row = await changeDraft(db(), draft, { settings, slug: settings.slug ?? null }).catch(
    explainClash(settings.slug),
  );
  return toDraft(row, draft.summary);
}

export async function swapBallots(draft: Draft, ballots: PreparedBallots, settings: DraftSettings): Promise<Draft> {
  if (settings.announcement) {
    throw new InputError("This draft's candidates were announced. Delete it, and send the ballots again.");
  }
  askAboutDoubts(ballots.report?.doubts, settings);
  const row = await db().$transaction(async (transaction) => {
    const ballotSetId = await storeBallots(transaction, ballots);
    const changed = await changeDraft(transaction, draft, { ballotSetId, settings, report: reportColumn(ballots) });
    await transaction.ballotSet.delete({ where: { id: draft.ballotSetId }, select: { id: true } });
    return changed;
  }, STORING);
  return toDraft(row, ballots.summary);
}

/** The settings stay. Publishing checks them again, since they may name candidates who are gone. */
export async function replaceDraftBallots(
  commissionId: string,
  idOrSlug: string,
  ballots: PreparedBallots,
): Promise<Draft> {
  const draft = await requireDraft(commissionId, idOrSlug);
  return swapBallots(draft, ballots, draft.settings);
}

/** Removes the draft but not its ballots, and only if it is still as it was read. */
export async function removeDraftRow(transaction: Prisma.TransactionClient, { id, version }: Draft): Promise<void> {
  const { count } = await transaction.draft.deleteMany({ where: { id, version } });
  if (count === 0) throw draftChanged();
}

export async function deleteDraft(commissionId: string, idOrSlug: string): Promise<void> {
  const draft = await requireDraft(commissionId, idOrSlug);
  await db().$transaction(async (transaction) => {
    await removeDraftRow(transaction, draft);
    await transaction.ballotSet.delete({ where: { id: draft.ballotSetId }, select: { id: true } });
  }, STORING);
}
