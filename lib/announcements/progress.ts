// How far each contest has come. Nothing of it is stored: it follows from the amendments and the elections.
import { amendContest, type AmendedContest } from "../audit/announcement/amended-contest.ts";
import type { Amendment } from "../audit/announcement/amendment.ts";
import type { AnnouncedContest } from "../audit/announcement/contest.ts";
import { InputError } from "../ballots/input-error.ts";
import { listed, quoted } from "../ballots/wording.ts";
import { db } from "../db/client.ts";
import type { ElectionState, Prisma } from "../db/generated/client.ts";
import { readAmendments, type PublishedAnnouncement } from "../elections/announcement.ts";
import type { ContestExtras } from "../elections/settings.ts";

export const CONTEST_STATES = [
  "announced",
  "unopposed",
  "inquorate",
  "cancelled",
  "open",
  "closed",
  "certified",
  "void",
] as const;
export type ContestState = (typeof CONTEST_STATES)[number];

interface ContestElection {
  readonly slug: string;
  readonly contest: string;
  readonly state: ElectionState;
  readonly fillsVacancy: boolean;
}

export interface ContestProgress {
  readonly contest: AnnouncedContest;
  readonly extras: ContestExtras;
  readonly amended: AmendedContest;
  readonly state: ContestState;
  /** Oldest first, void ones and those for vacancies too. */
  readonly elections: readonly ContestElection[];
  /** The latest count of the contest itself. */
  readonly election: ContestElection | null;
}

export interface Progress {
  readonly amendments: readonly Amendment[];
  readonly isCancelled: boolean;
  readonly contests: readonly ContestProgress[];
}

function readElections(client: Prisma.TransactionClient, announcementId: string): Promise<ContestElection[]> {
  return client.$queryRaw`
    SELECT slug, contest, state::text, fills_id IS NOT NULL AS "fillsVacancy" FROM elections
    WHERE announcement_id = ${announcementId} ORDER BY published_at`;
}

export function stateOf({ state }: AmendedContest, election: Pick<ContestElection, "state"> | null): ContestState {
  if (election && election.state !== "void") return election.state;
  if (state !== "contested") return state;
  return election ? "void" : "announced";
}

export async function readProgress(
  announcement: PublishedAnnouncement,
  client: Prisma.TransactionClient = db(),
): Promise<Progress> {
  const byContest = new Map(announcement.contests.map(({ slug }): [string, ContestElection[]] => [slug, []]));
  for (const election of await readElections(client, announcement.id)) byContest.get(election.contest)?.push(election);
  // Second, so that they include all that any of those elections was opened under.
  const amendments = await readAmendments(announcement, client);
  const contests = announcement.contests.map((contest, at): ContestProgress => {
    const amended = amendContest(contest, amendments);
    const elections = byContest.get(contest.slug) ?? [];
    const election = elections.findLast(({ fillsVacancy }) => !fillsVacancy) ?? null;
    const extras = announcement.extras[at];
    return { contest, extras, amended, state: stateOf(amended, election), elections, election };
  });
  return { amendments, isCancelled: amendments.some(({ type }) => type === "cancellation"), contests };
}

export function awaitsBallots({ state }: { readonly state: ContestState }): boolean {
  return state === "announced" || state === "void";
}

export function requireContest({ contests }: Progress, slug: string): ContestProgress {
  const found = contests.find(({ contest }) => contest.slug === slug);
  if (found) return found;
  const slugs = listed(contests.map(({ contest }) => quoted(contest.slug)));
  throw new InputError(`The announcement has no contest ${quoted(slug)}. Its contests are ${slugs}.`);
}

/** Whether it has an election that stands. */
export function isCounted({ election }: ContestProgress): boolean {
  return election !== null && election.state !== "void";
}

export function isNeverCounted(state: ContestState): state is "unopposed" | "inquorate" | "cancelled" {
  return state === "unopposed" || state === "inquorate" || state === "cancelled";
}
