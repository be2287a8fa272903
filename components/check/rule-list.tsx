import type { ReactNode } from "react";
import { Details } from "@/components/ui/details.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import { t } from "@/lib/language/translate.ts";
import { describeRules, type RuleLine, type SignedRules, type Topic } from "@/lib/quality/describe-rules.ts";

/** Names are never cut short: a favourite could hide among "and 12 more". */
export function RuleWords({ topic, text, names = [], meaning, formula }: RuleLine): ReactNode {
  return (
    <>
      {text && <Name>{text}</Name>} {meaning}
      {formula && <Details summary={t("rulesPage.showFormula")}>{formula}</Details>}
      {names.length > 0 && topic !== "lot" && <NameList names={names} />}
      {names.length > 0 && topic === "lot" && (
        <Details summary={t("rulesPage.showLot")}>
          <ol className="list-decimal space-y-1 ps-12 text-sm">
            {names.map((name, place) => (
              <li key={place}>
                <Name>{name}</Name>
              </li>
            ))}
          </ol>
        </Details>
      )}
    </>
  );
}

/** How one contest's winners are chosen. `notes` say what a rule means for its ballots. */
export function RuleList({
  rules,
  notes,
}: {
  rules: SignedRules;
  notes?: Partial<Record<Topic, ReactNode>>;
}): ReactNode {
  const rows = describeRules(rules).map((line) => ({
    label: line.label,
    value: (
      <>
        <RuleWords {...line} /> {notes?.[line.topic]}
      </>
    ),
  }));
  return <SummaryList rows={rows} />;
}
