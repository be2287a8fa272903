import type { ReactNode } from "react";
import { comparePath } from "@/components/frame/links.ts";
import { SeatChanges } from "@/components/propose/seat-changes.tsx";
import { formatPercent } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { rich } from "@/components/ui/rich.tsx";
import type { Margins } from "@/lib/analysis/margins/margins.ts";
import type { CountView } from "@/lib/elections/views/count-view.ts";
import { t } from "@/lib/language/translate.ts";

interface ClosenessProps {
  election: CountView;
  margins: Omit<Margins, "upset">;
}

/** For a commission that wonders whether to recount, this belongs beside the winners. */
export function ThinMargin({ election, margins: { isThin, ballotsToChange } }: ClosenessProps): ReactNode {
  if (!isThin || !ballotsToChange) return null;
  return (
    <Notice tone="warn" title={t("result.close.thinTitle")} className="text-sm">
      <p>
        {rich("result.close.thin", {
          count: ballotsToChange.enough,
          ballots: election.summary.voters,
          link: (text) => <a href="#how-close">{text}</a>,
        })}
      </p>
    </Notice>
  );
}

export function Closeness({ election, margins }: ClosenessProps): ReactNode {
  const { runnerUp, ballotsToChange, holdsAverages } = margins;
  if (!runnerUp || !ballotsToChange) return null;
  const { atLeast, enough } = ballotsToChange;
  const { voters } = election.summary;
  const floor =
    atLeast === enough
      ? enough > 1 && t("result.close.noFewer")
      : atLeast > 1
        ? t("result.close.noFewerThan", { count: atLeast })
        : t("result.close.perhapsFewer");
  return (
    <Section
      id="how-close"
      title={t("result.close.title")}
      lead={
        <>
          {rich(enough <= voters ? "result.close.enoughWithShare" : "result.close.enough", {
            count: enough,
            share: formatPercent(enough / voters, 1),
            b: (text) => <strong className="text-ink">{text}</strong>,
          })}{" "}
          {floor}
        </>
      }
    >
      <div className="space-y-2">
        <h3 className="text-base">
          {t(runnerUp.status === "optimal" ? "result.close.nextBest" : "result.close.nextBestFound")}
        </h3>
        <SeatChanges election={election} winners={runnerUp.winners} />
        {election.slug && (
          <p className="text-sm">
            <Link href={comparePath(election, election.record.winnerSet, runnerUp.winners)}>
              {t("result.close.compareLink")}
            </Link>
          </p>
        )}
      </div>
      {holdsAverages && <p className="max-w-measure text-sm text-muted">{t("result.close.holdsAverages")}</p>}
    </Section>
  );
}
