import type { ReactNode } from "react";
import { formatCount } from "@/components/ui/format.ts";
import { Name, NameList } from "@/components/ui/names.tsx";
import { fractionInWords, scaleInWords } from "@/components/ui/plain-words.ts";
import type { SummaryRow } from "@/components/ui/summary-list.tsx";
import type { RulePart, RuleSettings } from "@/lib/commissions/forms/rule-parts.ts";
import { describeQuota } from "@/lib/quality/quotas/wording.ts";
import { DEFAULT_BLANK } from "@/lib/quality/rules.ts";
import { BLANKS, DELTAS, RULES, SCALES, SOLVERS } from "./wording.ts";

const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1);

function lotInWords({ lot, lotSeed }: RuleSettings): ReactNode {
  if (lotSeed) {
    return (
      <>
        By lot, from the number “<Name>{lotSeed}</Name>”
      </>
    );
  }
  if (!lot) return "By the order in which the candidates are listed";
  return (
    <>
      By the order drawn: <NameList names={lot} layout="inline" />
    </>
  );
}

function signingInWords({ signaturesRequired = 0, signers }: RuleSettings): ReactNode {
  if (signaturesRequired === 0) return "None needed: certified at the deadline";
  return (
    <>
      {formatCount(signaturesRequired)} needed, from{" "}
      {signers ? <NameList names={signers.map(({ name }) => name)} layout="inline" /> : "the members who have a key"}
    </>
  );
}

function methodInWords({ rule = "harmonic", weights, solver = "auto", ...rest }: RuleSettings): string {
  const delta = fractionInWords(rest.delta ?? "1/2");
  const sharing = delta === "1/2" || delta === "1" ? DELTAS[delta].label : `With Δ = ${delta}`;
  const counting = RULES[rule].label + (weights ? `: ${weights}` : "");
  return `${counting}. Seats are shared ${sharing[0].toLowerCase()}${sharing.slice(1)}. ${SOLVERS[solver].label}.`;
}

const ROWS: Record<RulePart, (rules: RuleSettings) => SummaryRow> = {
  scale: ({ scale = "" }) => ({
    label: "Scores",
    value: scale === "0..1" ? SCALES[scale].label : `From ${scaleInWords(scale)}`,
  }),
  blank: ({ blank = DEFAULT_BLANK }) => ({ label: "A blank counts as", value: BLANKS[blank].label }),
  quotas: ({ quotas = [] }) => ({
    label: "Quotas",
    value:
      quotas.length === 0
        ? "None"
        : quotas.map((quota, at) => (
            <p key={at}>
              <Name>{capitalized(describeQuota(quota))}</Name>
            </p>
          )),
  }),
  lot: (rules) => ({ label: "Ties", value: lotInWords(rules) }),
  signing: (rules) => ({ label: "Signatures", value: signingInWords(rules) }),
  method: (rules) => ({ label: "Counting rule", value: methodInWords(rules) }),
};

/** Parts of the rules in plain words, for a review. */
export function ruleRows(rules: RuleSettings, parts: readonly RulePart[]): SummaryRow[] {
  return parts.map((part) => ROWS[part](rules));
}
