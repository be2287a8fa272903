import type { ReactNode } from "react";
import { RECORD_WORDS } from "@/components/frame/record-words.ts";
import { formatCount, plural } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { LikingChart } from "@/components/voters/liking-chart.tsx";
import { roundShares } from "@/lib/analysis/electorate/shares.ts";
import type { Portrait } from "@/lib/analysis/index.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { averagesBlanks, limitsSets } from "@/lib/elections/views/rules-in-play.ts";

/** The rest of the chart's figure for those who like nobody. */
export function servedHeadline({ liking: { voters, none, one, several } }: Portrait): string {
  const served = 100 - roundShares([none, one, several], 100)[0];
  const share = served === 100 && none > 0 ? ">99" : served === 0 && none < voters ? "<1" : served;
  return `${share}% of voters get someone they like`;
}

/** How the rules bear on the top totals, which a reader would otherwise take for plain sums. */
export function topTotalsTerms(election: CountView): string {
  const blanks = averagesBlanks(election) ? " These totals count each blank as the candidate’s average." : "";
  return blanks + (limitsSets(election) ? " The rules on who may have a seat apply to the totals too." : "");
}

/** What seating the top totals instead would do, in a sentence. */
export function againstTopTotals({ liking, topTotals }: Portrait): string {
  if (!topTotals) return "Simply seating the highest totals would give the same winners here.";
  const more = topTotals.liking.none - liking.none;
  const leftOut =
    more === 0
      ? "leave just as many voters"
      : `leave ${formatCount(Math.abs(more))} ${more > 0 ? "more" : "fewer"} ${Math.abs(more) === 1 ? "voter" : "voters"}`;
  return `Simply seating the highest totals would change ${plural(topTotals.comparison.onlyB.length, "seat")}, and ${leftOut} with no winner they like.`;
}

export function WhoIsServed({ election, portrait }: { election: CountView; portrait: Portrait }): ReactNode {
  const { slug, state, summary } = election;
  const sets = [
    { label: RECORD_WORDS[state].members, figures: portrait.liking },
    ...(portrait.topTotals ? [{ label: "The highest totals", figures: portrait.topTotals.liking }] : []),
  ];
  return (
    <Section title={servedHeadline(portrait)} lead={againstTopTotals(portrait) + topTotalsTerms(election)}>
      <LikingChart summary={summary} sets={sets} />
      {slug && (
        <p className="font-semibold">
          <Link href={`/e/${slug}/voters`}>See the blocs of voters, and whom each likes</Link>
        </p>
      )}
    </Section>
  );
}
