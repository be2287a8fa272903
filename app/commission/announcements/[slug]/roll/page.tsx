import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Confirm } from "@/components/commission/confirm.tsx";
import { Form } from "@/components/commission/form.tsx";
import { KeepCurrent } from "@/components/commission/keep-current.tsx";
import { AddVoters } from "@/components/commission/vote/add-voters.tsx";
import { CodesByHand } from "@/components/commission/vote/codes-by-hand.tsx";
import type { SlipText } from "@/components/commission/vote/slips.tsx";
import { Button } from "@/components/ui/button.tsx";
import { Options, SelectField, TextField } from "@/components/ui/fields.tsx";
import { formatTime } from "@/components/ui/format-time.ts";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { NameLink } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { pageNumber } from "@/components/ui/page-number.ts";
import { Pagination } from "@/components/ui/pagination.tsx";
import type { AnnouncementView, VoteView } from "@/lib/announcements/view.ts";
import { counted } from "@/lib/ballots/wording.ts";
import { votingLink } from "@/lib/envelopes/code.ts";
import { language } from "@/lib/language/catalogue.ts";
import { t } from "@/lib/language/translate.ts";
import { inLanguage } from "@/lib/runtime/languages.ts";
import { siteOrigin } from "@/lib/runtime/settings.ts";
import { listRoll, readTurnout, rollQuerySchema, type Turnout } from "@/lib/vote/turnout.ts";
import { ownAnnouncement } from "../../own-announcement.ts";
import { momentsOf } from "../../progress.tsx";
import { MailNotices, TurnoutFigures } from "../turnout.tsx";
import { deleteRollAction, mailCodesAction, remindAction } from "./actions.ts";
import { VoterTable } from "./voter-table.tsx";
import { ReaderMessages } from "@/components/frame/reader-messages.tsx";

export const metadata = { title: "The roll" };

const VOTERS_A_PAGE = 50;
const FILTERS = {
  all: "Everyone",
  notVoted: "Has not voted",
  online: "Voted online",
  paper: "Checked in for paper",
  noCode: "Has no code",
  mailFailed: "Mail failed",
};

type Query = Record<string, string | string[] | undefined>;

interface Props {
  announcement: AnnouncementView;
  turnout: Turnout;
}

function slipText(
  { slug, title, votingOpens, timeZone, language: code }: AnnouncementView,
  { closesAt }: VoteView,
): SlipText {
  return inLanguage(code, () => ({
    ...{ origin: siteOrigin(), slug, title, language: language() },
    howToVote: t("slip.howToVote", { address: votingLink(siteOrigin(), slug) }),
    whenToVote: t("slip.whenToVote", {
      opens: formatTime(votingOpens, timeZone),
      closes: formatTime(closesAt, timeZone),
    }),
  }));
}

function Codes({ announcement, vote, turnout: { counts, canMail } }: Props & { vote: VoteView }): ReactNode {
  const { slug } = announcement;
  const lacking =
    counts.noCode > 0
      ? `${counted(counts.noCode, "voter has", "voters have")} no code yet.`
      : "Every voter has a code.";
  return (
    <Section title="Codes" lead={`${lacking}${canMail ? "" : " This site has no mail server, so you hand them out."}`}>
      {canMail && counts.toMail > 0 && (
        <Form action={mailCodesAction} submit={`Mail codes to ${counted(counts.toMail, "voter")}`} hidden={{ slug }} />
      )}
      <CodesByHand text={slipText(announcement, vote)} withoutCode={counts.noCode} unused={counts.unusedSlips} />
      {canMail && vote.state === "open" && counts.toRemind > 0 && (
        <Form
          action={remindAction}
          submit={`Remind ${counted(counts.toRemind, "voter")} by mail`}
          variant="secondary"
          hidden={{ slug }}
        />
      )}
    </Section>
  );
}

async function Voters({ announcement, turnout, query }: Props & { query: Query }): Promise<ReactNode> {
  const asked = rollQuerySchema.safeParse(query).data ?? rollQuerySchema.parse({});
  const page = pageNumber(query.page, turnout.counts.all, VOTERS_A_PAGE);
  const range = { skip: (page - 1) * VOTERS_A_PAGE, take: VOTERS_A_PAGE };
  const { voters, total } = await listRoll(announcement.commissionId, announcement.slug, asked, range);
  return (
    <Section id="voters" title="Voters">
      <form role="search" action="#voters" className="flex flex-wrap items-end gap-3">
        <TextField type="search" name="search" label="Name or address" defaultValue={asked.search} />
        <SelectField name="only" label="Show" defaultValue={asked.only}>
          <Options labels={FILTERS} />
        </SelectField>
        <Button variant="secondary">Find</Button>
      </form>
      {voters.length > 0 ? (
        <VoterTable announcement={announcement} voters={voters} canMail={turnout.canMail} />
      ) : (
        <p>Nobody matches.</p>
      )}
      <Pagination
        page={page}
        pages={Math.ceil(total / VOTERS_A_PAGE)}
        href={(next) => `?${new URLSearchParams({ ...asked, page: String(next) })}#voters`}
      />
    </Section>
  );
}

export default async function RollPage(props: {
  params: Promise<{ slug: string }>;
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const announcement = await ownAnnouncement((await props.params).slug);
  const { slug, title, commissionId, now } = announcement;
  const vote = announcement.vote ?? notFound();
  const turnout = await readTurnout(commissionId, slug);
  const isRunning = vote.state === "upcoming" || vote.state === "open";
  const query = await props.searchParams;
  const hasVoters = turnout.counts.all > 0;
  return (
    <>
      <PageHeader
        caption={<NameLink href={`/commission/announcements/${slug}`}>{title}</NameLink>}
        title="The roll"
        lead="Only your commission sees it. It shows who has voted, and never how."
      >
        {isRunning && hasVoters && <a href="#add">Add more voters</a>}
      </PageHeader>
      {vote.isRollDeleted && <Notice title="The roll is deleted" />}
      {hasVoters && (
        <div className="space-y-5">
          <TurnoutFigures turnout={turnout} />
          <MailNotices slug={slug} turnout={turnout} />
        </div>
      )}
      {isRunning && hasVoters && <Codes announcement={announcement} vote={vote} turnout={turnout} />}
      {hasVoters && <Voters announcement={announcement} turnout={turnout} query={query} />}
      {isRunning && (
        <Section
          id="add"
          title="Add voters"
          lead={
            vote.state === "open" &&
            "Voting has opened, so nobody can be removed again, and the number added late is published."
          }
        >
          <ReaderMessages>
            <AddVoters slug={slug} contests={turnout.contests} />
          </ReaderMessages>
        </Section>
      )}
      {hasVoters && vote.state !== "open" && (
        <div className="mt-12">
          <Confirm verb="Delete the roll" subject={title} id={slug} action={deleteRollAction}>
            {isRunning
              ? "Every voter and code goes, and you start again."
              : "Names, addresses and who voted go for good. Voters can still check their ballots. It waits until every contest is certified."}
          </Confirm>
        </div>
      )}
      {/* A filtered list could lose the row that shows a new code. */}
      {(query.only ?? "all") === "all" && <KeepCurrent now={now} moments={momentsOf(announcement)} />}
    </>
  );
}
