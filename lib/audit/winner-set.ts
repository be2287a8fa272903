import { breachesOf, type Quota } from "../quality/quotas/quota.ts";
import type { Rules, WinnerSet } from "../quality/rules.ts";
import { say, type Message } from "./message.ts";

export function isAscendingBelow(indices: readonly number[], limit: number): boolean {
  return indices.every((index, at) => index < limit && (at === 0 || indices[at - 1] < index));
}

export function describeQuota({ column, value, min, max }: Omit<Quota, "each">): Message {
  const kind = max === null ? "least" : min === max ? "exactly" : min === 0 ? "most" : "between";
  return say("quota", { kind, min, max: max ?? 0, column, value });
}

export function quotaBreaches(quotas: readonly Quota[], winners: WinnerSet): Message[] {
  return breachesOf(quotas, winners).map(({ quota, count }) =>
    say("setBreaksQuota", { count, quota: describeQuota(quota) }),
  );
}

/** Why the rules forbid a set, or null if they allow it. */
export function winnerSetFault({ seats, lot, require, exclude, quotas }: Rules, winners: WinnerSet): Message | null {
  const fits =
    winners.length === seats &&
    isAscendingBelow(winners, lot.length) &&
    require.every((candidate) => winners.includes(candidate)) &&
    !exclude.some((candidate) => winners.includes(candidate));
  return fits ? (quotaBreaches(quotas, winners).at(0) ?? null) : say("setMisfits");
}
