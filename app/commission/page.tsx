import type { ReactNode } from "react";
import { Confirm } from "@/components/commission/confirm.tsx";
import type { FormAction } from "@/components/commission/form-state.ts";
import { KeepCurrent } from "@/components/commission/keep-current.tsx";
import { StateTag } from "@/components/frame/state-tag.tsx";
import { LinkButton } from "@/components/ui/button.tsx";
import { PageHeader, Section } from "@/components/ui/headings.tsx";
import { NameLink } from "@/components/ui/names.tsx";
import { Table } from "@/components/ui/table.tsx";
import { Time } from "@/components/ui/time.tsx";
import { listAnnouncementDrafts } from "@/lib/announcements/drafts.ts";
import { listAnnouncements, type AnnouncementView } from "@/lib/announcements/view.ts";
import { listPlans } from "@/lib/announcements/plans.ts";
import { counted } from "@/lib/ballots/wording.ts";
import { databaseTime } from "@/lib/elections/ledger/clock.ts";
import { listElections, type ElectionView } from "@/lib/elections/views/election-view.ts";
import { deleteAnnouncementAction } from "./announce/actions.ts";
import { momentsOf, ProgressTags } from "./announcements/progress.tsx";
import { deletePlanAction } from "./count/actions.ts";
import { Holds } from "./holds.tsx";
import { signedInMember } from "./request.ts";

export const metadata = { title: "Your elections" };

interface DraftRow {
  id: string;
  href: string;
  name: string;
  holds: string;
  createdAt: string;
  zone?: string;
  remove: FormAction;
}

function Starts(): ReactNode {
  return (
    <div className="grid gap-4 md:grid-cols-[3fr_2fr] [section+&]:mt-12">
      <div className="card flex flex-col items-start gap-3 border-2 border-accent">
        <h2 className="text-xl">Before the vote</h2>
        <p className="grow">
          Publish the candidates and the rules, so that everyone can see that they were fixed in advance. Then hold the
          vote on this site, on paper, or both.
        </p>
        <LinkButton href="/commission/announce">Announce an election</LinkButton>
      </div>
      <div className="card flex flex-col items-start gap-3">
        <h2 className="text-xl">Voted already?</h2>
        <p className="grow text-muted">Count one contest that was not announced here.</p>
        <LinkButton variant="secondary" href="/commission/new">
          Start from a ballot file
        </LinkButton>
      </div>
    </div>
  );
}

async function Drafts({ commissionId }: { commissionId: string }): Promise<ReactNode> {
  const rows: DraftRow[] = [
    ...(await listAnnouncementDrafts(commissionId)).map(({ id, createdAt, settings }) => ({
      id,
      href: `/commission/announce/${id}/review`,
      name: settings.title,
      holds: `An announcement of ${counted(settings.contests.length, "contest")}`,
      createdAt,
      zone: settings.timeZone,
      remove: deleteAnnouncementAction,
    })),
    ...(await listPlans(commissionId)).map(({ id, createdAt, settings, files }) => ({
      id,
      href: `/commission/plans/${id}`,
      name: settings.title ?? settings.slug ?? (files.join(", ") || "No title yet"),
      holds: counted(files.length, "ballot file"),
      createdAt,
      zone: settings.timeZone,
      remove: deletePlanAction,
    })),
  ].sort((a, b) => b.createdAt.localeCompare(a.createdAt));
  if (rows.length === 0) return null;
  return (
    <Section title="Drafts" lead="Only your commission can see these. Open one to carry on where you left off.">
      <Table
        caption="Drafts"
        stack
        rows={rows}
        columns={[
          { header: "Election", rowHeader: true, cell: ({ href, name }) => <NameLink href={href}>{name}</NameLink> },
          { header: "Holds", cell: ({ holds }) => holds },
          {
            header: "Started",
            cell: ({ createdAt, zone = "UTC" }) => <Time at={createdAt} zone={zone} format="date" />,
          },
          {
            header: "Draft",
            cell: ({ id, name, remove }) => (
              <Confirm key={id} verb="Delete" subject={name} id={id} action={remove}>
                All that it holds is deleted for good.
              </Confirm>
            ),
          },
        ]}
      />
    </Section>
  );
}

type ElectionRow = Pick<ElectionView, "slug" | "title" | "state" | "deadline" | "timeZone"> &
  Partial<Pick<ElectionView, "hold">>;

function ElectionTable({ caption, rows }: { caption: string; rows: readonly ElectionRow[] }): ReactNode {
  return (
    <Table
      caption={caption}
      stack
      rows={rows}
      columns={[
        {
          header: "Election",
          rowHeader: true,
          cell: ({ slug, title }) => <NameLink href={`/commission/elections/${slug}`}>{title}</NameLink>,
        },
        { header: "State", cell: ({ state, hold }) => <StateTag state={state} hold={hold} /> },
        { header: "Deadline", cell: ({ deadline, timeZone }) => <Time at={deadline} zone={timeZone} /> },
      ]}
    />
  );
}

/** Those of announced contests, which have no other row here, until they are certified. */
function Vacancies({ announcements }: { announcements: readonly AnnouncementView[] }): ReactNode {
  const rows = announcements.flatMap(({ contests, timeZone }) =>
    contests.flatMap(({ vacancies }) =>
      vacancies.filter(({ state }) => state !== "certified").map((vacancy) => ({ ...vacancy, timeZone })),
    ),
  );
  if (rows.length === 0) return null;
  return (
    <Section title="Vacancies being filled" lead="Open one to sign it once its deadline has passed.">
      <ElectionTable caption="Vacancies being filled" rows={rows} />
    </Section>
  );
}

export default async function DashboardPage(): Promise<ReactNode> {
  const { commissionId } = await signedInMember();
  const now = (await databaseTime()).toISOString();
  const announcements = await listAnnouncements({ commissionId });
  const elections = await listElections({ commissionId, standalone: true });
  return (
    <>
      <PageHeader title="Your elections" />
      <Holds commissionId={commissionId} />
      <Starts />
      <Drafts commissionId={commissionId} />
      <Vacancies announcements={announcements} />
      {announcements.length > 0 && (
        <Section title="Announced" lead="Open one for its ballot paper, or to count it.">
          <Table
            caption="Announced elections"
            stack
            rows={announcements}
            columns={[
              {
                header: "Election",
                rowHeader: true,
                cell: ({ slug, title }) => <NameLink href={`/commission/announcements/${slug}`}>{title}</NameLink>,
              },
              { header: "State", cell: (announcement) => <ProgressTags announcement={announcement} /> },
              { header: "Voting from", cell: ({ votingOpens, timeZone }) => <Time at={votingOpens} zone={timeZone} /> },
            ]}
          />
        </Section>
      )}
      {elections.length > 0 && (
        <Section title="Counted from a file" lead="Open one to sign it, extend it, fill a vacancy or void it.">
          <ElectionTable caption="Elections counted from a file" rows={elections} />
        </Section>
      )}
      <KeepCurrent
        now={now}
        moments={[...announcements.flatMap(momentsOf), ...elections.map(({ deadline }) => deadline)]}
      />
    </>
  );
}
