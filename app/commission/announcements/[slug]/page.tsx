import type { ReactNode } from "react";
import { announcementLinks } from "@/components/announcement/links.ts";
import { hasPublishedBallots, hasVotingOpened, isFinal, sharedDeadline } from "@/components/announcement/progress.ts";
import { CloseEarly } from "@/components/commission/close-early.tsx";
import { KeepCurrent } from "@/components/commission/keep-current.tsx";
import { PublicNotice } from "@/components/commission/public-notice.tsx";
import { SignOff } from "@/components/commission/signing/sign-off.tsx";
import { StateTag } from "@/components/frame/state-tag.tsx";
import { ButtonRow, DownloadButton, LinkButton } from "@/components/ui/button.tsx";
import { formatTime } from "@/components/ui/format-time.ts";
import { formatCount } from "@/components/ui/format.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { Name, NameLink, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { Table } from "@/components/ui/table.tsx";
import { Tag } from "@/components/ui/tag.tsx";
import { awaitsBallots } from "@/lib/announcements/progress.ts";
import type { AnnouncementView, ContestView } from "@/lib/announcements/view.ts";
import { counted } from "@/lib/ballots/wording.ts";
import { closableContests } from "@/lib/commissions/open-contests.ts";
import { linkOrigin } from "../../request.ts";
import { closeContestsAction, signContestsAction } from "../actions.ts";
import { ownAnnouncement } from "../own-announcement.ts";
import { momentsOf, ProgressTags } from "../progress.tsx";
import { Amending } from "./amending.tsx";
import { SiteVote } from "./site-vote.tsx";

export const metadata = { title: "Manage the election" };

interface Props {
  announcement: AnnouncementView;
}

/** What just happened, for as long as it is still so. */
function News({ announcement: { slug, contests, cancellation }, query }: Props & { query: object }): ReactNode {
  const open = contests.filter(({ state }) => state === "open").length;
  const title =
    ("published" in query && "The announcement is published") ||
    ("opened" in query && open > 0 && `The count is open in ${counted(open, "contest")}`) ||
    ("signed" in query && "Your signatures are recorded");
  if (!cancellation) return title && <Notice tone="good" title={title} className="mb-8 max-w-3xl" />;
  return (
    <Notice tone="bad" title="This election is cancelled" className="mb-8 max-w-3xl">
      <p>
        <Name>{cancellation.reason}</Name>
      </p>
      <LinkButton href={`/commission/announce?from=${slug}`}>Correct it and announce again</LinkButton>
    </Notice>
  );
}

function Voting({ announcement: { slug } }: Props): ReactNode {
  const links = announcementLinks(slug);
  return (
    <Section title="Hold the vote" lead="Use paper, a form, or both.">
      <ButtonRow>
        <LinkButton variant="secondary" href={links.ballot}>
          Ballot paper to print
        </LinkButton>
        <DownloadButton href={links.workbook}>Spreadsheet for typing in papers</DownloadButton>
        <LinkButton variant="secondary" href={links.forms}>
          Steps for an online form
        </LinkButton>
      </ButtonRow>
    </Section>
  );
}

async function NoticeToCopy({ announcement }: Props): Promise<ReactNode> {
  const { slug, title, commission, votingOpens, timeZone, fingerprint, siteKey, contests, vote } = announcement;
  const shared = sharedDeadline(announcement);
  const lines = [`${title} (${commission})`];
  if (hasPublishedBallots(announcement)) {
    if (shared)
      lines.push(`Anyone may propose a better set of winners until ${formatTime(shared.deadline, shared.timeZone)}.`);
    lines.push("The ballots and the count are public, at:");
  } else if (contests.every(isFinal) && contests.some(({ state }) => state === "inquorate")) {
    lines.push("Too few voted, so no ballots are published. The turnout is public, at:");
  } else {
    lines.push(`Voting ${hasVotingOpened(announcement) ? "opened" : "opens"} on ${formatTime(votingOpens, timeZone)}.`);
    const closes = vote && formatTime(vote.closesAt, timeZone);
    if (vote?.state === "closed") lines.push(`It closed on ${closes}.`);
    else if (vote) lines.push(`It closes on ${closes}. Vote with the code in your mail or on your slip.`);
    lines.push(
      "The scores on every ballot will be published, without the voters’ names.",
      "The candidates and the rules are fixed, at:",
    );
  }
  return (
    <PublicNotice lines={lines} url={`${await linkOrigin()}/a/${slug}`} fingerprint={fingerprint} siteKey={siteKey} />
  );
}

function People({ contest: { state, winners, sitting, candidates } }: { contest: ContestView }): ReactNode {
  const names = state === "void" ? null : (sitting ?? winners);
  const withdrawn = candidates.flatMap(({ name, withdrawn }) => (withdrawn ? name : []));
  return (
    <>
      {state === "open" && "Best so far: "}
      {names ? (
        <NameList names={names} layout="inline" limit={12} />
      ) : (
        counted(candidates.length - withdrawn.length, "candidate")
      )}
      {withdrawn.length > 0 && (
        <p className="text-sm text-muted">
          Withdrawn: <NameList names={withdrawn} layout="inline" />
        </p>
      )}
    </>
  );
}

