import type { ReactNode } from "react";
import { RuleList } from "@/components/check/rule-list.tsx";
import { CandidateList } from "@/components/commission/candidates/candidate-list.tsx";
import { LinkButton } from "@/components/ui/button.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { proposalOf } from "@/lib/announcements/count/planned.ts";
import { listedCandidates } from "@/lib/audit/write/rules.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import { CountReview } from "../../count/review.tsx";
import { listingRows, ReviewWarnings } from "../../review-parts.tsx";
import { ownPlan, type PlanPageProps } from "../own-plan.ts";

export const metadata = { title: "Count the ballots" };

export default async function PlanPage(props: PlanPageProps): Promise<ReactNode> {
  const counting = await ownPlan(props);
  const { plan, announcement, obstacle } = counting;
  const { contest, amended } = counting.contests.at(0) ?? {};
  const { slug, replaces } = plan.settings;
  const proposed = proposalOf(counting.uploads).candidates;
  const rules = `/commission/plans/${plan.id}/rules`;
  return (
    <>
      <PageHeader
        caption={contest && <Name>{contest.title}</Name>}
        title="Count the ballots"
        lead="Nothing is public until you publish, and until then you see no winners."
      />
      <CountReview counting={counting}>
        <Section title="Candidates and rules">
          {obstacle && (
            <Notice tone="bad" title="This draft cannot be published yet" className="max-w-measure wrap-anywhere">
              {obstacle.message}
            </Notice>
          )}
          {contest && amended ? (
            <div className="max-w-3xl">
              <SummaryList
                rows={[
                  { label: "Address", value: `${siteOrigin()}/e/${slug}` },
                  announcement !== null && { label: "Announced at", value: `/a/${announcement.slug}` },
                  replaces !== undefined && { label: "Replaces", value: `/e/${replaces}` },
                  { label: "Candidates", value: <CandidateList rows={listedCandidates(contest)} /> },
                  ...(announcement ? [] : listingRows(plan.settings)),
                ]}
              />
              <RuleList rules={{ ...contest, ...amended.rules }} />
              <ReviewWarnings seats={contest.seats} signers={contest.signers} solvers={[plan.settings.solver]} />
            </div>
          ) : (
            proposed.length > 0 && (
              <p className="max-w-measure">
                These may be the candidates: <NameList names={proposed} layout="inline" limit={60} />.
              </p>
            )
          )}
          {!announcement && (
            <LinkButton variant={contest ? "secondary" : "primary"} href={rules}>
              {contest ? "Change the candidates or the rules" : "Confirm the candidates and choose the rules"}
            </LinkButton>
          )}
        </Section>
      </CountReview>
    </>
  );
}
