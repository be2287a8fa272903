import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";
import { Claims, STRENGTHS, WEAKNESSES } from "./claims.tsx";
import { Formulas } from "./formulas.tsx";
import { readChoices } from "./village.ts";
import { WorkedExample } from "./worked-example.tsx";

export const generateMetadata = (): Metadata => ({ title: t("site.sections.howItWorks") });

const STEPS = ["announce", "vote", "propose", "win"] as const;

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export default async function HowItWorksPage({ searchParams }: Props): Promise<ReactNode> {
  const query = await searchParams;
  const choices = readChoices((field) => [query[field] ?? []].flat());
  return (
    <>
      <PageHeader title={t("site.sections.howItWorks")} lead={t("howItWorks.lead")} />
      <div className="grid gap-x-8 gap-y-6 sm:grid-cols-2 lg:grid-cols-4">
        {STEPS.map((step) => (
          <section key={step} className="space-y-2 border-t-2 border-ink pt-3">
            <h2 className="text-lg">{t(`howItWorks.steps.${step}.title`)}</h2>
            <p className="text-muted">{t(`howItWorks.steps.${step}.text`)}</p>
          </section>
        ))}
      </div>

      <Section id="example" title={t("howItWorks.example.title")} lead={t("howItWorks.example.lead")}>
        <WorkedExample key={JSON.stringify(choices)} initial={choices} />
      </Section>

      <Section id="holds" title={t("howItWorks.strengthsTitle")}>
        <Claims claims={STRENGTHS} />
      </Section>

      <Section id="weaknesses" title={t("howItWorks.weaknessesTitle")} lead={t("howItWorks.weaknessesLead")}>
        <Claims claims={WEAKNESSES} />
      </Section>

      <Section id="formulas" title={t("howItWorks.formulas.title")} lead={t("howItWorks.formulas.lead")}>
        <Formulas />
      </Section>

      <Section id="credit" title={t("howItWorks.credit.title")}>
        <div className="prose">
          <ul>
            <li>{rich("howItWorks.credit.thiele")}</li>
            <li>
              {rich("howItWorks.credit.smith", {
                title: (
                  <cite lang="en" dir="ltr">
                    “Optimal proportional representation” multiwinner voting systems I
                  </cite>
                ),
              })}
            </li>
            <li>{rich("howItWorks.credit.simmons")}</li>
            <li>{rich("howItWorks.credit.pereira")}</li>
          </ul>
          <p>
            {rich("howItWorks.next", {
              elections: (text) => <Link href="/#elections">{text}</Link>,
              verify: (text) => <Link href="/verify">{text}</Link>,
            })}
          </p>
        </div>
      </Section>
    </>
  );
}
