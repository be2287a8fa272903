import type { ReactNode } from "react";
import { formatCount, formatPercent } from "@/components/ui/format.ts";
import { Link } from "@/components/ui/link.tsx";
import { Panel } from "@/components/ui/panel.tsx";
import type { ContestView } from "@/lib/announcements/view.ts";
import { ballotsNeeded } from "@/lib/audit/turnout.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import { sentences } from "@/lib/language/formats.ts";

type Turnout = NonNullable<ContestView["turnout"]>;

/** The four figures, each as a sentence, and whether they meet the quorum. */
export function turnoutInWords({ eligible, cast, blank, spoilt }: Turnout, quorum: ContestView["quorum"]): string {
  const needed = ballotsNeeded(quorum, eligible);
  return sentences(
    eligible !== null && t("result.turnout.eligible", { count: eligible }),
    t("result.turnout.cast", { count: cast }),
    blank !== undefined && t("result.turnout.blank", { count: blank }),
    t("result.turnout.spoilt", { count: spoilt }),
    quorum !== undefined && cast >= needed && t("result.turnout.quorate", { count: needed }),
    cast < needed && t("result.turnout.inquorate", { count: needed }),
    cast === 0 && needed === 0 && t("result.turnout.noBallots"),
  );
}

export function TurnoutPanel({ election: { slug, manifest } }: { election: ElectionView }): ReactNode {
  const { turnout, quorum, inputs } = manifest;
  if (!turnout) return null;
  const { cast, eligible } = turnout;
  return (
    <Panel
      question={t("result.turnout.question")}
      answer={eligible ? `${formatCount(cast)} (${formatPercent(cast / eligible)})` : formatCount(cast)}
    >
      <p>{turnoutInWords(turnout, quorum)}</p>
      {inputs?.leftOut.some(({ name }) => name !== null) && (
        <p className="font-semibold">{t("result.turnout.leftOut")}</p>
      )}
      <p>
        <Link href={`/e/${slug}/rules#inputs`}>{t("result.turnout.inputsLink")}</Link>
      </p>
    </Panel>
  );
}
