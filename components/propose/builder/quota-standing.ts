import { quotasInWords } from "@/lib/quality/quotas/in-words.ts";
import { countQuotas, type QuotaCount } from "@/lib/quality/quotas/quota.ts";
import { findValidSet } from "@/lib/quality/quotas/valid-sets.ts";
import { byPhrase } from "@/lib/quality/quotas/wording.ts";
import type { Rules, WinnerSet } from "@/lib/quality/rules.ts";
import { t } from "@/lib/language/translate.ts";

/** It runs at every click. */
const DECIDING_SECONDS = 0.05;
const MOST_GROUPS = 6;

/** Where a set in the making stands against one quota as it was set. */
export interface QuotaStanding {
  readonly phrase: string;
  /** "open": it lacks members, but has the empty seats for them. */
  readonly state: "met" | "open" | "broken";
  readonly detail: string;
}

const lacking = ({ quota, count }: QuotaCount): number => Math.max(0, quota.min - count);
const surplus = ({ quota, count }: QuotaCount): number => Math.max(0, count - (quota.max ?? count));

function describeCount(counted: QuotaCount): string {
  const { quota, count } = counted;
  const [over, under] = [surplus(counted), lacking(counted)];
  const state = over > 0 ? "over" : under > 0 ? "under" : "within";
  return t(quota.each ? "builder.quotas.groupHas" : "builder.quotas.setHas", {
    group: quota.value,
    count,
    state,
    difference: over + under,
  });
}

export function quotaStandings({ quotas, seats }: Rules, chosen: WinnerSet): QuotaStanding[] {
  return [...byPhrase(quotas).values()].map((parts) => {
    // A quota that was set twice is counted once.
    const counts = countQuotas([...new Map(parts.map((part) => [part.value, part])).values()], chosen);
    const needed = counts.reduce((sum, counted) => sum + lacking(counted), 0);
    const isBroken = counts.some(surplus) || needed > Math.max(0, seats - chosen.length);
    const amiss = counts.filter((counted) => lacking(counted) + surplus(counted) > 0);
    const told = [
      ...amiss,
      ...counts.filter((counted) => !amiss.includes(counted) && (counted.count > 0 || !counted.quota.each)),
    ];
    const more = told.length > MOST_GROUPS ? [t("common.andMore", { count: told.length - MOST_GROUPS })] : [];
    return {
      phrase: quotasInWords([parts[0]]),
      state: isBroken ? "broken" : needed > 0 ? "open" : "met",
      detail: [...told.slice(0, MOST_GROUPS).map(describeCount), ...more].join(" · "),
    };
  });
}

/** Whether it is certain that no set with all these names meets the quotas. They must fit the seats. */
export function isDeadEnd(rules: Rules, names: WinnerSet): boolean {
  return rules.quotas.length > 0 && findValidSet(rules, names, DECIDING_SECONDS) === "none";
}
