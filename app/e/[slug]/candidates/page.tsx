import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Meter } from "@/components/charts/meter.tsx";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { type Answer, isPending } from "@/components/candidates/answer.ts";
import { loadAnswers } from "@/components/candidates/load-answers.ts";
import { likingInWords, supporterInWords, supportFor } from "@/components/candidates/support.ts";
import { nameSearch, SHORT_LIST } from "@/components/ui/name-search.ts";
import { EmptyState } from "@/components/ui/empty-state.tsx";
import { FindForm } from "@/components/ui/find-form.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { Candidate } from "@/lib/elections/election.ts";
import { t } from "@/lib/language/translate.ts";

export function generateMetadata(): Metadata {
  return { title: t("candidate.list.pageTitle") };
}

interface Row extends Candidate, Answer {
  readonly share: number;
  readonly support: string;
  /** For sorting only. */
  readonly shortfall: number;
}

export default async function CandidatesPage({ params, searchParams }: ElectionPageProps): Promise<ReactNode> {
  const election = await loadElection(params);
  const { slug, state, candidates, summary } = election;
  const [search = ""] = [(await searchParams).find].flat();
  const matches = nameSearch(search);
  const { prospect, answerFor } = await loadAnswers(election);
  const best = prospect.bestWith;
  const pending = best.filter((own, index) => isPending(election, index, own)).length;
  const rows = candidates
    .map((candidate, index): Row => {
      const [share, support] = supportFor(summary, index);
      const answer = answerFor(index);
      const shortfall = answer.group === "seated" ? 0 : Number(best[index]?.shortfall ?? Number.MAX_VALUE);
      return { ...candidate, ...answer, share, support, shortfall };
    })
    .filter(({ name }) => matches(name))
    .sort((a, b) => a.shortfall - b.shortfall || b.share - a.share);
  const groups = [
    { group: "seated", title: t(`frame.members.${state}`), lead: likingInWords(summary) },
    { group: "later", title: t("candidate.list.laterTitle") },
    {
      group: "unseated",
      title: state === "open" ? t("candidate.list.othersTitle") : t("candidate.list.othersTitleAfterClose"),
      lead: `${t("candidate.list.othersLead")} ${supporterInWords(election)}`,
    },
    { group: "barred", title: t("candidate.list.barredTitle") },
  ];
  return (
    <>
      <PageHeader title={t("candidate.list.title")} lead={t("candidate.list.lead")}>
        <div className="-mt-2 space-y-3">
          {pending > 0 && <p className="text-sm text-muted">{t("candidate.list.pending", { count: pending })}</p>}
          {(candidates.length > SHORT_LIST || search !== "") && (
            <FindForm action={`/e/${slug}/candidates`} label={t("candidate.list.findLabel")} find={search} />
          )}
        </div>
      </PageHeader>
      {rows.length === 0 && (
        <EmptyState title={t("candidate.list.noneTitle")}>
          <p>{rich("candidate.list.none", { link: (text) => <Link href={`/e/${slug}/candidates`}>{text}</Link> })}</p>
        </EmptyState>
      )}
      {groups.map(({ group, ...heading }) => {
        const members = rows.filter((row) => row.group === group);
        return (
          members.length > 0 && (
            <Section key={group} {...heading}>
              <ul className="border-t">
                {members.map((row) => (
                  <CandidateLine key={row.id} slug={slug} row={row} />
                ))}
              </ul>
            </Section>
          )
        );
      })}
    </>
  );
}

function CandidateLine({ slug, row }: { slug: string; row: Row }): ReactNode {
  return (
    <li className="grid items-center gap-x-8 gap-y-2 border-b py-3 md:grid-cols-[2fr_3fr]">
      <div className="min-w-0">
        <Link href={`/e/${slug}/candidates/${row.id}`} className="leading-snug font-bold">
          <Name>{row.name}</Name>
        </Link>
        <p className="mt-0.5 flex items-center gap-2 text-xs text-muted">
          <Meter share={row.share} className="h-1.5 w-16 shrink-0 rounded-full" />
          {row.support}
        </p>
      </div>
      <p className="text-sm md:grid md:grid-cols-[7.5rem_1fr] md:items-baseline">
        <span className="me-1">
          <Tag tone={row.tone}>{row.verdict}</Tag>
        </span>{" "}
        <span>{row.reason}</span>
      </p>
    </li>
  );
}
