import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { isPending } from "@/components/candidates/answer.ts";
import { BestSet } from "@/components/candidates/best-set.tsx";
import { loadAnswers } from "@/components/candidates/load-answers.ts";
import { Scores } from "@/components/candidates/scores.tsx";
import { supporterInWords } from "@/components/candidates/support.ts";
import { buildPath, candidatePath } from "@/components/frame/links.ts";
import { loadElection, type ElectionPageProps } from "@/components/frame/load-election.ts";
import { sharingMetadata } from "@/components/frame/sharing-metadata.ts";
import { LinkButton } from "@/components/ui/button.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { rich } from "@/components/ui/rich.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import { describeCandidate } from "@/lib/sharing/candidate.ts";

type Props = ElectionPageProps<{ id: string }>;

async function loadCandidate(params: Props["params"]): Promise<{ election: ElectionView; candidate: number }> {
  const [election, { id }] = await Promise.all([loadElection(params), params]);
  const candidate = election.candidates.findIndex((one) => one.id === id);
  return candidate < 0 ? notFound() : { election, candidate };
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { election, candidate } = await loadCandidate(params);
  const { name } = election.candidates[candidate];
  const [description, path] = [describeCandidate(election, candidate), candidatePath(election, candidate)];
  return { title: name, ...sharingMetadata({ title: `${name} – ${election.title}`, description, path }) };
}

export default async function CandidatePage({ params }: Props): Promise<ReactNode> {
  const { election, candidate } = await loadCandidate(params);
  const { slug, state, candidates } = election;
  const { id, name, about, groups = {} } = candidates[candidate];
  const { prospect, portrait, answerFor } = await loadAnswers(election);
  const best = prospect.bestWith[candidate];
  const challenger = prospect.challengers.find(({ winnerSet }) => winnerSet.includes(candidate));
  const { group, tone, verdict, reason } = answerFor(candidate);
  const question = state === "open" ? t("candidate.page.question") : t("candidate.page.questionAfterClose");

  const pending = isPending(election, candidate, best);

  return (
    <>
      <PageHeader
        caption={<Link href={`/e/${slug}/candidates`}>{t("candidate.page.allLink")}</Link>}
        title={<Name>{name}</Name>}
        lead={about && <Name>{about}</Name>}
      >
        <div className="space-y-3">
          {Object.keys(groups).length > 0 && <NameList names={Object.entries(groups).map((pair) => pair.join(": "))} />}
          <Notice tone={tone} role="status">
            <p className="text-2xl leading-tight font-bold tracking-tight">
              {group === "unseated" ? `${question} ${verdict}.` : verdict}
            </p>
            <p>{reason}</p>
            {group === "unseated" && best?.supportersNeeded && !challenger && (
              <p className="text-sm">{supporterInWords(election)}</p>
            )}
            {challenger && state === "open" && (
              <>
                <p>
                  {group === "seated" && `${t("candidate.page.alsoHolds")} `}
                  {t("candidate.page.mustSubmit")}
                </p>
                <LinkButton href={`${buildPath(election, challenger.winnerSet)}#your-set`}>
                  {t("candidate.page.submitButton")}
                </LinkButton>
              </>
            )}
            {pending && !challenger && (
              <p>
                {rich("candidate.page.lookYourself", {
                  link: (text) => <Link href={`/e/${slug}/build?set=${id}&pin=${id}`}>{text}</Link>,
                })}
              </p>
            )}
          </Notice>
        </div>
      </PageHeader>
      <div className="grid gap-12 lg:grid-cols-2">
        <div className="min-w-0">
          <Scores election={election} candidate={candidate} portrait={portrait} />
        </div>
        {best && (
          <div className="min-w-0">
            <Section
              title={t(best.status === "optimal" ? "candidate.page.bestTitle" : "candidate.page.bestFoundTitle")}
            >
              <BestSet election={election} candidate={candidate} best={best} />
            </Section>
          </div>
        )}
      </div>
    </>
  );
}
