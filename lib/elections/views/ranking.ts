import { LRUCache } from "lru-cache";
import type { SignedRanking } from "../../audit/ranking.ts";
import { db } from "../../db/client.ts";
import { singleton } from "../../runtime/singleton.ts";
import { readRanking, storeRanking } from "../ledger/ranking.ts";
import type { ElectionView } from "./election-view.ts";
import { soon } from "./figures.ts";

async function rankRecord(view: ElectionView): Promise<SignedRanking> {
  const isProved = view.status === "optimal";
  await storeRanking(view, view.record.winnerSet, isProved);
  const electionId_number = { electionId: view.id, number: Number(view.record.id) };
  return readRanking(db(), view, await db().submission.findUniqueOrThrow({ where: { electionId_number } }), isProved);
}

const unsigned = singleton(
  "unsigned-rankings",
  () =>
    new LRUCache<string, SignedRanking, ElectionView>({
      max: 100,
      ignoreFetchAbort: true,
      fetchMethod: (_key, _stale, { context }) => rankRecord(context),
    }),
);

/** Null while the winners can still change, if the election is void, and while a large one's is being worked out. */
export async function rankingOf(view: ElectionView): Promise<SignedRanking | null> {
  if (view.state === "void" || (view.state === "open" && view.status !== "optimal")) return null;
  return view.close?.ranking ?? soon(view, unsigned.forceFetch(view.id, { context: view }));
}
