import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Meter } from "@/components/charts/meter.tsx";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { type Answer, isPending } from "@/components/candidates/answer.ts";
import { loadAnswers } from "@/components/candidates/load-answers.ts";
import { likingInWords, supporterInWords, supportFor } from "@/components/candidates/support.ts";
import { RECORD_WORDS } from "@/components/frame/record-words.ts";
import { nameSearch, SHORT_LIST } from "@/components/ui/name-search.ts";
import { EmptyState } from "@/components/ui/empty-state.tsx";
import { FindForm } from "@/components/ui/find-form.tsx";
import { plural } from "@/components/ui/format.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { Candidate } from "@/lib/elections/election.ts";

export const metadata: Metadata = { title: "Candidates" };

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
    { group: "seated", title: RECORD_WORDS[state].members, lead: likingInWords(summary) },
    { group: "later", title: "Seated to fill a vacancy" },
    {
      group: "unseated",
      title: state === "open" ? "Could the others win?" : "Could the others have won?",
      lead: `The closest come first. High scores are not enough for a seat: the voters who gave them may be well represented already. ${supporterInWords(election)}`,
    },
    { group: "barred", title: "Ruled out in advance" },
  ];
  return (
    <>
      <PageHeader title="The candidates" lead="Each candidate’s support, and how close the others came.">
        <div className="-mt-2 space-y-3">
          {pending > 0 && (
            <p className="text-sm text-muted">The site has {plural(pending, "candidate")} still to do.</p>
          )}
          {(candidates.length > SHORT_LIST || search !== "") && (
            <FindForm action={`/e/${slug}/candidates`} label="Find a name" find={search} />
          )}
        </div>
      </PageHeader>
      {rows.length === 0 && (
        <EmptyState title="No candidate has that name">
          <p>
            Try a part of it, or <Link href={`/e/${slug}/candidates`}>see everyone</Link>.
          </p>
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
        <span className="mr-1">
          <Tag tone={row.tone}>{row.verdict}</Tag>
        </span>{" "}
        <span>{row.reason}</span>
      </p>
    </li>
  );
}
