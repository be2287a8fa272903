// The one review of a count, for an announcement and for a plan.
import type { ReactNode } from "react";
import { Form } from "@/components/commission/form.tsx";
import { CheckboxInput, FoldedInputs, TextInput } from "@/components/commission/inputs.tsx";
import { TimeInputs, TimeZoneInput } from "@/components/commission/time-inputs.tsx";
import { Uploader } from "@/components/commission/upload/uploader.tsx";
import { formatTime, zoneName } from "@/components/ui/format-time.ts";
import { formatCount } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { Table } from "@/components/ui/table.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import type { Counting } from "@/lib/announcements/count/counting.ts";
import { FEW_BALLOTS_WARNING, reviewCount, type Count, type CountedContest } from "@/lib/announcements/count/review.ts";
import { excessOf, hasNothingToCount } from "@/lib/announcements/count/turnout.ts";
import { FEW_BALLOTS } from "@/lib/ballots/summary.ts";
import { counted } from "@/lib/ballots/wording.ts";
import { doubtsAboutCount, isBelowQuorum } from "@/lib/commissions/confirmations.ts";
import { aWeekOn, wallTimeOf } from "@/lib/commissions/deadline.ts";
import { databaseTime } from "@/lib/elections/ledger/clock.ts";
import { timeZonesWith } from "../form-options.ts";
import { openCountAction, removeFileAction } from "./actions.ts";
import { ReaderMessages } from "@/components/frame/reader-messages.tsx";

const fieldsOf = ({ plan, announcement }: Counting): Record<string, string> =>
  plan ? { plan: plan.id } : { slug: announcement?.slug ?? "" };

