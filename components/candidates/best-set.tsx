import type { ReactNode } from "react";
import { RECORD_WORDS } from "@/components/frame/record-words.ts";
import { SeatChanges } from "@/components/propose/seat-changes.tsx";
import { ExactQ } from "@/components/ui/exact-q.tsx";
import { ButtonRow, LinkButton } from "@/components/ui/button.tsx";
import { formatQGap, qFormatter, qGap } from "@/components/ui/format-q.ts";
import { Link } from "@/components/ui/link.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import type { BestWithCandidate } from "@/lib/elections/views/candidate-best.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { isPending } from "./answer.ts";
import { FoldedNames } from "../ui/folded-names.tsx";
import { buildPath, comparePath, linkedNames } from "../frame/links.ts";

interface BestSetProps {
  election: ElectionView;
  candidate: number;
  best: BestWithCandidate;
}

/** The best known set that holds a candidate, beside the record. */
export function BestSet(props: BestSetProps): ReactNode {
  const { election, best } = props;
  const { slug, state, record } = election;
  const isRecord = best.versusRecord === "is-record";
  const format = qFormatter([best.q, record.q]);
  return (
    <>
      <SummaryList
        rows={[
          { label: "The set", value: <FoldedNames names={linkedNames(election, best.winnerSet)} /> },
          !isRecord && {
            label: "What would change",
            value: <SeatChanges election={election} winners={best.winnerSet} />,
          },
          {
            label: "Quality (Q)",
            value: isRecord
              ? format(best.q)
              : `${format(best.q)}, against ${format(record.q)} for ${RECORD_WORDS[state].set}`,
          },
          { label: "Is it proved best?", value: proofText(props) },
          best.submissionId !== null && {
            label: "Submitted",
            value: <Link href={`/e/${slug}/submissions/${best.submissionId}`}>Submission {best.submissionId}</Link>,
          },
        ]}
      />
      <ButtonRow>
        <LinkButton variant="secondary" href={`${buildPath(election, best.winnerSet)}&pin=${best.candidate.id}`}>
          Try changes to this set
        </LinkButton>
        {isRecord ? (
          <Link href={`/e/${slug}/why`}>See whom this set serves</Link>
        ) : (
          <Link href={comparePath(election, record.winnerSet, best.winnerSet)}>See who would gain and lose</Link>
        )}
      </ButtonRow>
      <ExactQ q={best.q} qExact={best.qExact} />
    </>
  );
}

function proofText({ election, candidate, best }: BestSetProps): string {
  if (best.status === "optimal") return "Yes. The solver has ruled out every other set that holds them.";
  if (isPending(election, candidate, best)) {
    return "Not yet. The solver’s full search for this candidate is still to come.";
  }
  const room = qGap(best.upperBound, best.q) > 0 ? formatQGap(best.upperBound, best.q, { roundUp: true }) : null;
  const limit = room ? ` Another set with them could be better, by ${room} at most.` : "";
  return `No. The solver has not finished a search for them.${limit}`;
}
