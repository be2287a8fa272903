import type { ReactNode } from "react";
import { formatCount } from "@/components/ui/format.ts";
import { Section } from "@/components/ui/headings.tsx";
import { Name } from "@/components/ui/names.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { SummaryList } from "@/components/ui/summary-list.tsx";
import type { Inputs } from "@/lib/audit/turnout.ts";
import { catalogue } from "@/lib/language/catalogue.ts";
import { t, type MessageKey } from "@/lib/language/translate.ts";
import { FORMAT_NAMES, type FormatId } from "@/lib/readers/read-report.ts";

/** A product's name is the same in every language. A later release may sign a code that this one has no words for. */
function wordsFor(group: "formats" | "reasons" | "answers", code: string): string {
  if (Object.hasOwn(catalogue().rulesPage.inputs[group], code))
    return t(`rulesPage.inputs.${group}.${code}` as MessageKey);
  return group === "formats" && Object.hasOwn(FORMAT_NAMES, code) ? FORMAT_NAMES[code as FormatId] : code;
}

function list(items: readonly ReactNode[], otherwise: string): ReactNode {
  if (items.length === 0) return otherwise;
  return (
    <ul className="space-y-1">
      {items.map((item, at) => (
        <li key={at}>{item}</li>
      ))}
    </ul>
  );
}

function source({ format, ballots, sha256 }: Inputs["sources"][number]): ReactNode {
  return (
    <>
      {wordsFor("formats", format)}: {t("common.ballots", { count: ballots })}
      {sha256 && (
        <code className="block text-xs text-muted" dir="ltr">
          SHA-256 {sha256}
        </code>
      )}
    </>
  );
}

function leftOutLine({ name, ballots }: Inputs["leftOut"][number]): ReactNode {
  if (name === null) return t("rulesPage.inputs.otherNames", { count: ballots });
  return rich("rulesPage.inputs.leftOut", { name: <Name>{name}</Name>, count: ballots });
}

/** Without published ballots, nothing is said of any votes. */
export function CountInputs({ inputs, hasBallots = true }: { inputs: Inputs; hasBallots?: boolean }): ReactNode {
  const { sources, skipped, answers, leftOut } = inputs;
  const none = sources.some(({ format }) => format === "unrecorded")
    ? t("rulesPage.inputs.unrecorded")
    : t("rulesPage.inputs.none");
  const skips = skipped.map(
    ({ code, count }) => `${t("rulesPage.inputs.rows", { count })} (${wordsFor("reasons", code)})`,
  );
  const said = answers.map(({ code, count }) => `${wordsFor("answers", code)}: ${formatCount(count)}`);
  return (
    <Section id="inputs" title={t("rulesPage.inputs.heading")} lead={t("rulesPage.inputs.lead")}>
      <SummaryList
        rows={[
          { label: t("rulesPage.inputs.sourcesLabel"), value: list(sources.map(source), none) },
          { label: t("rulesPage.inputs.skippedLabel"), value: list(skips, none) },
          hasBallots && { label: t("rulesPage.inputs.leftOutLabel"), value: list(leftOut.map(leftOutLine), none) },
          { label: t("rulesPage.inputs.answersLabel"), value: list(said, none) },
        ]}
      />
    </Section>
  );
}
