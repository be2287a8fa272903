import type { ReactNode } from "react";
import { Section } from "@/components/ui/headings.tsx";
import { t } from "@/lib/language/translate.ts";

export function VerifyLimits(): ReactNode {
  return (
    <Section title={t("check.limits.heading")}>
      <div className="prose">
        <ul>
          <li>{t("check.limits.ballots")}</li>
          <li>{t("check.limits.clock")}</li>
          <li>{t("check.limits.refused")}</li>
          <li>{t("check.limits.rules")}</li>
        </ul>
      </div>
    </Section>
  );
}
