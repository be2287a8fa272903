import type { ReactNode } from "react";
import { formatCount, formatNumber, ordinal, plural } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { scaleInWords } from "@/lib/quality/describe-rules.ts";
import { ballotsPath } from "@/components/voters/ballots/ballot-search.ts";
import { averageScore, likedBy } from "@/lib/analysis/electorate/liking.ts";
import type { Portrait } from "@/lib/analysis/index.ts";
import { thinlyScored } from "@/lib/ballots/summary.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { ScoreChart } from "./score-chart.tsx";
import { likingInWords, supportFor } from "./support.ts";

interface ScoresProps {
  election: ElectionView;
  candidate: number;
  portrait: Portrait | null;
}

/** What a seat for them is worth: how many of those who like them have another winner. */
function relianceInWords({ election: { summary, record }, candidate, portrait }: ScoresProps): string {
  const liking = likedBy(summary, candidate);
  if (!portrait || liking === 0) return "";
  const alone = portrait.reliance[candidate];
  return record.winnerSet.includes(candidate)
    ? ` Of those voters, ${formatCount(alone)} ${alone === 1 ? "likes" : "like"} no other winner.`
    : ` Of those voters, ${formatCount(liking - alone)} already ${liking - alone === 1 ? "has" : "have"} a winner they like.`;
}

export function Scores(props: ScoresProps): ReactNode {
  const { election, candidate } = props;
  const { slug, summary, candidates, rules } = election;
  const { scoredBy, histogram } = summary.perCandidate[candidate];
  const [share, support] = supportFor(summary, candidate);
  const place = 1 + candidates.filter((_, other) => likedBy(summary, other) > likedBy(summary, candidate)).length;
  const standing = share > 0 ? `, which is ${ordinal(place)} of the ${formatCount(candidates.length)} candidates` : "";
  const average = averageScore(summary, candidate);
  const topMarks = { candidate, is: "exactly", score: summary.scale.max } as const;
  return (
    <Section title="Their support" lead={`${support}${standing}.${relianceInWords(props)}`}>
      {thinlyScored(summary).includes(candidate) && (
        <Notice tone="warn" className="text-sm">
          <p>
            {scoredBy === 0 ? "Nobody" : `Only ${plural(scoredBy, "voter")} of ${formatCount(summary.voters)}`} scored
            them. By <Link href={`/e/${slug}/rules`}>this election’s rules</Link>{" "}
            {rules.blank === "average" && scoredBy > 0
              ? "a blank counts as their average, so those few voters speak for everyone."
              : "each of their blanks counts as the lowest score."}
          </p>
        </Notice>
      )}
      <ScoreChart summary={summary} candidate={candidate} />
      {!summary.isApproval && average !== null && (
        <p className="text-sm text-muted">
          {likingInWords(summary)} Their average score is {formatNumber(average, 1)}, on a scale of{" "}
          {scaleInWords(summary.scale)}.
        </p>
      )}
      {histogram[summary.scale.steps] > 0 && (
        <p className="text-sm">
          <Link href={`${ballotsPath(election, { conditions: [topMarks], order: "commonest" })}#find`}>
            See the ballots that {summary.isApproval ? "approve them" : "give them top marks"}
          </Link>
        </p>
      )}
    </Section>
  );
}
