import type { ReactNode } from "react";
import { Meter } from "@/components/charts/meter.tsx";
import { comparePath } from "@/components/frame/links.ts";
import { formatPercent } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { Panel } from "@/components/ui/panel.tsx";
import { rich } from "@/components/ui/rich.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import type { Prospect } from "@/lib/elections/views/prospect.ts";
import { t } from "@/lib/language/translate.ts";
import { headroom } from "./headroom.ts";
import { prospectInWords } from "./prospect-words.ts";

interface ProofProps {
  election: ElectionView;
  prospect: Prospect;
}

export function ProofPanel(props: ProofProps): ReactNode {
  const { question, answer } = prospectInWords(props.election, props.prospect);
  return (
    <Panel
      question={question}
      answer={<span className={props.prospect.verdict === "proved" ? "text-good" : undefined}>{answer}</span>}
    >
      <Reasons {...props} />
    </Panel>
  );
}

function Reasons({ election, prospect: { verdict, challengers } }: ProofProps): ReactNode {
  const { slug, state, rules, record, upperBound } = election;
  if (verdict === "proved") {
    return <p>{rich("result.proof.proved", { link: (text) => <Link href={`/e/${slug}/verify`}>{text}</Link> })}</p>;
  }
  if (verdict === "ruled-out") {
    return (
      <p>{rich("result.proof.ruledOut", { link: (text) => <Link href={`/e/${slug}/candidates`}>{text}</Link> })}</p>
    );
  }
  if (verdict === "beatable") {
    return (
      <p>
        {rich("result.proof.beatable", {
          state,
          link: (text) => <Link href={comparePath(election, record.winnerSet, challengers[0].winnerSet)}>{text}</Link>,
        })}
      </p>
    );
  }
  const gain = headroom(rules.rule, record.q, upperBound);
  return (
    <>
      <p>{gain ? rich("result.proof.headroom", { gain }) : t("result.proof.unchecked")}</p>
      {election.solver === "greedy" ? (
        <p className="text-muted">{t("result.proof.quickTry")}</p>
      ) : (
        <SolverProgress search={election.search} />
      )}
    </>
  );
}

function SolverProgress({ search }: Pick<ElectionView, "search">): ReactNode {
  const { phase, stopCode, settledShare } = search;
  const doing = {
    waiting: t("result.proof.waiting"),
    searching: t("result.proof.searching", { share: formatPercent(settledShare) }),
    checking: t("result.proof.checking"),
    stopped: stopCode ? t(`solver.stopped.${stopCode}`) : t("result.proof.stopped"),
    proved: "",
  };
  return (
    <>
      <p className="text-muted">{doing[phase]}</p>
      {phase === "searching" && <Meter share={settledShare} />}
    </>
  );
}
