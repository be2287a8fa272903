import type { ReactNode } from "react";
import { BallotsBecomePublic } from "@/components/commission/ballots-become-public.tsx";
import { Form } from "@/components/commission/form.tsx";
import { CheckboxInput } from "@/components/commission/inputs.tsx";
import { ThinlyScored } from "@/components/commission/thinly-scored.tsx";
import { LinkButton } from "@/components/ui/button.tsx";
import { formatDuration } from "@/components/ui/format-time.ts";
import { formatCount, plural } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import type { Manifest } from "@/lib/audit/manifest.ts";
import { isInputError } from "@/lib/ballots/input-error.ts";
import { doubtsAboutDraft, thinlyScoredIn } from "@/lib/commissions/confirmations.ts";
import { draftManifest } from "@/lib/elections/drafts/publish.ts";
import type { Draft } from "@/lib/elections/drafts/store.ts";
import { databaseTime } from "@/lib/elections/ledger/clock.ts";
import { doubtUnder } from "@/lib/readers/doubts.ts";
import { isRefusal } from "@/lib/runtime/refusal.ts";
import { withTimesIn } from "../../../deadline-form.ts";
import { signedInMember } from "../../../request.ts";
import { ReviewWarnings } from "../../../review-parts.tsx";
import { publishAction } from "../../actions.ts";
import { hasRules, ownDraft, StepHeader, stepPath, type DraftPageProps } from "../../steps.tsx";
import { DraftSummary } from "./draft-summary.tsx";

export const metadata = { title: "Review and publish" };

async function manifestOrFault(draft: Draft): Promise<Manifest | string> {
  if (!hasRules(draft)) return "Its rules are still to be chosen.";
  try {
    return await draftManifest((await signedInMember()).commissionId, draft);
  } catch (error) {
    if (isInputError(error) || isRefusal(error)) return withTimesIn(draft.settings.timeZone ?? "UTC", error.message);
    throw error;
  }
}

async function Publish({ draft, manifest }: { draft: Draft; manifest: Manifest }): Promise<ReactNode> {
  const { voters, uniqueBallots } = draft.summary;
  const now = await databaseTime();
  const { thinlyScored, shortDeadline, fewBallots } = doubtsAboutDraft(draft, now);
  return (
    <Section title="The ballots become public">
      <BallotsBecomePublic>
        <strong>
          {formatCount(uniqueBallots)} of the {plural(voters, "ballot")} {uniqueBallots === 1 ? "is" : "are"} unique
        </strong>
        , which means that nobody else gave the same pattern of scores.
      </BallotsBecomePublic>
      <Form
        action={publishAction}
        submit="Publish the election"
        hidden={{ id: draft.id, version: String(draft.version) }}
      >
        {thinlyScored && (
          <div className="space-y-2">
            <ThinlyScored candidates={thinlyScoredIn(draft)} voters={voters} />
            <CheckboxInput
              name="thinlyScored"
              label="I understand that these candidates can win on the scores of those few voters."
            />
          </div>
        )}
        {shortDeadline && (
          <CheckboxInput
            name="shortDeadline"
            label={`I mean the deadline to be only ${formatDuration(Date.parse(manifest.deadline) - now.getTime())} away.`}
            hint="Few people will have time to check the count or to look for a better set of winners."
          />
        )}
        {fewBallots && (
          <CheckboxInput
            name="fewBallots"
            label={`I understand that with only ${plural(voters, "ballot")}, people who know each other may work out who cast which.`}
          />
        )}
      </Form>
    </Section>
  );
}

export default async function ReviewPage(props: DraftPageProps): Promise<ReactNode> {
  const draft = await ownDraft(props);
  const manifest = await manifestOrFault(draft);
  return (
    <>
      <StepHeader
        draft={draft}
        step="review"
        title="Review and publish"
        lead="Publishing fixes the ballots and the rules for good, and starts the count."
      />
      {typeof manifest === "string" ? (
        <Notice tone="bad" title="This draft cannot be published yet" className="max-w-measure">
          <p className="wrap-anywhere">{manifest}</p>
          {hasRules(draft) && doubtUnder(draft.report?.doubts, draft.settings) ? (
            <LinkButton href={stepPath(draft, "ballots")}>Answer it with the ballot file</LinkButton>
          ) : (
            !draft.settings.announcement && <LinkButton href={stepPath(draft, "rules")}>Go to the rules</LinkButton>
          )}
        </Notice>
      ) : (
        <>
          <DraftSummary draft={draft} manifest={manifest} />
          <ReviewWarnings seats={manifest.seats} signers={manifest.signers} />
          <Publish draft={draft} manifest={manifest} />
        </>
      )}
    </>
  );
}
