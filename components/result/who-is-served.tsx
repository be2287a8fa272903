import type { ReactNode } from "react";
import { formatPercent } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { LikingChart } from "@/components/voters/liking-chart.tsx";
import { roundShares } from "@/lib/analysis/electorate/shares.ts";
import type { Portrait } from "@/lib/analysis/index.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { averagesBlanks, limitsSets } from "@/lib/elections/views/rules-in-play.ts";
import { t } from "@/lib/language/translate.ts";
import { sentences } from "@/lib/language/formats.ts";

/** The rest of the chart's figure for those who like nobody. */
export function servedHeadline({ liking: { voters, none, one, several } }: Portrait): string {
  const served = 100 - roundShares([none, one, several], 100)[0];
  // Only none reads as 0%, and only all as 100%.
  const isExtreme = served === 0 || served === 100;
  return t("result.served.headline", { share: formatPercent(isExtreme ? 1 - none / voters : served / 100) });
}

function changeByTopTotals({ liking, topTotals }: Portrait): string {
  if (!topTotals) return t("result.served.sameWinners");
  const more = topTotals.liking.none - liking.none;
  const values = { seats: topTotals.comparison.onlyB.length, count: Math.abs(more) };
  return t(`result.served.leftOut.${more === 0 ? "same" : more > 0 ? "more" : "fewer"}`, values);
}

/** What seating the top totals instead would do, and how the rules bear on what a reader would take for plain sums. */
export function againstTopTotals(election: CountView, portrait: Portrait): string {
  return sentences(
    changeByTopTotals(portrait),
    averagesBlanks(election) && t("result.served.totalsAverage"),
    limitsSets(election) && t("result.served.totalsLimited"),
  );
}

export function WhoIsServed({ election, portrait }: { election: CountView; portrait: Portrait }): ReactNode {
  const { slug, state, summary } = election;
  const sets = [
    { label: t(`frame.members.${state}`), figures: portrait.liking },
    ...(portrait.topTotals ? [{ label: t("result.served.topTotalsLabel"), figures: portrait.topTotals.liking }] : []),
  ];
  return (
    <Section title={servedHeadline(portrait)} lead={againstTopTotals(election, portrait)}>
      <LikingChart summary={summary} sets={sets} />
      {slug && (
        <p className="font-semibold">
          <Link href={`/e/${slug}/voters`}>{t("result.served.blocsLink")}</Link>
        </p>
      )}
    </Section>
  );
}