const isClose = ({ state, election }: ContestView): boolean => state !== "void" && election?.isThin === true;

function Recounts({ announcement: { contests } }: Props): ReactNode {
  const titles = contests.filter(isClose).map(({ title }) => title);
  if (titles.length === 0) return null;
  return (
    <Notice tone="warn" title="Consider a recount" className="max-w-3xl">
      <p>
        A few ballots could change the winners in <NameList names={titles} layout="inline" limit={12} />.
      </p>
    </Notice>
  );
}

function Contests({ announcement }: Props): ReactNode {
  const isCounted = hasPublishedBallots(announcement);
  return (
    <Section
      title="Contests"
      lead={isCounted ? "Open one to see how close it was, to fill a vacancy or to void it." : undefined}
    >
      <Table
        caption="Contests"
        stack
        rows={announcement.contests}
        columns={[
          {
            header: "Contest",
            rowHeader: true,
            cell: ({ title, election }) =>
              election ? (
                <NameLink href={`/commission/elections/${election.slug}`}>{title}</NameLink>
              ) : (
                <Name>{title}</Name>
              ),
          },
          { header: "Seats", numeric: true, cell: ({ seats }) => formatCount(seats) },
          {
            header: "State",
            cell: (contest) => (
              <>
                <StateTag state={contest.state} /> {isClose(contest) && <Tag tone="warn">Very close</Tag>}
              </>
            ),
          },
          { header: "Candidates or winners", cell: (contest) => <People contest={contest} /> },
        ]}
      />
    </Section>
  );
}

function Closing({ announcement }: Props): ReactNode {
  const proved = closableContests(announcement).length;
  if (proved === 0) return null;
  const open = announcement.contests.filter(({ state }) => state === "open").length;
  const which =
    proved === open ? "every open contest" : `${formatCount(proved)} of the ${counted(open, "open contest")}`;
  return (
    <CloseEarly
      action={closeContestsAction}
      slug={announcement.slug}
      lead={`In ${which}, the best set so far is proved best, so no submission can change the winners.`}
      submit={`Close ${counted(proved, "contest")} now`}
    />
  );
}

function Signing({ announcement: { slug, contests } }: Props): ReactNode {
  const elections = contests.flatMap(({ state, title, election }) =>
    state === "closed" && election ? { title, slug: election.slug, fingerprint: election.fingerprint } : [],
  );
  if (elections.length === 0) return null;
  return (
    <Section title="Sign the results" lead={`Signatures are still needed in ${counted(elections.length, "contest")}.`}>
      <SignOff elections={elections} action={signContestsAction} hidden={{ announcement: slug }} />
    </Section>
  );
}

export default async function ManageAnnouncementPage(props: {
  params: Promise<{ slug: string }>;
  searchParams: Promise<object>;
}): Promise<ReactNode> {
  const announcement = await ownAnnouncement((await props.params).slug);
  const { slug, title, contests, cancellation, now, vote } = announcement;
  const links = announcementLinks(slug);
  const isCounted = hasPublishedBallots(announcement);
  const isWaiting = contests.some(awaitsBallots);
  const isDecided = contests.every(isFinal);
  return (
    <>
      <PageHeader caption={<ProgressTags announcement={announcement} />} title={<Name>{title}</Name>}>
        <ButtonRow>
          {isWaiting && (!vote || vote.state === "closed") && (
            <LinkButton
              variant={hasVotingOpened(announcement) ? "primary" : "secondary"}
              href={`/commission/announcements/${slug}/count`}
            >
              Count the ballots
            </LinkButton>
          )}
          {isDecided && <LinkButton href={links.certificate}>See the certificate</LinkButton>}
          <LinkButton variant="secondary" href={`/a/${slug}`}>
            Open the public page
          </LinkButton>
        </ButtonRow>
      </PageHeader>
      <News announcement={announcement} query={await props.searchParams} />
      <Recounts announcement={announcement} />
      <Closing announcement={announcement} />
      <Signing announcement={announcement} />
      {vote && !isCounted && <SiteVote announcement={announcement} vote={vote} />}
      {!cancellation && !isCounted && <NoticeToCopy announcement={announcement} />}
      {isWaiting && !vote && <Voting announcement={announcement} />}
      <Contests announcement={announcement} />
      {vote && isCounted && <SiteVote announcement={announcement} vote={vote} />}
      {!cancellation && isCounted && <NoticeToCopy announcement={announcement} />}
      <Amending announcement={announcement} />
      <KeepCurrent now={now} moments={momentsOf(announcement)} />
    </>
  );
}
