import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";

function Formula({ terms }: { terms: string }): ReactNode {
  return (
    <p className="rounded-md bg-sunken px-4 py-3 font-medium">
      {rich("howItWorks.formulas.sum", {
        terms: (
          <bdi dir="ltr" className="inline-block">
            {terms}
          </bdi>
        ),
      })}
    </p>
  );
}

export function Formulas(): ReactNode {
  return (
    <div className="max-w-measure space-y-2">
      <Details summary={t("howItWorks.formulas.harmonicTitle")}>
        <p>{t("howItWorks.formulas.harmonic")}</p>
        <Formula terms="s₁ ÷ Δ + s₂ ÷ (Δ + 1) + s₃ ÷ (Δ + 2) + …" />
        <p>{t("howItWorks.formulas.harmonicExact")}</p>
      </Details>
      <Details summary={t("howItWorks.formulas.psiTitle")}>
        <Formula terms="Ψ(Δ + s₁ + s₂ + s₃ + …)" />
        <p>
          {rich("howItWorks.formulas.psi", {
            formula: (
              <bdi dir="ltr" className="inline-block">
                Ψ(x + 1) = Ψ(x) + 1 ÷ x
              </bdi>
            ),
            tolerance: (
              <bdi dir="ltr">
                10<sup>−100</sup>
              </bdi>
            ),
          })}
        </p>
      </Details>
      <Details summary={t("howItWorks.formulas.weightedTitle")}>
        <Formula terms="F(A₁ × s₁ + A₂ × s₂ + A₃ × s₃ + …)" />
        <p>{t("howItWorks.formulas.weighted")}</p>
      </Details>
      <Details summary={t("howItWorks.formulas.termsTitle")}>
        <p>{t("howItWorks.formulas.blanks")}</p>
        <p>{t("howItWorks.formulas.ties")}</p>
        <p>{t("howItWorks.formulas.satisfaction")}</p>
      </Details>
    </div>
  );
}
