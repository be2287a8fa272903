import { quoted } from "@/lib/ballots/wording.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { t } from "@/lib/language/translate.ts";
import { breachInWords } from "@/lib/quality/quotas/in-words.ts";
import { breachesOf } from "@/lib/quality/quotas/quota.ts";
import type { WinnerSet } from "@/lib/quality/rules.ts";

/** Why these names are no winner set, in the visitor's language. `resolveWinnerSet` says the same to programs. */
export function setFault(
  { candidates, rules }: Pick<CountView, "candidates" | "rules">,
  set: WinnerSet,
): string | undefined {
  const { seats, require, exclude, quotas } = rules;
  const excluded = set.find((one) => exclude.includes(one));
  if (excluded !== undefined) return t("builder.faults.withdrawn", { name: quoted(candidates[excluded].name) });
  if (set.length !== seats) {
    const counts = { seats, count: set.length, difference: Math.abs(set.length - seats) };
    return t(set.length > seats ? "builder.faults.tooMany" : "builder.faults.tooFew", counts);
  }
  const missing = require.find((one) => !set.includes(one));
  if (missing !== undefined) return t("builder.faults.required", { name: quoted(candidates[missing].name) });
  const [breach] = breachesOf(quotas, set);
  return breach && breachInWords(breach);
}
