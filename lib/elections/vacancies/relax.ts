// When someone whom the quotas need leaves, each limit gives way as little as it can, and the earlier ones least.
import { readQuotas, type GroupColumn, type WrittenQuota } from "../../audit/groups.ts";
import { readRules, type AnyWrittenRules } from "../../audit/written-rules.ts";
import { breachesOf } from "../../quality/quotas/quota.ts";
import { demandValidSet, findValidSet } from "../../quality/quotas/valid-sets.ts";
import type { Rules } from "../../quality/rules.ts";

/** By how much a quota's two limits give way. */
type Slack = Record<"min" | "max", number>;

/** The quotas that no longer hold, and those that took their place. */
export interface Relaxation {
  readonly before: readonly WrittenQuota[];
  readonly after: readonly WrittenQuota[];
}

const keyOf = ({ column, value, min, max }: WrittenQuota): string => JSON.stringify([column, value, min, max]);

/** A least number falls for the leavers' groups alone. A most rises for all the quota's groups, to favour none. */
function loosened(
  quota: WrittenQuota,
  slack: Slack,
  groups: readonly GroupColumn[],
  leavers: readonly number[],
): WrittenQuota[] {
  const max = quota.max === null ? null : quota.max + slack.max;
  const parts = readQuotas(groups, [quota]).map(({ column, value, min, members }) => {
    const left = leavers.filter((leaver) => members.includes(leaver)).length;
    return { column, value, min: min - Math.min(min, left, slack.min), max };
  });
  if (parts.every(({ min }) => min === quota.min)) return [{ ...quota, max }];
  return parts.filter(({ min }) => min > 0 || max !== null);
}

/**
 * `rules` exclude the `leavers` already. Gives nothing if their quotas can still be met. A slack of one for each leaver
 * is always enough, as anyone may then take a leaver's place in a set that was allowed.
 */
export function relaxQuotas(rules: AnyWrittenRules, leavers: readonly number[]): WrittenQuota[] | undefined {
  const { groups = [], quotas = [] } = rules;
  if (findValidSet(readRules(rules)) !== "none") return void demandValidSet(readRules(rules));
  const slacks = quotas.map((): Slack => ({ min: leavers.length, max: leavers.length }));
  const partsOf = (at: number): WrittenQuota[] => loosened(quotas[at], slacks[at], groups, leavers);
  const relaxed = (): WrittenQuota[] => [...quotas.keys()].flatMap(partsOf);
  const relaxedRules = (): Rules => readRules({ ...rules, quotas: relaxed() });

  let allowed = demandValidSet(relaxedRules());
  function canBeMet(changed: number): boolean {
    if (breachesOf(readQuotas(groups, partsOf(changed)), allowed).length === 0) return true;
    const found = findValidSet(relaxedRules());
    if (typeof found !== "string") allowed = found;
    return typeof found !== "string";
  }
  for (const [at, slack] of slacks.entries()) {
    for (const limit of ["min", "max"] as const) {
      slack[limit] = 0;
      while (!canBeMet(at)) slack[limit]++;
    }
  }
  return [...new Map(relaxed().map((quota) => [keyOf(quota), quota])).values()];
}

export function relaxationOf(
  before: readonly WrittenQuota[] = [],
  after: readonly WrittenQuota[] = [],
): Relaxation | null {
  const onlyIn = (own: readonly WrittenQuota[], other: readonly WrittenQuota[]): WrittenQuota[] => {
    const keys = new Set(other.map(keyOf));
    return own.filter((quota) => !keys.has(keyOf(quota)));
  };
  const dropped = onlyIn(before, after);
  return dropped.length === 0 ? null : { before: dropped, after: onlyIn(after, before) };
}
