import type { ReactNode } from "react";
import { formatNumber, formatPercent } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { t } from "@/lib/language/translate.ts";
import { scaleInWords } from "@/lib/quality/describe-rules.ts";
import { ballotsPath } from "@/components/voters/ballots/ballot-search.ts";
import { averageScore, likedBy } from "@/lib/analysis/electorate/liking.ts";
import type { Portrait } from "@/lib/analysis/index.ts";
import { thinlyScored } from "@/lib/ballots/summary.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { ScoreChart } from "./score-chart.tsx";
import { likingInWords, supportFor } from "./support.ts";
import { sentences } from "@/lib/language/formats.ts";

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
    ? t("candidate.support.alone", { count: alone })
    : t("candidate.support.served", { count: liking - alone });
}

export function Scores(props: ScoresProps): ReactNode {
  const { election, candidate } = props;
  const { slug, summary, candidates, rules } = election;
  const { scoredBy, histogram } = summary.perCandidate[candidate];
  const [share, support] = supportFor(summary, candidate);
  const place = 1 + candidates.filter((_, other) => likedBy(summary, other) > likedBy(summary, candidate)).length;
  const standing = t(summary.isApproval ? "candidate.support.approvedPlace" : "candidate.support.likedPlace", {
    count: likedBy(summary, candidate),
    share: formatPercent(share),
    place,
    candidates: candidates.length,
  });
  const average = averageScore(summary, candidate);
  const topMarks = { candidate, is: "exactly", score: summary.scale.max } as const;
  return (
    <Section
      title={t("candidate.support.title")}
      lead={sentences(share > 0 ? standing : `${support}.`, relianceInWords(props))}
    >
      {thinlyScored(summary).includes(candidate) && (
        <Notice tone="warn" className="text-sm">
          <p>
            {t("candidate.support.fewScored", { count: scoredBy, voters: summary.voters })}{" "}
            {rich(
              rules.blank === "average" && scoredBy > 0
                ? "candidate.support.blanksAverage"
                : "candidate.support.blanksLowest",
              { link: (text) => <Link href={`/e/${slug}/rules`}>{text}</Link> },
            )}
          </p>
        </Notice>
      )}
      <ScoreChart summary={summary} candidate={candidate} />
      {!summary.isApproval && average !== null && (
        <p className="text-sm text-muted">
          {likingInWords(summary)}{" "}
          {t("candidate.support.average", { average: formatNumber(average, 1), scale: scaleInWords(summary.scale) })}
        </p>
      )}
      {histogram[summary.scale.steps] > 0 && (
        <p className="text-sm">
          <Link href={`${ballotsPath(election, { conditions: [topMarks], order: "commonest" })}#find`}>
            {t(summary.isApproval ? "candidate.support.approvingLink" : "candidate.support.topMarksLink")}
          </Link>
        </p>
      )}
    </Section>
  );
}
