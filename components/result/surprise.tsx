import type { ReactNode } from "react";
import { likingInWords } from "@/components/candidates/support.ts";
import { formatQGap } from "@/components/ui/format-q.ts";
import { rich } from "@/components/ui/rich.tsx";
import { numberFormat, withMinusSign } from "@/lib/language/formats.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Name } from "@/components/ui/names.tsx";
import { RelianceChart } from "@/components/voters/reliance-chart.tsx";
import type { Reason, Surprise as Found } from "@/lib/analysis/electorate/surprise.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { averagesBlanks } from "@/lib/elections/views/rules-in-play.ts";
import { t } from "@/lib/language/translate.ts";
import { breachInWords } from "@/lib/quality/quotas/in-words.ts";
import { breachesOf } from "@/lib/quality/quotas/quota.ts";

/** Longer names would make a paragraph of a sentence. */
const LONGEST_NAME = 30;

interface SurpriseProps {
  election: CountView;
  surprise: Found;
}

interface ReasonProps<Kind extends Reason["kind"]> extends SurpriseProps {
  reason: Reason & { kind: Kind };
  winner: ReactNode;
  loser: ReactNode;
}

const b = (figure: ReactNode): ReactNode => <strong className="text-ink">{figure}</strong>;

function Proportionality({ election, surprise, reason, winner, loser }: ReasonProps<"proportionality">): ReactNode {
  const [own, rival] = [reason.reliance[surprise.winner], reason.reliance[surprise.loser]];
  if (own > rival) return rich("result.surprise.reliance", { b, winner, loser, own, rival, more: own - rival });
  return rich("result.surprise.points", { b, winner, loser, gap: formatQGap(election.record.q, surprise.swapped.q) });
}

function Blanks({ election: { summary }, reason, winner, loser }: ReasonProps<"blanks">): ReactNode {
  const { format } = numberFormat({ maximumFractionDigits: 1 });
  const [marked, counted] = [reason.marked, reason.counted].map((both) => both.map((points) => format(points)));
  return (
    <>
      {rich("result.surprise.blanks", {
        b,
        winner,
        loser,
        winnerMarked: marked[0],
        loserMarked: marked[1],
        winnerCounted: counted[0],
        loserCounted: counted[1],
      })}{" "}
      {rich(reason.isDecisive ? "result.surprise.blanksDecide" : "result.surprise.blanksDoNotDecide", {
        winner,
        loser,
      })}
      {summary.scale.min !== "0" && ` ${t("result.surprise.fromLowest", { score: withMinusSign(summary.scale.min) })}`}
    </>
  );
}

function Explanation(props: Omit<ReasonProps<never>, "reason">): ReactNode {
  const { election, surprise, winner, loser } = props;
  const { reason, swapped } = surprise;
  if (reason.kind === "proportionality") return <Proportionality {...props} reason={reason} />;
  if (reason.kind === "blanks") return <Blanks {...props} reason={reason} />;
  if (reason.kind !== "quota") return rich("result.surprise.lot", { winner, loser });
  const [breach] = breachesOf(election.rules.quotas, swapped.winnerSet);
  return rich("result.surprise.quota", { winner, loser, breach: <Name>{breachInWords(breach)}</Name> });
}

/** Answers the reader who has added up the scores, and found a loser ahead of a winner. */
export function Surprise({ election, surprise }: SurpriseProps): ReactNode {
  const { summary, candidates, state } = election;
  const { reason } = surprise;
  if (reason.kind === "beaten") return null;
  const pair = [surprise.winner, surprise.loser];
  // With no keys, as a sentence may name one twice.
  const nameOf = (candidate: number): ReactNode => <Name>{candidates[candidate].name}</Name>;
  const names = pair.map(nameOf);
  const areLong = pair.some((candidate) => candidates[candidate].name.length > LONGEST_NAME);
  const [winner, loser] = areLong ? ["A", "B"] : names;
  const counted = reason.kind === "blanks" ? "blanks" : summary.isApproval ? "approvals" : "points";
  const title = rich(`result.surprise.${areLong ? "unnamedTitle" : "title"}.${counted}`, { state, winner, loser });
  const lead = (
    <>
      {areLong && <>{rich("result.surprise.letters", { winner: names[0], loser: names[1] })} </>}
      <Explanation election={election} surprise={surprise} winner={winner} loser={loser} />
      {reason.kind !== "blanks" && averagesBlanks(election) && ` ${t("result.surprise.averages")}`}
    </>
  );
  return (
    <Section title={title} lead={lead}>
      {reason.kind === "proportionality" && reason.reliance[surprise.winner] > reason.reliance[surprise.loser] && (
        <RelianceChart
          title={t("result.surprise.chartTitle")}
          note={likingInWords(summary)}
          election={election}
          portrait={{ reliance: reason.reliance }}
          candidates={pair}
        />
      )}
    </Section>
  );
}
