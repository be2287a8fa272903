import { LRUCache } from "lru-cache";
import { logName } from "../audit/checkpoint.ts";
import { listedCandidates } from "../audit/write/rules.ts";
import { manifestRules, parseManifest, type Manifest } from "../audit/manifest.ts";
import type { ListedCandidate } from "../ballots/listed-candidate.ts";
import { db } from "../db/client.ts";
import type { Election } from "../db/generated/client.ts";
import type { Rules, WinnerSet } from "../quality/rules.ts";
import { candidateIds } from "../quality/winner-set.ts";
import { Refusal } from "../runtime/refusal.ts";
import { singleton } from "../runtime/singleton.ts";
import { SLUG_PATTERN, type SolverName } from "./settings.ts";

export interface Candidate extends ListedCandidate {
  readonly id: string;
}

/** What never changes once an election is published, so every process may keep it. */
export interface PublishedElection {
  readonly id: string;
  readonly slug: string;
  readonly commissionId: string;
  readonly ballotSetId: string;
  readonly manifest: Manifest;
  readonly fingerprint: string;
  readonly logName: string;
  readonly rules: Rules;
  readonly candidates: readonly Candidate[];
  readonly solver: SolverName;
  readonly isDemo: boolean;
}

/** One winner set in the three forms that pages, links and the mathematics use. */
export interface NamedSet {
  readonly winners: string[];
  readonly winnerIds: string[];
  readonly winnerSet: WinnerSet;
}

type FrozenColumns = Pick<
  Election,
  "id" | "slug" | "commissionId" | "ballotSetId" | "manifest" | "fingerprint" | "solver" | "isDemo" | "about"
>;

/** Enough for the lists of a site with several large announcements. */
export const KEPT_ELECTIONS = 10_000;

const known = singleton("published-elections", () => new LRUCache<string, PublishedElection>({ max: KEPT_ELECTIONS }));

export function candidatesOf(listed: readonly ListedCandidate[]): Candidate[] {
  return candidateIds(listed.map(({ name }) => name)).map((id, index) => ({ id, ...listed[index] }));
}

export function toPublished(row: FrozenColumns): PublishedElection {
  const { id, slug, commissionId, ballotSetId, fingerprint, isDemo } = row;
  const manifest = parseManifest(row.manifest);
  return {
    id,
    slug,
    commissionId,
    ballotSetId,
    manifest,
    fingerprint,
    logName: logName(manifest, fingerprint),
    rules: manifestRules(manifest),
    candidates: candidatesOf(listedCandidates({ ...manifest, about: (row.about ?? []) as (string | null)[] })),
    solver: row.solver as SolverName,
    isDemo,
  };
}

function remember(election: PublishedElection): PublishedElection {
  // Another process may delete a demo, and free its address.
  if (!election.isDemo) known.set(election.slug, election);
  return election;
}

export async function findPublished(slug: string): Promise<PublishedElection | null> {
  const cached = known.get(slug);
  if (cached) return cached;
  const row = SLUG_PATTERN.test(slug) ? await db().election.findUnique({ where: { slug } }) : null;
  return row && remember(toPublished(row));
}

/** Loads many with one query, ahead of asking for each. */
export async function preloadPublished(slugs: readonly string[]): Promise<void> {
  const missing = slugs.filter((slug) => !known.has(slug));
  if (missing.length === 0) return;
  const rows = await db().election.findMany({ where: { slug: { in: missing } }, omit: { certificate: true } });
  for (const row of rows) remember(toPublished(row));
}

export function noSuchElection(): Refusal {
  return new Refusal("not-found", "There is no published election at this address.");
}

export async function requirePublished(slug: string): Promise<PublishedElection> {
  const election = await findPublished(slug);
  if (!election) throw noSuchElection();
  return election;
}

export async function requireOwnElection(commissionId: string, slug: string): Promise<PublishedElection> {
  const election = await requirePublished(slug);
  if (election.commissionId !== commissionId) {
    throw new Refusal("forbidden", "This election belongs to another commission.");
  }
  return election;
}

export function nameSet({ candidates }: PublishedElection, winnerSet: WinnerSet): NamedSet {
  return {
    winners: winnerSet.map((index) => candidates[index].name),
    winnerIds: winnerSet.map((index) => candidates[index].id),
    winnerSet,
  };
}
