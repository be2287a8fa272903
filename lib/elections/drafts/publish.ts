import {
  contestManifest,
  contestParticulars,
  lockForCounting,
  requireContestOf,
  type ContestToCount,
} from "../../announcements/count/contest-to-count.ts";
import { dropUploadsIfOver } from "../../announcements/count/store.ts";
import { buildManifest } from "../../audit/write/manifest.ts";
import type { Manifest } from "../../audit/manifest.ts";
import { db } from "../../db/client.ts";
import { askAboutDoubts } from "../../readers/doubts.ts";
import { parseInput } from "../../runtime/parse-input.ts";
import { Refusal } from "../../runtime/refusal.ts";
import { siteOrigin } from "../../runtime/settings.ts";
import { siteSigner } from "../../runtime/site-key.ts";
import { findPublished, type PublishedElection } from "../election.ts";
import { listingOf } from "../listing.ts";
import { openElection, openingSetOf, planElection } from "../opening/open-election.ts";
import { checkSettings, rulesOf, signersOf } from "./check-settings.ts";
import { electionSettingsSchema } from "../settings.ts";
import { draftChanged, findDraft, removeDraftRow, requireDraft, type Draft } from "./store.ts";

interface Terms {
  readonly manifest: Manifest;
  readonly counted: ContestToCount | null;
}

async function termsOf(commissionId: string, draft: Draft): Promise<Terms> {
  const { announcement, ...given } = draft.settings;
  const settings = parseInput(electionSettingsSchema, given);
  const { candidates, scale, voters } = draft.summary;
  const counted = announcement ? await requireContestOf(commissionId, { ...settings, announcement }) : null;
  await checkSettings(commissionId, candidates, { ...settings, announcement });
  askAboutDoubts(draft.report?.doubts, settings);
  const ballots = await db().ballotSet.findUnique({ where: { id: draft.ballotSetId }, select: { sha256: true } });
  if (!ballots) throw draftChanged();
  const { slug, timeZone } = settings;
  const count = {
    slug,
    candidates,
    scale,
    voters,
    ballotsSha256: ballots.sha256,
    deadline: new Date(settings.deadline),
  };
  if (counted) return { manifest: contestManifest(counted, { ...count, timeZone }), counted };

  const commission = await db().commission.findUniqueOrThrow({ where: { id: commissionId } });
  const manifest = buildManifest({
    ...count,
    origin: siteOrigin(),
    title: settings.title,
    commission: commission.name,
    replaces: settings.replaces ?? null,
    listed: draft.candidates,
    rules: rulesOf(candidates, settings),
    lotSeed: settings.lotSeed ?? null,
    timeZone: timeZone ?? "UTC",
    signaturesRequired: settings.signaturesRequired ?? 0,
    signers: await signersOf(commissionId, settings),
    siteKey: siteSigner().publicKey,
  });
  return { manifest, counted };
}

/** The manifest that publishing would freeze, or the error that stands in its way. It reveals no winners. */
export async function draftManifest(commissionId: string, draft: Draft): Promise<Manifest> {
  return (await termsOf(commissionId, draft)).manifest;
}

export interface PublishOptions {
  /** The draft's version when it was reviewed. If it has changed since, nothing is published. */
  readonly version?: number;
  readonly isDemo?: boolean;
}

/** Turns a draft into an open election, in one transaction. */
export async function publish(
  commissionId: string,
  idOrSlug: string,
  { version, isDemo = false }: PublishOptions = {},
): Promise<PublishedElection> {
  if ((await findPublished(idOrSlug))?.commissionId === commissionId && !(await findDraft(commissionId, idOrSlug))) {
    throw new Refusal("conflict", "This election is already published.");
  }
  const draft = await requireDraft(commissionId, idOrSlug);
  if (version !== undefined && version !== draft.version) throw draftChanged();
  const { manifest, counted } = await termsOf(commissionId, draft);
  const planned = await planElection({
    manifest,
    commissionId,
    isDemo,
    about: draft.candidates.map(({ about }) => about ?? null),
    ...(counted && contestParticulars(counted)),
    ballotSetId: draft.ballotSetId,
    solver: draft.settings.solver ?? "auto",
    listing: listingOf(draft.settings),
  });
  const opening = await openingSetOf(planned);
  await db().$transaction(async (transaction) => {
    if (counted) await lockForCounting(transaction, counted.announcement, [counted]);
    await removeDraftRow(transaction, draft);
    await openElection(transaction, planned, opening);
    if (counted) await dropUploadsIfOver(transaction, counted.announcement);
  });
  return planned.election;
}
