import type { ReactNode } from "react";
import { Name, NameLink } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { Time } from "@/components/ui/time.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { electionSize } from "@/lib/sharing/election.ts";
import { t } from "@/lib/language/translate.ts";
import { rich } from "@/components/ui/rich.tsx";
import { ElectionTabs } from "./election-tabs.tsx";
import { ElectionTitle } from "./election-title.tsx";
import { ExceptOn } from "./except-on.tsx";
import { LiveUpdates } from "./live-updates.tsx";
import { livenessOf } from "./liveness.ts";
import { DemoTag } from "./state-tag.tsx";

export function ElectionHeader({ election }: { election: ElectionView }): ReactNode {
  const { slug, title, commission, announcement, isDemo } = election;
  return (
    <div className="-mt-2.5 mb-4 space-y-1 sm:-mt-3 sm:mb-8 sm:space-y-2 print:has-[+div>article]:hidden">
      <div className="space-y-1">
        <ElectionTitle title={title} />
        <div className="flex flex-wrap items-center gap-x-3 gap-y-2 text-xs text-muted sm:gap-x-5 sm:text-sm">
          {announcement ? (
            <NameLink href={`/a/${announcement.slug}`}>{announcement.title}</NameLink>
          ) : (
            <Name>{commission}</Name>
          )}
          <span>{electionSize(election)}</span>
          {isDemo && <DemoTag />}
          <ExceptOn page="build">
            <LiveUpdates {...livenessOf(election)} />
          </ExceptOn>
        </div>
      </div>
      <ElectionTabs slug={slug} />
      <VoidNotice election={election} />
      {election.summary.ignoresCosts && (
        <Notice tone="warn" className="mt-4 text-sm">
          <p>{t("frame.costsIgnored")}</p>
        </Notice>
      )}
    </div>
  );
}

function VoidNotice({ election: { voided, timeZone } }: { election: ElectionView }): ReactNode {
  if (!voided) return null;
  return (
    <Notice tone="bad" title={t("frame.void.title")} className="mt-4">
      <p>
        {rich("frame.void.reason", {
          time: <Time at={voided.at} zone={timeZone} />,
          reason: <Name>{voided.reason}</Name>,
        })}
      </p>
      {voided.replacement && (
        <p>
          {rich("frame.void.replacement", {
            title: <NameLink href={`/e/${voided.replacement.slug}`}>{voided.replacement.title}</NameLink>,
          })}
        </p>
      )}
    </Notice>
  );
}
