import { formatQGap, qGap } from "@/components/ui/format-q.ts";
import { numberFormat } from "@/lib/language/formats.ts";
import { t } from "@/lib/language/translate.ts";
import type { RuleName } from "@/lib/quality/rules.ts";

/** The most that any set could gain on the record, rounded up. Null where the bound leaves room only for a tie. */
export function headroom(rule: RuleName, q: string, upperBound: string): string | null {
  const gap = qGap(upperBound, q);
  if (gap <= 0) return null;
  const points = formatQGap(upperBound, q, { roundUp: true });
  // Psi's Q has no natural zero, so a share of it would mean nothing.
  if (rule === "psi" || Number(q) <= 0) return t("result.proof.gain", { points });
  const share = numberFormat({ style: "percent", maximumSignificantDigits: 2, roundingMode: "ceil" });
  return t("result.proof.gainWithShare", { points, share: share.format(gap / Number(q)) });
}
