import type { ReactNode } from "react";
import { likingInWords } from "@/components/candidates/support.ts";
import { RECORD_WORDS } from "@/components/frame/record-words.ts";
import { formatQGap } from "@/components/ui/format-q.ts";
import { formatCount, plural, withMinusSign } from "@/components/ui/format.ts";
import { numberFormat } from "@/lib/language/formats.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Name } from "@/components/ui/names.tsx";
import { RelianceChart } from "@/components/voters/reliance-chart.tsx";
import type { Reason, Surprise as Found } from "@/lib/analysis/electorate/surprise.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { averagesBlanks } from "@/lib/elections/views/rules-in-play.ts";
import { breachesOf } from "@/lib/quality/quotas/quota.ts";
import { describeBreach } from "@/lib/quality/quotas/wording.ts";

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

const Figure = ({ children }: { children: ReactNode }): ReactNode => <strong className="text-ink">{children}</strong>;

function Proportionality({ election, surprise, reason, winner, loser }: ReasonProps<"proportionality">): ReactNode {
  const [own, rival] = [reason.reliance[surprise.winner], reason.reliance[surprise.loser]];
  if (own > rival) {
    return (
      <>
        A seat counts for most with voters who have no other winner. Of the voters who like none of the other winners,{" "}
        <Figure>{formatCount(own)}</Figure> like{own === 1 && "s"} {winner} and <Figure>{formatCount(rival)}</Figure>{" "}
        like
        {rival === 1 && "s"} {loser}. So with {loser} in that seat, {plural(own - rival, "more voter")} would have no
        winner they like.
      </>
    );
  }
  return (
    <>
      Points count for most when they come from voters who would otherwise get little from the winners. With {loser} in
      place of {winner}, the set’s quality would be <Figure>{formatQGap(election.record.q, surprise.swapped.q)}</Figure>{" "}
      lower.
    </>
  );
}

function Blanks({ election: { summary }, reason, winner, loser }: ReasonProps<"blanks">): ReactNode {
  const { format } = numberFormat({ maximumFractionDigits: 1 });
  const [marked, counted] = [reason.marked, reason.counted].map((both) => both.map((points) => format(points)));
  return (
    <>
      Here a blank counts as the candidate’s average. As the ballots were marked, the points are {marked[0]} for{" "}
      {winner} and {marked[1]} for {loser}. With the blanks filled in, they are <Figure>{counted[0]}</Figure> and{" "}
      <Figure>{counted[1]}</Figure>.{" "}
      {reason.isDecisive ? (
        <>If blanks counted as the lowest score, {loser} would be the better choice for that seat.</>
      ) : (
        <>Even if blanks counted as the lowest score, {winner} would be the better choice for that seat.</>
      )}
      {summary.scale.min !== "0" &&
        ` Points are counted up from the lowest score, ${withMinusSign(summary.scale.min)}.`}
    </>
  );
}

function Explanation(props: Omit<ReasonProps<never>, "reason">): ReactNode {
  const { election, surprise, winner, loser } = props;
  const { reason, swapped } = surprise;
  if (reason.kind === "proportionality") return <Proportionality {...props} reason={reason} />;
  if (reason.kind === "blanks") return <Blanks {...props} reason={reason} />;
  const [breach] = breachesOf(election.rules.quotas, swapped.winnerSet);
  return reason.kind === "quota" ? (
    <>
      A quota decides it. The set with {loser} in place of {winner} <Name>{describeBreach(breach)}</Name>.
    </>
  ) : (
    <>
      The lot decides it. The set with {loser} in place of {winner} has the same quality, and {winner} is earlier in the
      lot.
    </>
  );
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
  const [one, another] = areLong ? ["one candidate", "another"] : names;
  const [winner, loser] = areLong ? ["the first", "the second"] : names;
  const { wins } = RECORD_WORDS[state];
  const title =
    reason.kind === "blanks" ? (
      <>
        Why {one} {wins}, though voters marked more points for {another}
      </>
    ) : (
      <>
        Why {one} {wins} with fewer {summary.isApproval ? "approvals" : "points"} than {another}
      </>
    );
  const lead = (
    <>
      {areLong && (
        <>
          The first is {names[0]}. The second is {names[1]}.{" "}
        </>
      )}
      <Explanation election={election} surprise={surprise} winner={winner} loser={loser} />
      {reason.kind !== "blanks" &&
        averagesBlanks(election) &&
        " The points count each blank as the candidate’s average."}
    </>
  );
  return (
    <Section title={title} lead={lead}>
      {reason.kind === "proportionality" && reason.reliance[surprise.winner] > reason.reliance[surprise.loser] && (
        <RelianceChart
          title="The voters who like each of the two, with that seat empty"
          note={likingInWords(summary)}
          election={election}
          portrait={{ reliance: reason.reliance }}
          candidates={pair}
        />
      )}
    </Section>
  );
}
