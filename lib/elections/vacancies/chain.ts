// The elections on one set of ballots that are not void: a first one, and then one for each vacancy.
import type { Manifest } from "../../audit/manifest.ts";
import { db } from "../../db/client.ts";
import type { ElectionState, Prisma } from "../../db/generated/client.ts";
import type { WinnerSet } from "../../quality/rules.ts";
import { requirePublished, type Candidate, type PublishedElection } from "../election.ts";
import { relaxationOf, type Relaxation } from "./relax.ts";

/** The vacancy that an election fills. The slug and the title are those of the election before it. */
export interface FilledVacancy {
  readonly slug: string;
  readonly title: string;
  readonly leaving: readonly Candidate[];
  /** In the vacancies before this one. */
  readonly leftEarlier: readonly Candidate[];
  readonly unavailable: readonly Candidate[];
  readonly reason: string;
}

export interface LaterVacancy {
  readonly slug: string;
  readonly title: string;
  readonly state: ElectionState;
  readonly publishedAt: string;
  readonly deadline: string;
  readonly reason: string;
  readonly leaving: readonly Candidate[];
  /** Empty until it is certified. */
  readonly incoming: readonly Candidate[];
  /** Against the election before it. */
  readonly relaxation: Relaxation | null;
}

export interface Succession {
  readonly fills: FilledVacancy | null;
  /** The later elections of the chain, oldest first. */
  readonly vacancies: readonly LaterVacancy[];
  /** Fewer than the seats while a vacancy is being filled. Null if the election is void, or nobody is certified yet. */
  readonly sitting: readonly Candidate[] | null;
  /** How many seats are being filled. */
  readonly vacant: number;
}

interface Link {
  readonly slug: string;
  readonly state: ElectionState;
  readonly publishedAt: number;
  readonly deadline: number;
  readonly winners: WinnerSet;
}

/** From the last election of a chain and its record. Those whom a vacancy's election requires keep their seats. */
function sittingMembers(manifest: Manifest, state: ElectionState, record: WinnerSet): WinnerSet | null {
  if (state === "certified") return record;
  return manifest.vacancy && state !== "void" ? manifest.require : null;
}

/** The slug of the election that fills a vacancy in this one, and is not void. */
export async function successorOf(client: Prisma.TransactionClient, { id }: PublishedElection): Promise<string | null> {
  const where = { fillsId: id, state: { not: "void" } } as const;
  return (await client.election.findFirst({ where, select: { slug: true } }))?.slug ?? null;
}

/** The slugs of the later elections on the same ballots, oldest first, void ones too. */
export async function laterCounts({ ballotSetId }: PublishedElection, publishedAt: string): Promise<string[]> {
  const where = { ballotSetId, publishedAt: { gt: new Date(publishedAt) } };
  const rows = await db().election.findMany({ where, orderBy: { publishedAt: "asc" }, select: { slug: true } });
  return rows.map(({ slug }) => slug);
}

function laterLinks({ id, ballotSetId }: PublishedElection): Promise<Link[]> {
  return db().$queryRaw`
    SELECT slug, state::text, (extract(epoch FROM published_at) * 1000)::float8 AS "publishedAt",
      (extract(epoch FROM deadline) * 1000)::float8 AS deadline, winners
    FROM elections JOIN submissions ON election_id = id AND number = record_number
    WHERE ballot_set_id = ${ballotSetId} AND state <> 'void'
      AND published_at > (SELECT published_at FROM elections WHERE id = ${id})
    ORDER BY published_at`;
}

/** The manifests of the chain, from the first up to this one. */
export async function chainUpTo(manifest: Manifest): Promise<Manifest[]> {
  if (!manifest.vacancy) return [manifest];
  return [...(await chainUpTo((await requirePublished(manifest.vacancy.election)).manifest)), manifest];
}

/** The one source of who sits. */
export async function successionOf(
  election: PublishedElection,
  state: ElectionState,
  record: WinnerSet,
  hasVacancy: boolean,
): Promise<Succession> {
  const pick = (set: WinnerSet): Candidate[] => set.map((index) => election.candidates[index]);
  const { vacancy } = election.manifest;
  const earlier = (await chainUpTo(election.manifest)).slice(0, -1);
  const fills = vacancy && {
    slug: vacancy.election,
    title: earlier[earlier.length - 1].title,
    leaving: pick(vacancy.leaving),
    leftEarlier: pick(earlier.flatMap((manifest) => manifest.vacancy?.leaving ?? [])),
    unavailable: pick(vacancy.unavailable),
    reason: vacancy.reason,
  };
  let sitting = sittingMembers(election.manifest, state, record);
  let { quotas } = election.manifest;
  const vacancies: LaterVacancy[] = [];
  for (const link of state === "certified" && hasVacancy ? await laterLinks(election) : []) {
    const { manifest } = await requirePublished(link.slug);
    sitting = sittingMembers(manifest, link.state, link.winners);
    vacancies.push({
      slug: link.slug,
      title: manifest.title,
      state: link.state,
      publishedAt: new Date(link.publishedAt).toISOString(),
      deadline: new Date(link.deadline).toISOString(),
      reason: manifest.vacancy?.reason ?? "",
      leaving: pick(manifest.vacancy?.leaving ?? []),
      incoming: pick((sitting ?? []).filter((member) => !manifest.require.includes(member))),
      relaxation: relaxationOf(quotas, manifest.quotas),
    });
    quotas = manifest.quotas;
  }
  const vacant = sitting ? election.rules.seats - sitting.length : 0;
  return { fills: fills ?? null, vacancies, sitting: sitting && pick(sitting), vacant };
}
