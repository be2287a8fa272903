import type { ReactNode } from "react";
import { announcementLinks } from "@/components/announcement/links.ts";
import { Form } from "@/components/commission/form.tsx";
import { TextInput } from "@/components/commission/inputs.tsx";
import { TimeInputs } from "@/components/commission/time-inputs.tsx";
import { BoxOpener } from "@/components/commission/vote/box-opener.tsx";
import { ButtonRow, DownloadButton, LinkButton } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { formatTime, zoneName } from "@/components/ui/format-time.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { awaitsBallots } from "@/lib/announcements/progress.ts";
import type { AnnouncementView, VoteView } from "@/lib/announcements/view.ts";
import { counted } from "@/lib/ballots/wording.ts";
import { wallTimeOf } from "@/lib/commissions/deadline.ts";
import { readTurnout } from "@/lib/vote/turnout.ts";
import { extendVoteAction } from "../actions.ts";
import { MailNotices, TurnoutFigures } from "./turnout.tsx";

export async function SiteVote({
  announcement,
  vote,
}: {
  announcement: AnnouncementView;
  vote: VoteView;
}): Promise<ReactNode> {
  const { slug, commissionId, contests, votingOpens, timeZone } = announcement;
  const turnout = await readTurnout(commissionId, slug);
  const links = announcementLinks(slug);
  const [opens, closes] = [votingOpens, vote.closesAt].map((at) => formatTime(at, timeZone));
  const lead = {
    upcoming: `Voting opens on ${opens}, and closes on ${closes}.`,
    open: `Voting is open until ${closes}.`,
    held: "Voting is paused, since the site was restored from a backup. If ballots were lost, cancel this election.",
    closed: `Voting closed on ${closes}.`,
    cancelled: "Every ballot that was not yet in a signed box is deleted.",
  }[vote.state];
  const isRunning = vote.state === "upcoming" || vote.state === "open";
  const { all, noCode } = turnout.counts;
  return (
    <Section title="The vote" lead={lead}>
      {all > 0 && <TurnoutFigures turnout={turnout} />}
      {isRunning && noCode > 0 && (
        <Notice
          tone="warn"
          title={`${counted(noCode, "voter has", "voters have")} no code yet`}
          className="max-w-3xl"
        />
      )}
      {isRunning && <MailNotices slug={slug} turnout={turnout} />}
      <ButtonRow>
        {(all > 0 || isRunning) && (
          <LinkButton variant={isRunning ? "primary" : "secondary"} href={`/commission/announcements/${slug}/roll`}>
            {all > 0 ? "Voters and codes" : "Add the voters"}
          </LinkButton>
        )}
        {isRunning && (
          <LinkButton variant="secondary" href={`${links.vote}/trial`}>
            Try the ballot
          </LinkButton>
        )}
        {contests.some(awaitsBallots) && (
          <>
            <LinkButton variant="secondary" href={links.ballot}>
              Ballot paper to print
            </LinkButton>
            <DownloadButton href={links.workbook}>Spreadsheet for typing in papers</DownloadButton>
          </>
        )}
      </ButtonRow>
      {isRunning && (
        <Details summary="Extend the voting">
          <Form action={extendVoteAction} submit="Move the close" variant="secondary" hidden={{ slug, timeZone }}>
            <TimeInputs label={`New close, in ${zoneName(timeZone)}`} wall={wallTimeOf(vote.closesAt, timeZone)} />
            <TextInput name="reason" label="Reason for the extension" hint="It is published, and cannot be changed." />
          </Form>
        </Details>
      )}
      {contests.some(({ election, state }) => election && state !== "void") && (
        <Details summary="Check the opening">
          <p className="max-w-measure">
            A second key holder opens the box again on their own computer, and the two are compared.
          </p>
          <BoxOpener slug={slug} />
        </Details>
      )}
    </Section>
  );
}
