/** As a quota's value: one such quota for each value in the column. */
export const EACH_VALUE = "*";
/** Counting one for each value that a `*` stands for. */
export const MOST_QUOTAS = 5_000;

/** A limit on the winners from one group, as people write it. At least one end is given. */
export interface QuotaOption {
  readonly column: string;
  readonly value: string;
  readonly min?: number;
  readonly max?: number;
}

/** A limit on the winners from one group, whose members are known. */
export interface GroupLimit {
  /** 0 where there is no lower limit. */
  readonly min: number;
  readonly max: number | null;
  readonly members: readonly number[];
}

/** One that the rules set. Its members are in ascending order. */
export interface Quota extends GroupLimit {
  /** Both as the list of candidates spells them. */
  readonly column: string;
  readonly value: string;
  /** Whether it is one of those that `*` stood for. */
  readonly each: boolean;
}

/** How many of a set are in a quota's group. */
export interface QuotaCount<Kind extends GroupLimit = Quota> {
  readonly quota: Kind;
  readonly count: number;
}

export function countQuotas<Kind extends GroupLimit>(
  quotas: readonly Kind[],
  set: readonly number[],
): QuotaCount<Kind>[] {
  const seated = new Set(set);
  return quotas.map((quota) => ({ quota, count: quota.members.filter((member) => seated.has(member)).length }));
}

function isBreach({ quota: { min, max }, count }: QuotaCount<GroupLimit>): boolean {
  return count < min || (max !== null && count > max);
}

/** The quotas that a full set breaks. */
export function breachesOf<Kind extends GroupLimit>(
  quotas: readonly Kind[],
  set: readonly number[],
): QuotaCount<Kind>[] {
  return quotas.length === 0 ? [] : countQuotas(quotas, set).filter(isBreach);
}

/** The limit on this one group. */
export function optionOf({ column, value, min, max }: Quota): QuotaOption {
  return { column, value, ...((min > 0 || max === null) && { min }), ...(max !== null && { max }) };
}

/** The quotas as they were set, with `*` folded up again and without repeats. */
export function statedQuotas(quotas: readonly Quota[]): QuotaOption[] {
  const options = quotas.map((quota) => ({ ...optionOf(quota), ...(quota.each && { value: EACH_VALUE }) }));
  return [...new Map(options.map((option) => [JSON.stringify(option), option])).values()];
}
