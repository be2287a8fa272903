// The rules of many contests, each said once.
import type { ReactNode } from "react";
import { RuleWords } from "@/components/check/rule-list.tsx";
import { Details } from "@/components/ui/details.tsx";
import { NameList } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { t } from "@/lib/language/translate.ts";
import { describeRules, TOPICS, type RuleLine, type SignedRules } from "@/lib/quality/describe-rules.ts";
import { announcementLinks } from "./links.ts";

const VERSIONS_SHOWN = 5;
const TITLES_SHOWN = 6;

type Contest = SignedRules & { readonly slug: string; readonly title: string };

interface Version {
  readonly line: RuleLine;
  readonly contests: Contest[];
}

/** Commonest first. Seats, withdrawals and the lot's order are shown with each contest. */
function versionsOf(contests: readonly Contest[]): Version[] {
  const versions = new Map<string, Version>();
  for (const contest of contests) {
    for (const own of describeRules(contest).filter(({ topic }) => topic !== "seats" && topic !== "exclude")) {
      const line = own.topic === "lot" ? { ...own, names: [] } : own;
      const key = JSON.stringify(line);
      if (!versions.get(key)?.contests.push(contest)) versions.set(key, { line, contests: [contest] });
    }
  }
  return [...versions.values()].sort((a, b) => b.contests.length - a.contests.length);
}

/** With the `slug` of a published announcement, titles lead to their contests. */
export function SharedRules({ slug, contests: all }: { slug?: string; contests: readonly Contest[] }): ReactNode {
  const show = ({ line, contests }: Version): ReactNode => {
    const names = contests.map((one) =>
      slug ? { name: one.title, href: announcementLinks(slug, one.slug).page } : one.title,
    );
    return (
      <div key={contests[0].slug}>
        <RuleWords {...line} />
        {contests.length < all.length && (
          <p className="text-sm text-muted">
            {rich("announcement.inContests", {
              titles: <NameList names={names} layout="inline" limit={TITLES_SHOWN} />,
            })}
          </p>
        )}
      </div>
    );
  };
  const versions = versionsOf(all);
  const rows = TOPICS.map((topic) => {
    const own = versions.filter(({ line }) => line.topic === topic);
    const rest = own.slice(VERSIONS_SHOWN);
    const more = t("announcement.showMoreContests", { count: rest.flatMap(({ contests }) => contests).length });
    const value = (
      <div className="space-y-3">
        {own.slice(0, VERSIONS_SHOWN).map(show)}
        {rest.length > 0 && <Details summary={more}>{rest.map(show)}</Details>}
      </div>
    );
    return own.length > 0 && { label: own[0].line.label, value };
  });
  return <SummaryList rows={rows} />;
}
