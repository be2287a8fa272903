// How close it was. The worker stores the margins, and pages only read them.
import type { Margins } from "../../analysis/margins/margins.ts";
import { db } from "../../db/client.ts";
import type { Prisma } from "../../db/generated/client.ts";
import type { ElectionView } from "./election-view.ts";
import { closestLosers, prospectOf } from "./prospect.ts";
import { canWin } from "./candidate-best.ts";
import { MARGINS_KEY } from "./view-rows.ts";

/** Without the list of ballots to change, which can be long, and the supporters, which each loser's best set gives. */
interface StoredMargins extends Omit<Margins, "upset" | "supportersNeeded"> {
  readonly upset: Omit<NonNullable<Margins["upset"]>, "changes"> | null;
  /** The runner-up's Q. */
  readonly second: { readonly q: string; readonly qExact: string | null } | null;
}

export type MarginsView = StoredMargins & Pick<Margins, "supportersNeeded">;

interface Stored {
  /** The id and the status of the record that they were worked out for. */
  readonly record: string;
  readonly status: ElectionView["status"];
  readonly margins: StoredMargins | null;
}

async function readStored({ id: electionId, record }: ElectionView): Promise<Stored | null> {
  const row = await db().figure.findUnique({ where: { electionId_key: { electionId, key: MARGINS_KEY } } });
  const stored = row?.value as Stored | undefined;
  return stored?.record === record.id ? stored : null;
}

export async function storeMargins(view: ElectionView, margins: StoredMargins | null): Promise<void> {
  const stored: Stored = { record: view.record.id, status: view.status, margins };
  const [place, value] = [{ electionId: view.id, key: MARGINS_KEY }, stored as unknown as Prisma.InputJsonObject];
  await db().figure.upsert({ where: { electionId_key: place }, create: { ...place, value }, update: { value } });
}

/** Whether the worker is done with this record. */
export async function hasPresentMargins(view: ElectionView): Promise<boolean> {
  return (await readStored(view))?.status === view.status;
}

/** Always of the view's own record. Null until the worker has them, and while a known set beats the record. */
export async function marginsOf(view: ElectionView): Promise<MarginsView | null> {
  const [stored, prospect] = await Promise.all([readStored(view), prospectOf(view)]);
  if (!stored?.margins || prospect.verdict === "beatable") return null;
  const supportersNeeded = closestLosers(view, prospect);
  // The worker stores the margins a moment before it tells readers of the searches behind them.
  const losers = view.candidates.filter((_, at) => !view.record.winnerSet.includes(at) && canWin(view, at));
  return supportersNeeded.length < losers.length ? null : { ...stored.margins, supportersNeeded };
}
