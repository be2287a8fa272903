// A close signs the ranking of the winners. That takes sweeps over the ballots, so it is stored first, outside the lock.
import { parseCertificate } from "../../audit/certificate.ts";
import { handOutTerms, type SignedRanking } from "../../audit/ranking.ts";
import { db } from "../../db/client.ts";
import type { Prisma } from "../../db/generated/client.ts";
import { comparePrecise } from "../../quality/quality.ts";
import { exchangeFor, namingEveryone, type Ranking } from "../../quality/ranking.ts";
import { compareByLot, type WinnerSet } from "../../quality/rules.ts";
import { isRefusal, Refusal } from "../../runtime/refusal.ts";
import { singleton } from "../../runtime/singleton.ts";
import { computeAfresh } from "../compute/in-threads.ts";
import type { PublishedElection } from "../election.ts";
import { toRanked, type ScoredSet } from "../submissions/compare.ts";

const keyOf = (winners: WinnerSet, isProved: boolean): string => `ranking 1 ${isProved} ${winners}`;

const underWay = singleton("rankings", () => new Map<string, Promise<void>>());

/** Whoever gets this gives up the lock, awaits `prepare`, and tries again. */
class NotRankedYet extends Refusal {
  constructor(readonly prepare: () => Promise<void>) {
    super("unavailable", "The election is being closed. Send it again in a moment.", 2);
  }
}

/** Goes by its shape, since `instanceof` fails across bundles. */
export function isNotRankedYet(error: unknown): error is NotRankedYet {
  return isRefusal(error) && "prepare" in error;
}

export async function hasRanking({ id }: PublishedElection, winners: WinnerSet, isProved: boolean): Promise<boolean> {
  return (await db().figure.count({ where: { electionId: id, key: keyOf(winners, isProved) } })) > 0;
}

/** Does nothing if it is stored already. `run` says in which threads. */
export function storeRanking(
  election: PublishedElection,
  winners: WinnerSet,
  isProved: boolean,
  run = computeAfresh,
): Promise<void> {
  const place = { electionId: election.id, key: keyOf(winners, isProved) };
  const id = election.id + place.key;
  const work = async (): Promise<void> => {
    if (await hasRanking(election, winners, isProved)) return;
    const value = (await run(election, "rankSet", winners, isProved)) as unknown as Prisma.InputJsonObject;
    await db().figure.createMany({ data: { ...place, value }, skipDuplicates: true });
  };
  const storing = underWay.get(id) ?? work().finally(() => underWay.delete(id));
  underWay.set(id, storing);
  return storing;
}

/** With the ties among all sets that the site knows, and the terms. Throws `NotRankedYet` unless it is stored. */
export async function readRanking(
  client: Prisma.TransactionClient,
  election: PublishedElection,
  record: ScoredSet,
  isProved: boolean,
): Promise<SignedRanking> {
  const { id: electionId, manifest, rules } = election;
  const { winners } = record;
  const stored = await client.figure.findUnique({
    where: { electionId_key: { electionId, key: keyOf(winners, isProved) } },
  });
  if (!stored) throw new NotRankedYet(() => storeRanking(election, winners, isProved));
  const ranking = stored.value as unknown as Ranking;

  const level = { where: { electionId, q: record.q }, select: { winners: true, qPrecise: true } };
  const ties = [...(await client.submission.findMany(level)), ...(await client.candidateBest.findMany(level))]
    .filter((set) => comparePrecise(rules.rule, toRanked(set).value, toRanked(record).value) === 0)
    .filter((set) => compareByLot(rules.lot, winners, set.winners) < 0)
    .map((set) => exchangeFor(winners, set.winners));
  const earlier =
    manifest.vacancy &&
    (await client.election.findFirst({ where: { slug: manifest.vacancy.election }, select: { certificate: true } }));
  const held = earlier?.certificate ? parseCertificate(earlier.certificate).close.ranking?.terms : null;
  return {
    ...ranking,
    tiedSets: namingEveryone([...ranking.tiedSets, ...ties]),
    terms: handOutTerms(manifest, ranking.order, held),
  };
}
