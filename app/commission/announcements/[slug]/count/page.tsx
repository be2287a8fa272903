import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { BallotsBecomePublic } from "@/components/commission/ballots-become-public.tsx";
import { BallotFiles } from "@/components/commission/count/ballot-files.tsx";
import { Form } from "@/components/commission/form.tsx";
import { CheckboxInput } from "@/components/commission/inputs.tsx";
import { TimeInputs } from "@/components/commission/time-inputs.tsx";
import { formatTime, zoneName } from "@/components/ui/format-time.ts";
import { formatCount, plural } from "@/components/ui/format.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Name, NameLink, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { Table } from "@/components/ui/table.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import { readCount, type Count, type CountedContest } from "@/lib/announcements/count/review.ts";
import { awaitsBallots } from "@/lib/announcements/progress.ts";
import type { AnnouncementView } from "@/lib/announcements/view.ts";
import { FEW_BALLOTS } from "@/lib/ballots/summary.ts";
import { doubtsAboutCount } from "@/lib/commissions/confirmations.ts";
import { aWeekOn } from "@/lib/commissions/deadline.ts";
import { FEW_BALLOTS_WARNING } from "@/lib/elections/drafts/warnings.ts";
import { openCountAction, removeFileAction } from "../../actions.ts";
import { ownAnnouncement } from "../../own-announcement.ts";

export const metadata = { title: "Count the ballots" };

/** `isAsking` is whether a question about a whole file is open, which may bear on any contest. */
function Findings({ contest, isAsking }: { contest: CountedContest; isAsking: boolean }): ReactNode {
  const { voters, questions } = contest;
  // The form below asks about that once, for all contests.
  const warnings = contest.warnings.filter((warning) => warning !== FEW_BALLOTS_WARNING);
  return (
    <div className="max-w-md space-y-2">
      {questions > 0 || isAsking ? (
        <a href="#questions" className="font-semibold text-bad">
          Needs an answer
        </a>
      ) : (
        <Tag tone={voters > 0 ? "good" : "warn"}>{voters > 0 ? "Ready" : "No ballots yet"}</Tag>
      )}
      {warnings.map((warning, index) => (
        <p key={index} className="text-sm wrap-anywhere">
          {warning}
        </p>
      ))}
    </div>
  );
}

function Contests({ count }: { count: Count }): ReactNode {
  const isAsking = count.uploads.some(({ questions }) => questions.some(({ contest }) => contest === null));
  return (
    <Section
      title="Ballots by contest"
      lead="Compare these numbers with your own. No winners are shown until you publish."
    >
      {count.fileWarnings.map((warning, index) => (
        <Notice key={index} tone="warn" className="max-w-3xl wrap-anywhere">
          {warning}
        </Notice>
      ))}
      <Table
        caption="Ballots by contest"
        stack
        rows={count.contests}
        columns={[
          { header: "Contest", rowHeader: true, cell: ({ title }) => <Name>{title}</Name> },
          { header: "Ballots", numeric: true, cell: ({ voters }) => <strong>{formatCount(voters)}</strong> },
          {
            header: "From",
            cell: ({ fromFiles }) =>
              fromFiles.map(({ name, voters }, index) => (
                <p key={index} className="text-sm">
                  {formatCount(voters)} from <Name>{name}</Name>
                </p>
              )),
          },
          { header: "State", cell: (contest) => <Findings contest={contest} isAsking={isAsking} /> },
        ]}
      />
    </Section>
  );
}

function Opening({ announcement, count }: { announcement: AnnouncementView; count: Count }): ReactNode {
  const { slug, timeZone, votingOpens, now } = announcement;
  const ready = count.contests.filter(({ voters }) => voters > 0);
  const { early, partial, thinlyScored, fewBallots } = doubtsAboutCount(count);
  const titles = (wanted: (contest: CountedContest) => boolean): ReactNode => (
    <NameList names={count.contests.filter(wanted).map(({ title }) => title)} layout="inline" limit={8} />
  );
  return (
    <Form
      action={openCountAction}
      submit={`Publish and count ${plural(ready.length, "contest")}`}
      hidden={{ slug, timeZone, version: count.version }}
    >
      <TimeInputs
        label={`Deadline, in ${zoneName(timeZone)}`}
        hint="Until then anyone may propose winners, and then the best set wins. You can move it later, but never earlier."
        wall={aWeekOn(now, timeZone)}
      />
      <BallotsBecomePublic />
      {/* A change of files may change what each box stands for. */}
      <div key={count.version} className="space-y-2 empty:hidden">
        {early && (
          <CheckboxInput
            name="early"
            label={`Count now, though voting was to open only on ${formatTime(votingOpens, timeZone)}.`}
            hint="The public pages will say so, for good."
          />
        )}
        {partial && (
          <CheckboxInput
            name="partial"
            label={<>Leave {titles(({ voters }) => voters === 0)} to be counted later.</>}
            hint="A contest that is counted now can get no more ballots."
          />
        )}
        {thinlyScored && (
          <CheckboxInput
            name="thinlyScored"
            label={
              <>
                I understand that in {titles((contest) => contest.thinlyScored.length > 0)}, candidates can win on the
                scores of a few voters.
              </>
            }
          />
        )}
        {fewBallots && (
          <CheckboxInput
            name="fewBallots"
            label={
              <>
                I understand that with fewer than {FEW_BALLOTS} ballots in{" "}
                {titles((contest) => contest.voters > 0 && contest.fewBallots)}, people who know each other may work out
                who cast which.
              </>
            }
          />
        )}
      </div>
    </Form>
  );
}

export default async function CountPage(props: { params: Promise<{ slug: string }> }): Promise<ReactNode> {
  const announcement = await ownAnnouncement((await props.params).slug);
  const { slug, title, commissionId, contests } = announcement;
  const home = `/commission/announcements/${slug}`;
  if (!contests.some(awaitsBallots)) redirect(home);
  const count = await readCount(commissionId, slug);
  const isAsking = count.uploads.some(({ questions }) => questions.length > 0);
  const hasBallots = count.contests.some(({ voters }) => voters > 0);
  return (
    <>
      <PageHeader
        caption={<NameLink href={home}>{title}</NameLink>}
        title="Count the ballots"
        lead="Use the files just as your voting tool or spreadsheet saved them. One file may hold many contests, and one contest may be in many files."
      />
      <BallotFiles
        slug={slug}
        uploads={count.uploads}
        titles={Object.fromEntries(contests.map((contest) => [contest.slug, contest.title]))}
        remove={removeFileAction}
      />
      {count.uploads.length > 0 && (
        <>
          <Contests count={count} />
          <Section title="Publish the ballots and start the count">
            {hasBallots && !isAsking ? (
              <Opening announcement={announcement} count={count} />
            ) : (
              <p>{isAsking ? "First answer the questions above." : "First add a file that holds ballots."}</p>
            )}
          </Section>
        </>
      )}
    </>
  );
}
