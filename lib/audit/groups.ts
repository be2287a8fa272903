// Groups and quotas as the formats write them. Columns are values and not keys, since users name them.
import * as z from "zod";
import { LIMITS } from "../ballots/limits.ts";
import { EACH_VALUE, type Quota, MOST_QUOTAS } from "../quality/quotas/quota.ts";
import { textField } from "./fields.ts";
import { demand } from "./message.ts";

const label = textField.min(1);
const limit = z.int().min(0).max(LIMITS.candidates);

export const groupsField = z
  .array(z.strictObject({ column: label, values: z.array(label.nullable()).max(LIMITS.candidates) }))
  .max(LIMITS.columns);
export const quotasField = z
  .array(z.strictObject({ column: label, value: label, min: limit, max: limit.nullable() }))
  .max(MOST_QUOTAS);

/** `values` goes by candidate, with null for no group. */
export type GroupColumn = z.infer<typeof groupsField>[number];
export type WrittenQuota = z.infer<typeof quotasField>[number];

/** Like `resolveQuotas`, but it compares exactly, as any other verifier can. */
export function readQuotas(groups: readonly GroupColumn[], written: readonly WrittenQuota[]): Quota[] {
  const columns = new Map(groups.map(({ column, values }) => [column, values]));
  const quotas: Quota[] = [];
  for (const { column, value: wanted, min, max } of written) {
    const each = wanted === EACH_VALUE;
    const byValue = new Map<string, number[]>();
    columns.get(column)?.forEach((value, candidate) => {
      if (value === null || !(each || value === wanted)) return;
      if (!byValue.has(value)) byValue.set(value, []);
      byValue.get(value)?.push(candidate);
    });
    demand(byValue.size > 0, "quotaForNobody", { quota: [`${column}=${wanted}`] });
    for (const [value, members] of byValue) quotas.push({ column, value, each, min, max, members });
    demand(quotas.length <= MOST_QUOTAS, "tooManyQuotas");
  }
  return quotas;
}
