import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { VariantList, VariantSummary } from "@/components/check/variants.tsx";
import { linkedNames } from "@/components/frame/links.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { bestKnownSet, prospectOf } from "@/lib/elections/views/prospect.ts";
import { sensitivityOf } from "@/lib/elections/views/variants.ts";
import { t } from "@/lib/language/translate.ts";

export function generateMetadata(): Metadata {
  return { title: t("whatIf.title") };
}

export default async function SensitivityPage({ params }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const [variants, prospect] = await Promise.all([sensitivityOf(election), prospectOf(election)]);
  const { slug, state } = election;
  const best = bestKnownSet(election, prospect);
  return (
    <div className="max-w-4xl">
      <PageHeader title={t("whatIf.title")} lead={t("whatIf.lead")} />
      <Notice title={t("whatIf.noticeTitle")}>
        <p>{rich("whatIf.notice", { link: (text) => <Link href={`/e/${slug}/rules`}>{text}</Link> })}</p>
        {prospect.verdict === "beatable" && (
          <p>
            {rich("whatIf.beatable", {
              state,
              names: <NameList layout="inline" names={linkedNames(election, best)} />,
            })}
          </p>
        )}
        {prospect.verdict === "unknown" && <p>{t("whatIf.unproved")}</p>}
      </Notice>
      <VariantSummary election={election} best={best} variants={variants} />
      <Section title={t("whatIf.rulesTitle")} lead={t("whatIf.rulesLead")}>
        <VariantList election={election} best={best} variants={variants.filter(({ kind }) => kind !== "method")} />
      </Section>
      <Section title={t("whatIf.methodsTitle")} lead={t("whatIf.methodsLead")}>
        <VariantList election={election} best={best} variants={variants.filter(({ kind }) => kind === "method")} />
      </Section>
    </div>
  );
}
