import type { ReactNode } from "react";
import { RankingTable } from "@/components/result/ranking.tsx";
import { formatQ } from "@/components/ui/format-q.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import type { Report } from "@/lib/audit/verify/report.ts";
import { CheckList, Failures } from "./check-list.tsx";
import { RuleList } from "../../rule-list.tsx";
import { Notes, Verdict, type Answer } from "./verdict.tsx";

function resultAnswer({ ok, final, state }: Report): Answer {
  if (!ok) return { title: "A check failed", tone: "bad" };
  if (final) return { title: "The result checks out", tone: "good" };
  if (state === "void") return { title: "This election is void", tone: "warn" };
  return { title: "The result is not final yet", tone: "warn", isPending: true };
}

export function ReportView({ report }: { report: Report }): ReactNode {
  const { ok, state, election, rules } = report;
  const result = ok && state !== "void" ? report.result : null;
  return (
    <section aria-labelledby="verdict" className="max-w-3xl space-y-6">
      <Verdict report={report} result={resultAnswer(report)}>
        <Failures checks={report.checks.filter(({ id }) => id !== "receipt")} />
        {ok && !report.keyPinned && (
          <p>
            You did not give the site’s key, so this does not show who made the audit file. Compare the key in check 1
            with the one in the commission’s own notice.
          </p>
        )}
      </Verdict>
      <SummaryList
        rows={[
          { label: "Election", value: <Name>{election.title}</Name> },
          { label: "Address", value: `${election.origin}/e/${election.slug}` },
          result && {
            label: state === "open" ? "Record so far" : "Winners",
            value: <NameList names={result.winners} />,
          },
          result && {
            label: "Quality (Q)",
            value: `${formatQ(result.q)}, ${result.status === "optimal" ? "proved best" : "the best submitted, but not proved best"} under the rules below`,
          },
        ]}
      />
      {result?.order && result.successors && (
        <RankingTable ranking={{ order: result.order, successors: result.successors, terms: result.terms }} />
      )}
      <Notes notes={report.notes} />
      <h3>The rules</h3>
      <RuleList rules={rules} />
      <h3>Checks</h3>
      <CheckList report={report} />
    </section>
  );
}