/** `isAsking` is whether a question about a whole file is open, which may bear on any contest. */
function Findings({ contest, isAsking }: { contest: CountedContest; isAsking: boolean }): ReactNode {
  const { voters, questions, isBoxShut, spoiltEnvelopes, missingPapers } = contest;
  const fault = (excessOf(contest) && "Too many ballots") || (isBelowQuorum(contest) && "Below its quorum");
  // The form below asks about that once, for all contests.
  const warnings = contest.warnings.filter((warning) => warning !== FEW_BALLOTS_WARNING);
  return (
    <div className="max-w-md space-y-2">
      {questions > 0 || isAsking ? (
        <a href="#questions" className="font-semibold text-bad">
          Needs an answer
        </a>
      ) : isBoxShut || missingPapers < 0 ? (
        <Tag tone="bad">{isBoxShut ? "The box is not opened" : "More papers than check-ins"}</Tag>
      ) : (
        <Tag tone={fault ? "bad" : voters > 0 ? "good" : "warn"}>
          {fault || (voters > 0 ? "Ready" : "No ballots yet")}
        </Tag>
      )}
      {spoiltEnvelopes > 0 && <p className="text-sm">Spoilt envelopes: {formatCount(spoiltEnvelopes)}.</p>}
      {missingPapers !== 0 && (
        <p className="text-sm">
          {missingPapers > 0
            ? `Checked in, with no paper ballot here: ${formatCount(missingPapers)}.`
            : `Check in on the roll the voters of ${counted(-missingPapers, "more paper ballot")}.`}
        </p>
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

async function PublishForm({ counting, count }: { counting: Counting; count: Count }): Promise<ReactNode> {
  const { deadline, timeZone: planned, spoilt } = counting.plan?.settings ?? {};
  const { votingOpens, timeZone: announced } = counting.announcement?.signed ?? {};
  const chosen = planned ?? announced ?? (deadline && "UTC");
  const timeZone = chosen ?? "UTC";
  const ready = count.contests.filter(({ voters }) => voters > 0);
  const voted = count.contests.filter(({ cast }) => cast > 0);
  const { early, partial, missingPapers, inquorate, thinlyScored, fewBallots } = doubtsAboutCount(count);
  const isEmpty = hasNothingToCount(count.contests);
  const submit = isEmpty ? "End the count" : `Publish and count ${counted(ready.length, "contest")}`;
  const titles = (wanted: (contest: CountedContest) => boolean): ReactNode => (
    <NameList names={count.contests.filter(wanted).map(({ title }) => title)} layout="inline" limit={8} />
  );
  return (
    <Form
      action={openCountAction}
      submit={counting.plan ? "Publish the election" : submit}
      hidden={{ ...fieldsOf(counting), ...(announced && { timeZone }), version: count.version }}
    >
      {voted.length > 0 && (
        <FoldedInputs
          summary="Some papers were spoilt"
          fields={voted.map(({ slug }) => `spoilt.${slug}`)}
          open={Boolean(spoilt)}
        >
          <p className="max-w-measure">
            Enter those that are in no file, because they could not be read as ballots. They count towards the turnout
            and the quorum.
          </p>
          {voted.map(({ slug, title }) => (
            <TextInput
              key={slug}
              name={`spoilt.${slug}`}
              inputMode="numeric"
              label={
                <>
                  Spoilt papers in <Name>{title}</Name>
                </>
              }
              defaultValue={spoilt}
              className="max-w-24"
            />
          ))}
        </FoldedInputs>
      )}
      {/* The request needs a deadline, though no election will have it. */}
      <div hidden={isEmpty}>
        <TimeInputs
          label={announced ? `Deadline, in ${zoneName(timeZone)}` : "Deadline"}
          hint="Until then anyone may propose winners, and then the best set wins. You can move it later, but never earlier."
          wall={deadline ? wallTimeOf(deadline, timeZone) : aWeekOn(await databaseTime(), timeZone)}
        >
          {!announced && <TimeZoneInput zones={timeZonesWith(chosen)} chosen={chosen} />}
        </TimeInputs>
      </div>
      <div className="prose" hidden={isEmpty}>
        <p>Anyone can download the scores on every ballot, with nothing about who cast it.</p>
        <p>
          {ready.length === 1 && count.uploads.length === 1 && (
            <strong>
              Ballots with a pattern of scores that nobody else gave: {formatCount(ready[0].uniqueBallots)} of{" "}
              {formatCount(ready[0].voters)}.{" "}
            </strong>
          )}
          Someone who bribes or threatens a voter can tell them to fill in an unusual pattern, like a signature, and
          then look for it among the published ballots. If your voters may be under such pressure, do not publish.
        </p>
        <p>Publishing cannot be undone. You can void an election, but its ballots stay public.</p>
      </div>
      {/* A change of files may change what each box stands for. */}
      <div key={count.version} className="space-y-2 empty:hidden">
        {early && votingOpens && (
          <CheckboxInput
            name="early"
            label={`Count now, though voting was to open only on ${formatTime(votingOpens, timeZone)}.`}
            hint="The public pages will say so, for good."
          />
        )}
        {partial && (
          <CheckboxInput
            name="partial"
            label={
              <>Leave {titles((contest) => contest.voters === 0 && !isBelowQuorum(contest))} to be counted later.</>
            }
            hint="A contest that is counted now can get no more ballots."
          />
        )}
        {missingPapers && (
          <CheckboxInput
            name="missingPapers"
            label={
              <>
                Every paper ballot is here: in {titles((contest) => contest.missingPapers > 0)}, some who were checked
                in cast none, or spoilt theirs.
              </>
            }
          />
        )}
        {inquorate && !counting.plan && (
          <CheckboxInput
            name="inquorate"
            label={
              <>
                End {titles((contest) => isEmpty || isBelowQuorum(contest))} with nobody seated
                {!isEmpty && ", unless the spoilt papers make up the quorum"}.
              </>
            }
            hint="This is signed for good. The ballots are deleted unpublished, and no more can be added."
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

/** `children` stand between the ballots and the step that publishes them. */
export async function CountReview({
  counting,
  children,
}: {
  counting: Counting;
  children?: ReactNode;
}): Promise<ReactNode> {
  const { plan, announcement, contests } = counting;
  const count = await reviewCount(counting);
  const isAsking = count.uploads.some(({ questions }) => questions.length > 0);
  const hasBallots = count.contests.some(({ cast, isTallied }) => cast > 0 || isTallied);
  const isUnderWay = count.uploads.length > 0 && count.contests.length > 0;
  return (
    <>
      <ReaderMessages>
        <Uploader
          count={fieldsOf(counting)}
          uploads={count.uploads}
          titles={Object.fromEntries(contests.map(({ contest }) => [contest.slug, contest.title]))}
          rulesHref={announcement ? undefined : `/commission/plans/${plan?.id}/rules`}
          isScaleOpen={!announcement && !plan?.settings.scale}
          remove={removeFileAction}
        />
      </ReaderMessages>
      {isUnderWay && <Contests count={count} />}
      {children}
      {isUnderWay && (
        <Section title="Publish the ballots and start the count">
          {hasBallots && !isAsking ? (
            <PublishForm counting={counting} count={count} />
          ) : (
            <p>{isAsking ? "First answer the questions above." : "First add a file that holds ballots."}</p>
          )}
        </Section>
      )}
    </>
  );
}
