// Who would win under other rules. Only the manifest's rule counts.
import { type QuotaEffect, WITHOUT_QUOTAS } from "../../analysis/quota-effect.ts";
import {
  seatChanges,
  variantsOf,
  type SensitivityEntry,
  type Variant,
  type VariantResult,
} from "../../analysis/sensitivity.ts";
import { db } from "../../db/client.ts";
import type { PublishedElection } from "../election.ts";
import type { ElectionView } from "./election-view.ts";
import { figure } from "./figures.ts";
import { bestKnownSet, isUnbeatable, prospectOf } from "./prospect.ts";
import { hasBlanks } from "./rules-in-play.ts";

export type VariantRow = SensitivityEntry | (Variant & { readonly status: "pending" });

export async function storeVariant({ id: electionId }: PublishedElection, result: VariantResult): Promise<void> {
  const { id: key, winners, status } = result;
  await db().variant.createMany({ data: { electionId, key, result: { winners, status } }, skipDuplicates: true });
}

/**
 * Every variant, which the worker fills in. Seats change against the best set known under the election's own rules:
 * against a lesser record, a rule would be blamed for what a better search changed.
 */
export async function sensitivityOf(view: ElectionView): Promise<VariantRow[]> {
  const [rows, prospect] = await Promise.all([
    db().variant.findMany({ where: { electionId: view.id } }),
    prospectOf(view),
  ]);
  const best = bestKnownSet(view, prospect);
  return variantsOf(view.rules).map((variant) => {
    const stored = rows.find(({ key }) => key === variant.id)?.result;
    if (!stored) return { ...variant, status: "pending" };
    const result = stored as unknown as VariantResult;
    // With no blanks the two counts are one and the same, wherever two unfinished searches have got to.
    const winners = variant.kind === "blank" && !hasBlanks(view) && result.status !== "optimal" ? best : result.winners;
    return { ...variant, winners, status: result.status, ...seatChanges(best, winners) };
  });
}

export interface QuotaOutcome {
  readonly effect: QuotaEffect;
  /** Whether the best sets with and without the quotas are both proved. */
  readonly isProved: boolean;
}

/** What the quotas changed. Null if there are none, or until it is worked out. */
export async function quotaOutcomeOf(view: ElectionView): Promise<QuotaOutcome | null> {
  if (view.rules.quotas.length === 0) return null;
  const [variants, prospect] = await Promise.all([sensitivityOf(view), prospectOf(view)]);
  const without = variants.find(({ id }) => id === WITHOUT_QUOTAS);
  if (!without || without.status === "pending") return null;
  const effect = await figure(view, "quotaEffect", bestKnownSet(view, prospect), without.winners);
  return effect && { effect, isProved: without.status === "optimal" && isUnbeatable(prospect) };
}
