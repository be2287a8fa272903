import type { Metadata } from "next";
import type { ReactNode } from "react";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { VariantList, VariantSummary } from "@/components/check/variants.tsx";
import { linkedNames } from "@/components/frame/links.ts";
import { RECORD_WORDS } from "@/components/frame/record-words.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { bestKnownSet, prospectOf } from "@/lib/elections/views/prospect.ts";
import { sensitivityOf } from "@/lib/elections/views/variants.ts";

export const metadata: Metadata = { title: "What if the rules were different?" };

export default async function SensitivityPage({ params }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const [variants, prospect] = await Promise.all([sensitivityOf(election), prospectOf(election)]);
  const { slug, state } = election;
  const best = bestKnownSet(election, prospect);
  return (
    <div className="max-w-4xl">
      <PageHeader
        title="What if the rules were different?"
        lead="The same ballots, counted in other ways. This shows which seats are safe, and which depend on the choice of rules."
      />
      <Notice title="Only the published rules count">
        <p>
          Nothing on this page seats anyone. The winners are chosen by the{" "}
          <Link href={`/e/${slug}/rules`}>election’s own rules</Link>.
        </p>
        {prospect.verdict === "beatable" && (
          <p>
            Under those rules a set is known that beats {RECORD_WORDS[state].set}, so the changes below are measured
            against it: <NameList layout="inline" names={linkedNames(election, best)} />.
          </p>
        )}
        {prospect.verdict === "unknown" && (
          <p>
            No set is proved best under those rules, so a change below may come from a better search rather than from
            the rule.
          </p>
        )}
      </Notice>
      <VariantSummary election={election} best={best} variants={variants} />
      <Section
        title="Change one rule"
        lead="Each line changes one setting and looks for the best set again. Δ sets the balance between small and large groups of voters."
      >
        <VariantList election={election} best={best} variants={variants.filter(({ kind }) => kind !== "method")} />
      </Section>
      <Section title="Use a simpler method" lead="These follow a fixed recipe, and do not look for the best set.">
        <VariantList election={election} best={best} variants={variants.filter(({ kind }) => kind === "method")} />
      </Section>
    </div>
  );
}
