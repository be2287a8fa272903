// Quotas in the language in force, for pages. Errors take theirs from wording.ts, as a worker has no catalogue.
import { printable } from "../../ballots/wording.ts";
import { t } from "../../language/translate.ts";
import { EACH_VALUE, statedQuotas, type Quota, type QuotaCount } from "./quota.ts";

interface Limits {
  readonly min?: number;
  readonly max?: number | null;
}

function limitValues({ min = 0, max = null }: Limits): { limit: string; min: number; max: number } {
  if (max === null) return { limit: "least", min, max: 0 };
  if (min === max) return { limit: max === 0 ? "none" : "exactly", min, max };
  return { limit: min === 0 ? "most" : "between", min, max };
}

/** A label: "at most 2 from each Employer", or "at least 3 whose Gender is woman". */
export function quotaInWords(quota: Limits & Pick<Quota, "column" | "value">): string {
  const values = { ...limitValues(quota), column: printable(quota.column), value: printable(quota.value) };
  return t(quota.value === EACH_VALUE ? "rules.quota.ofEachGroup" : "rules.quota.ofOneGroup", values);
}

/** Each as it was set. */
export function quotasInWords(quotas: readonly Quota[]): string {
  return statedQuotas(quotas).map(quotaInWords).join("; ");
}

/** "That set has 3 whose Employer is Acme, but the quota is at most 2 from each Employer." */
export function breachInWords({ quota, count }: QuotaCount, { isYours = false } = {}): string {
  return t("rules.quota.breach", {
    ...{ set: isYours ? "yours" : "other", count, column: printable(quota.column), value: printable(quota.value) },
    quota: quota.each ? quotasInWords([quota]) : t("rules.quota.limit", limitValues(quota)),
  });
}
