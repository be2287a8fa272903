// Someone whom the quotas need may still leave. The quotas are then relaxed, by no more than their leaving explains.
import { breachesOf, type Quota } from "../quality/quotas/quota.ts";
import { readQuotas, type WrittenQuota } from "./groups.ts";
import { demand } from "./message.ts";
import { readRules, type AnyWrittenRules } from "./written-rules.ts";

/** How many members of groups to count in looking for a set that meets the quotas. */
const MOST_STEPS = 2e6;

/** The tightest limits on one group. */
function limitsOn({ column, value }: Quota, quotas: readonly Quota[]): { min: number; max: number } {
  const own = quotas.filter((quota) => quota.column === column && quota.value === value);
  return { min: Math.max(0, ...own.map(({ min }) => min)), max: Math.min(...own.map(({ max }) => max ?? Infinity)) };
}

/** Tries the sets in turn, so in a large election it may miss one. */
function findsWinnerSet(written: AnyWrittenRules): boolean {
  const { seats, require, exclude, lot, quotas } = readRules(written);
  const free = lot.filter((candidate) => !require.includes(candidate) && !exclude.includes(candidate));
  let tries = MOST_STEPS / quotas.reduce((steps, { members }) => steps + members.length, lot.length);
  const completes = (chosen: readonly number[], from: number): boolean =>
    chosen.length === seats
      ? breachesOf(quotas, chosen).length === 0
      : free.slice(from).some((next, at) => tries-- > 0 && completes([...chosen, next], from + at + 1));
  return completes(require, 0);
}

/** `rules` exclude the `leavers` already, and still have the earlier quotas. */
export function demandRelaxation(
  rules: AnyWrittenRules,
  relaxed: readonly WrittenQuota[],
  leavers: readonly number[],
): void {
  const [before, after] = [rules.quotas ?? [], relaxed].map((quotas) => readQuotas(rules.groups ?? [], quotas));
  for (const group of [...before, ...after]) {
    const [was, is] = [limitsOn(group, before), limitsOn(group, after)];
    const [lowered, raised] = [was.min - is.min, is.max === was.max ? 0 : is.max - was.max];
    const left = leavers.filter((leaver) => group.members.includes(leaver)).length;
    const isExplained = lowered >= 0 && lowered <= left && raised >= 0 && raised <= leavers.length;
    demand(isExplained, "quotaMoved", { quota: [`${group.column}=${group.value}`] });
  }
  demand(!findsWinnerSet(rules), "quotasStillMet");
}
