import type { ReactNode } from "react";
import { Name } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import type { WrittenQuota } from "@/lib/audit/groups.ts";
import { quotaOption } from "@/lib/audit/write/rules.ts";
import type { Relaxation } from "@/lib/elections/vacancies/relax.ts";
import { quotaInWords } from "@/lib/quality/quotas/in-words.ts";

const inWords = (quotas: readonly WrittenQuota[]): string =>
  quotas.map((quota) => quotaInWords(quotaOption(quota))).join("; ");

export function RelaxedQuotas({ relaxation }: { relaxation: Relaxation | null }): ReactNode {
  if (!relaxation) return null;
  return (
    <p className="text-sm print:text-[9pt]">
      {rich(relaxation.after.length > 0 ? "result.quotas.relaxed" : "result.quotas.lifted", {
        before: <Name>{inWords(relaxation.before)}</Name>,
        after: <Name>{inWords(relaxation.after)}</Name>,
      })}
    </p>
  );
}
