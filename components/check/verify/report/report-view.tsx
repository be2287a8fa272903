import type { ReactNode } from "react";
import { RankingTable } from "@/components/result/ranking.tsx";
import { formatQ } from "@/components/ui/format-q.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import type { Report } from "@/lib/audit/run/report.ts";
import { t } from "@/lib/language/translate.ts";
import { CheckList, Failures } from "./check-list.tsx";
import { RuleList } from "../../rule-list.tsx";
import { Notes, Verdict, type Answer } from "./verdict.tsx";

function resultAnswer({ ok, final, state }: Report): Answer {
  if (!ok) return { title: t("check.verdict.failed"), tone: "bad" };
  if (final) return { title: t("check.verdict.final"), tone: "good" };
  if (state === "void") return { title: t("check.verdict.void"), tone: "warn" };
  return { title: t("check.verdict.notFinal"), tone: "warn", isPending: true };
}

export function ReportView({ report }: { report: Report }): ReactNode {
  const { ok, state, election, rules } = report;
  const result = ok && state !== "void" ? report.result : null;
  return (
    <section aria-labelledby="verdict" className="max-w-3xl space-y-6">
      <Verdict report={report} result={resultAnswer(report)}>
        <Failures checks={report.checks.filter(({ id }) => id !== "receipt")} />
        {ok && !report.keyPinned && <p>{t("check.report.noKey")}</p>}
      </Verdict>
      <SummaryList
        rows={[
          { label: t("check.report.electionLabel"), value: <Name>{election.title}</Name> },
          { label: t("check.report.addressLabel"), value: <bdi>{`${election.origin}/e/${election.slug}`}</bdi> },
          result && {
            label: state === "open" ? t("check.report.recordLabel") : t("check.report.winnersLabel"),
            value: <NameList names={result.winners} />,
          },
          result && {
            label: t("check.report.qualityLabel"),
            value: t(`check.report.quality.${result.status}`, { quality: formatQ(result.q) }),
          },
        ]}
      />
      {result?.order && result.successors && (
        <RankingTable ranking={{ order: result.order, successors: result.successors, terms: result.terms }} />
      )}
      <Notes notes={report.notes} />
      <h3>{t("check.report.rulesHeading")}</h3>
      <RuleList rules={rules} />
      <h3>{t("check.report.checksHeading")}</h3>
      <CheckList report={report} />
    </section>
  );
}
