import type { ReactNode } from "react";
import { Meter } from "@/components/charts/meter.tsx";
import { comparePath } from "@/components/frame/links.ts";
import { formatPercent } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { Panel } from "@/components/ui/panel.tsx";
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
    return (
      <p>
        A separate checker has accepted the proof that no other set beats this one.{" "}
        <Link href={`/e/${slug}/verify`}>Check the proof yourself</Link>.
      </p>
    );
  }
  if (verdict === "ruled-out") {
    return (
      <p>
        The site has proved, for <Link href={`/e/${slug}/candidates`}>each other candidate</Link>, that no set with them
        is better. Those proofs are not kept, so they do not count as “proved best” on a certificate.
      </p>
    );
  }
  if (verdict === "beatable") {
    return (
      <p>
        A set counts only if someone submits it by the deadline.{state === "open" && " Anyone may."}{" "}
        <Link href={comparePath(election, record.winnerSet, challengers[0].winnerSet)}>Compare the two sets</Link>.
      </p>
    );
  }
  const gain = headroom(rules.rule, record.q, upperBound);
  return (
    <>
      {gain ? (
        <p>
          No proof has been accepted. By the solver’s reckoning, another set could gain at most <strong>{gain}</strong>{" "}
          of quality.
        </p>
      ) : (
        <p>By the solver’s reckoning no set scores higher, but no proof of that has been checked.</p>
      )}
      {election.solver === "greedy" ? (
        <p className="text-muted">In this election the site’s solver only makes a quick first try.</p>
      ) : (
        <SolverProgress search={election.search} />
      )}
    </>
  );
}

function SolverProgress({ search }: Pick<ElectionView, "search">): ReactNode {
  const { phase, stopCode, settledShare } = search;
  const doing = {
    waiting: "The solver is waiting for its turn.",
    searching: `The solver is searching. It has settled ${formatPercent(settledShare)} of all possible sets.`,
    checking: "The solver has finished, and its proof is being checked.",
    stopped: stopCode ? t(`solver.stopped.${stopCode}`) : "The solver has stopped without a proof.",
    proved: "",
  };
  return (
    <>
      <p className="text-muted">{doing[phase]}</p>
      {phase === "searching" && <Meter share={settledShare} />}
    </>
  );
}
