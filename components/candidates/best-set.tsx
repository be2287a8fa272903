import type { ReactNode } from "react";
import { SeatChanges } from "@/components/propose/seat-changes.tsx";
import { ExactQ } from "@/components/ui/exact-q.tsx";
import { ButtonRow, LinkButton } from "@/components/ui/button.tsx";
import { formatQGap, qFormatter, qGap } from "@/components/ui/format-q.ts";
import { Link } from "@/components/ui/link.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import type { BestWithCandidate } from "@/lib/elections/views/candidate-best.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import { isPending } from "./answer.ts";
import { FoldedNames } from "../ui/folded-names.tsx";
import { buildPath, comparePath, linkedNames } from "../frame/links.ts";
import { sentences } from "@/lib/language/formats.ts";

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
          { label: t("candidate.best.setLabel"), value: <FoldedNames names={linkedNames(election, best.winnerSet)} /> },
          !isRecord && {
            label: t("candidate.best.changesLabel"),
            value: <SeatChanges election={election} winners={best.winnerSet} />,
          },
          {
            label: t("candidate.best.qualityLabel"),
            value: isRecord
              ? format(best.q)
              : t("candidate.best.against", { state, q: format(best.q), record: format(record.q) }),
          },
          { label: t("candidate.best.provedLabel"), value: proofText(props) },
          best.submissionId !== null && {
            label: t("candidate.best.submittedLabel"),
            value: (
              <Link href={`/e/${slug}/submissions/${best.submissionId}`}>
                {t("candidate.best.submissionLink", { id: best.submissionId })}
              </Link>
            ),
          },
        ]}
      />
      <ButtonRow>
        <LinkButton variant="secondary" href={`${buildPath(election, best.winnerSet)}&pin=${best.candidate.id}`}>
          {t("candidate.best.tryButton")}
        </LinkButton>
        {isRecord ? (
          <Link href={`/e/${slug}/why`}>{t("candidate.best.servesLink")}</Link>
        ) : (
          <Link href={comparePath(election, record.winnerSet, best.winnerSet)}>{t("candidate.best.compareLink")}</Link>
        )}
      </ButtonRow>
      <ExactQ q={best.q} qExact={best.qExact} />
    </>
  );
}

function proofText({ election, candidate, best }: BestSetProps): string {
  if (best.status === "optimal") return t("candidate.best.proved");
  if (isPending(election, candidate, best)) {
    return t("candidate.best.pending");
  }
  const room = qGap(best.upperBound, best.q) > 0 ? formatQGap(best.upperBound, best.q, { roundUp: true }) : null;
  return sentences(t("candidate.best.unfinished"), room && t("candidate.best.room", { gap: room }));
}
