import type { ReactNode } from "react";
import { linkedNames } from "@/components/frame/links.ts";
import { formatPercent } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import type { QuotaOutcome } from "@/lib/elections/views/variants.ts";
import { t } from "@/lib/language/translate.ts";
import { quotasInWords } from "@/lib/quality/quotas/in-words.ts";

/** The quotas, who would have won without them, and what they cost the voters. */
export function QuotaEffect({
  election,
  outcome,
}: {
  election: ElectionView;
  outcome: QuotaOutcome | null;
}): ReactNode {
  const lead = rich("result.quotas.lead", { quotas: <Name>{quotasInWords(election.rules.quotas)}</Name> });
  if (!outcome) {
    return (
      <Section
        title={t("result.quotas.title")}
        lead={
          <>
            {lead} {t("result.quotas.pending")}
          </>
        }
      />
    );
  }
  const { effect, isProved } = outcome;
  const caveat = !isProved && ` ${t("result.quotas.unproved")}`;
  if (effect.seated.length === 0) {
    return (
      <Section
        title={t("result.quotas.noChangeTitle")}
        lead={
          <>
            {lead} {t("result.quotas.sameWinners")}
            {caveat}
          </>
        }
      />
    );
  }
  const names = (set: readonly number[]): ReactNode => <NameList names={linkedNames(election, set)} />;
  const cost = t("result.quotas.cost", {
    better: effect.votersWorseOff,
    worse: effect.votersBetterOff,
    share: formatPercent(effect.shareLost, 1),
  });
  return (
    <Section
      title={t("result.quotas.changeTitle", { count: effect.seated.length })}
      lead={
        <>
          {lead}
          {caveat}
        </>
      }
    >
      <SummaryList
        rows={[
          { label: t("result.quotas.seatedLabel"), value: names(effect.seated) },
          { label: t("result.quotas.unseatedLabel"), value: names(effect.unseated) },
          { label: t("result.quotas.costLabel"), value: cost },
        ]}
      />
      <p className="text-sm">
        <Link href={`/e/${election.slug}/sensitivity`}>{t("result.quotas.whatIfLink")}</Link>
      </p>
    </Section>
  );
}
