import type { ReactNode } from "react";
import { CountInputs } from "@/components/check/count-inputs.tsx";
import { RuleList } from "@/components/check/rule-list.tsx";
import { StateTag } from "@/components/frame/state-tag.tsx";
import { RelaxedQuotas } from "@/components/result/relaxed-quotas.tsx";
import { ButtonRow, LinkButton } from "@/components/ui/button.tsx";
import { Section } from "@/components/ui/headings.tsx";
import { Name } from "@/components/ui/names.tsx";
import { groupsInWords } from "@/components/ui/plain-words.ts";
import { Tag } from "@/components/ui/tag.tsx";
import type { ContestView } from "@/lib/announcements/view.ts";
import { t } from "@/lib/language/translate.ts";
import { ContestResult } from "./contest-state.tsx";

function Candidates({ candidates }: ContestView): ReactNode {
  return (
    <ul aria-label={t("announcement.candidatesList")} className="grid gap-x-10 sm:grid-cols-2">
      {candidates.map((candidate) => (
        <li key={candidate.id} className="min-w-0 border-t py-2.5">
          <p className="font-semibold">
            <Name>{candidate.name}</Name>{" "}
            {candidate.withdrawn && <Tag tone="bad">{t("announcement.withdrawnTag")}</Tag>}
          </p>
          {candidate.about && (
            <p className="text-sm">
              <Name>{candidate.about}</Name>
            </p>
          )}
          {candidate.groups && (
            <p className="text-sm text-muted">
              <Name>{groupsInWords(candidate)}</Name>
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}

/** All of one contest: its result so far, its candidates and its rules. */
export function ContestDetails({ contest, zone }: { contest: ContestView; zone: string }): ReactNode {
  const { state, election, winners, seats } = contest;
  return (
    <>
      {(winners || election || state === "inquorate") && (
        <Section title={t("announcement.resultHeading")}>
          <div className="card space-y-2">
            <StateTag state={state} hold={election?.hold} />
            <ContestResult contest={contest} zone={zone} />
            {election && state !== "unopposed" && winners && (
              <ButtonRow>
                <LinkButton href={`/e/${election.slug}`}>{t("announcement.resultButton")}</LinkButton>
              </ButtonRow>
            )}
          </div>
        </Section>
      )}
      {state === "inquorate" && contest.inputs && <CountInputs inputs={contest.inputs} hasBallots={false} />}
      <Section title={t("announcement.candidatesHeading", { count: seats })}>
        <Candidates {...contest} />
      </Section>
      {state !== "unopposed" && (
        <Section title={t("announcement.rulesHeading")} id="rules">
          {!winners && !election && <RelaxedQuotas relaxation={contest.relaxation} />}
          <RuleList rules={contest} />
        </Section>
      )}
    </>
  );
}
