import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { CandidateList } from "@/components/commission/candidates/candidate-list.tsx";
import { Form } from "@/components/commission/form.tsx";
import { SharedRules } from "@/components/announcement/shared-rules.tsx";
import { LinkButton } from "@/components/ui/button.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import { TimeInBothZones } from "@/components/ui/time.tsx";
import { resolveContest } from "@/lib/announcements/check-contest.ts";
import { findAnnouncementDraft } from "@/lib/announcements/drafts.ts";
import type { ContestSettings } from "@/lib/announcements/settings.ts";
import { counted } from "@/lib/ballots/wording.ts";
import { isUnopposed } from "@/lib/commissions/forms/candidate-rows.ts";
import { rowsOf } from "@/lib/commissions/forms/read-candidates.ts";
import { commissionSigners } from "@/lib/elections/signers.ts";
import { ENGLISH, languages } from "@/lib/runtime/languages.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import { signedInMember } from "../../../request.ts";
import { listingRows, ReviewWarnings } from "../../../review-parts.tsx";
import { publishAnnouncementAction } from "../../actions.ts";

export const metadata = { title: "Review the announcement" };

function Contest({ contest }: { contest: ContestSettings }): ReactNode {
  const { title, seats, description, lot } = contest;
  const rows = rowsOf(contest.candidates, contest);
  return (
    <li className="space-y-2 border-t py-4">
      <h3>
        <Name>{title}</Name>{" "}
        <span className="text-base font-normal text-muted">
          {counted(seats, "seat")}, {counted(rows.length, "candidate")}
        </span>{" "}
        {isUnopposed(rows, seats) && <Tag>Unopposed: needs no vote</Tag>}
      </h3>
      {description && (
        <p className="whitespace-pre-line">
          <Name>{description}</Name>
        </p>
      )}
      <CandidateList rows={rows} />
      {lot && (
        <p className="text-sm">
          The lot: <NameList names={lot} layout="inline" />
        </p>
      )}
    </li>
  );
}

export default async function ReviewAnnouncementPage(props: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { commissionId } = await signedInMember();
  const { id, version, settings } = (await findAnnouncementDraft(commissionId, (await props.params).id)) ?? notFound();
  const { title, slug, votingOpens, votingCloses, boxKey, timeZone = "UTC" } = settings;
  const registered = await commissionSigners(commissionId);
  // A signer may have left since it was saved. Publishing says so, and the review must still show.
  const contests = settings.contests.map(({ signaturesRequired = 0, signers = registered, ...contest }) => ({
    ...resolveContest(contest, [], { hasRoll: settings.boxKey !== undefined }),
    signaturesRequired,
    signers,
  }));
  const seats = settings.contests.map((contest) => contest.seats);
  return (
    <>
      <PageHeader
        caption="Step 2 of 2"
        title="Review the announcement"
        lead="Check every name. Once it is published you can withdraw a candidate, but neither add nor rename one, nor change a rule."
      />
      <div className="max-w-3xl">
        <SummaryList
          rows={[
            { label: "Title", value: <Name>{title}</Name> },
            { label: "Address", value: `${siteOrigin()}/a/${slug}` },
            { label: "Voting opens", value: <TimeInBothZones at={votingOpens} zone={timeZone} /> },
            !!votingCloses && { label: "Voting closes", value: <TimeInBothZones at={votingCloses} zone={timeZone} /> },
            {
              label: "The vote",
              value: boxKey ? `On this site, sealed to the key ${boxKey}` : "On paper alone, or in another tool",
            },
            { label: "Language", value: languages().get(settings.language ?? ENGLISH)?.catalogue.language.name },
            ...listingRows(settings),
          ]}
        />
      </div>
      <Section title="Rules">
        <div className="max-w-3xl">
          <SharedRules contests={contests} />
        </div>
      </Section>
      <Section
        title={`${counted(contests.length, "contest")} for ${counted(
          seats.reduce((a, b) => a + b, 0),
          "seat",
        )}`}
      >
        <ul className="max-w-3xl border-b">
          {settings.contests.map((contest) => (
            <Contest key={contest.slug} contest={contest} />
          ))}
        </ul>
      </Section>
      <ReviewWarnings
        solvers={settings.contests.map(({ solver }) => solver)}
        seats={Math.max(...seats)}
        signers={settings.contests.flatMap(({ signers = [] }) => signers)}
      />
      {settings.contests.some(({ blank }) => blank === "average") && (
        <Notice tone="warn" title="A blank will count as the candidate’s average" className="mt-4 max-w-measure">
          <p>
            A candidate whom one voter scores top, and everyone else leaves blank, then counts as top on every ballot.
            You cannot change this rule once you have seen the ballots.
          </p>
        </Notice>
      )}
      <div className="mt-8">
        <Form
          action={publishAnnouncementAction}
          submit="Publish the announcement"
          hidden={{ id, version: String(version) }}
          aside={
            <LinkButton variant="secondary" href={`/commission/announce/${id}`}>
              Change the announcement
            </LinkButton>
          }
        />
      </div>
    </>
  );
}
