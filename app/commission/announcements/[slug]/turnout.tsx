import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { formatCount, formatPercent } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { Table } from "@/components/ui/table.tsx";
import { counted } from "@/lib/ballots/wording.ts";
import type { Turnout } from "@/lib/vote/turnout.ts";

export function TurnoutFigures({ turnout: { counts, contests } }: { turnout: Turnout }): ReactNode {
  const voted = counts.online + counts.paper;
  const unpeopled = contests.filter(({ roll }) => roll === 0).map(({ title }) => title);
  return (
    <>
      <div className="max-w-xl">
        <SummaryList
          rows={[
            { label: "On the roll", value: formatCount(counts.all) },
            { label: "Voted online", value: formatCount(counts.online) },
            { label: "Checked in for paper", value: formatCount(counts.paper) },
            { label: "Turnout", value: formatPercent(voted / counts.all) },
          ]}
        />
      </div>
      {unpeopled.length > 0 && (
        <Notice tone="warn" className="max-w-3xl">
          <p>
            Nobody on the roll can vote in <NameList names={unpeopled} layout="inline" limit={12} />.
          </p>
        </Notice>
      )}
      {contests.some(({ roll }) => roll !== counts.all) && (
        <Details summary="Turnout by contest">
          <Table
            caption="Turnout by contest"
            rows={contests}
            columns={[
              { header: "Contest", rowHeader: true, cell: ({ title }) => <Name>{title}</Name> },
              { header: "On the roll", numeric: true, cell: ({ roll }) => formatCount(roll) },
              { header: "Voted", numeric: true, cell: (contest) => formatCount(contest.voted) },
            ]}
          />
        </Details>
      )}
    </>
  );
}

export function MailNotices({ slug, turnout: { counts } }: { slug: string; turnout: Turnout }): ReactNode {
  return (
    <>
      {counts.mailWaiting > 0 && (
        <Notice title={`${counted(counts.mailWaiting, "mail is", "mails are")} waiting to go`} className="max-w-3xl">
          <p>The site sends them by itself, so you can leave this page.</p>
        </Notice>
      )}
      {counts.mailFailed > 0 && (
        <Notice tone="bad" title={`${counted(counts.mailFailed, "mail")} failed`} className="max-w-3xl">
          <p>
            <Link href={`/commission/announcements/${slug}/roll?only=mailFailed#voters`}>See whose, and why</Link>
          </p>
        </Notice>
      )}
    </>
  );
}
