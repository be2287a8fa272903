import type { ReactNode } from "react";
import { Name } from "@/components/ui/names.tsx";
import type { WrittenQuota } from "@/lib/audit/groups.ts";
import { quotaOption } from "@/lib/audit/write/rules.ts";
import type { Relaxation } from "@/lib/elections/vacancies/relax.ts";
import { describeQuota } from "@/lib/quality/quotas/wording.ts";

const inWords = (quotas: readonly WrittenQuota[]): string =>
  quotas.map((quota) => describeQuota(quotaOption(quota))).join("; ");

export function RelaxedQuotas({ relaxation }: { relaxation: Relaxation | null }): ReactNode {
  if (!relaxation) return null;
  return (
    <p className="text-sm print:text-[9pt]">
      <strong>The quotas were relaxed, as no set could meet them after someone left.</strong> Before:{" "}
      <Name>{inWords(relaxation.before)}</Name>. Now: <Name>{inWords(relaxation.after) || "no such limit"}</Name>.
    </p>
  );
}
