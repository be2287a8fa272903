import { counted } from "../../lib/ballots/wording.ts";
import type { ScoredSet } from "../../lib/package-api/results.ts";
import type { Fraction } from "../../lib/ballots/fraction.ts";
import { describeQuotas } from "../../lib/quality/quotas/wording.ts";
import type { Rules, WinnerSet } from "../../lib/quality/rules.ts";
import type { Naming } from "./naming.ts";

/** A longer fraction fills the screen, and is left to --json. */
const LONGEST_FRACTION = 70;

export type Fact = readonly [label: string, value: string | undefined];

function shortFraction({ n, d }: Fraction): string {
  return d === 1n ? String(n) : `${n}/${d}`;
}

function formulaInOneLine({ rule, delta, blank }: Rules): string {
  return `${rule}, delta ${shortFraction(delta)}, blanks count as ${blank === "average" ? "the candidate's average" : "the lowest score"}`;
}

/** A winner set and its Q for people, followed by any further facts. */
export function describeSet(
  rules: Rules,
  naming: Naming,
  set: WinnerSet,
  scored: ScoredSet,
  more: readonly Fact[] = [],
): string {
  const facts: Fact[] = [
    ["Quality (Q)", scored.q],
    ["Exactly", scored.qExact && scored.qExact.length <= LONGEST_FRACTION ? scored.qExact : undefined],
    ["Satisfaction", `${scored.satisfaction.toFixed(4)} a voter, where 1 is one winner given top marks`],
    ["Rules", formulaInOneLine(rules)],
    ["Excluded", rules.exclude.map(naming.forPeople).join("; ")],
    ["Quotas", describeQuotas(rules.quotas).join("; ")],
    ...more,
  ];
  return [
    `Winner set (${counted(set.length, "seat")}):`,
    ...set.map((winner) => `  ${naming.forPeople(winner)}${rules.require.includes(winner) ? " (required)" : ""}`),
    "",
    ...facts.filter(([, value]) => value).map(([label, value]) => `${`${label}:`.padEnd(14)}${value}`),
  ].join("\n");
}

export function statusFacts(status: "optimal" | "feasible", upperBound: string): Fact[] {
  return status === "optimal"
    ? [["Status", "optimal: it is proved that no set is better"]]
    : [
        ["Status", "feasible: not proved best"],
        ["Upper bound", upperBound],
      ];
}
