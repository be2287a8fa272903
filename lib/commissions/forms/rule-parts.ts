// The parts into which the forms cut a contest's rules. It runs in the browser too.
import type { SolverName } from "../../elections/settings.ts";
import type { BlankPolicy, QuotaOption, RuleName } from "../../quality/rules.ts";

export interface RuleSettings {
  scale?: string;
  blank?: BlankPolicy;
  quotas?: QuotaOption[];
  lot?: string[];
  lotSeed?: string;
  signaturesRequired?: number;
  signers?: { name: string; publicKey: string }[];
  rule?: RuleName;
  delta?: string;
  weights?: string;
  solver?: SolverName;
}

/** A contest follows each part of the shared rules, or has its own. */
export const RULE_PARTS = {
  scale: ["scale"],
  blank: ["blank"],
  quotas: ["quotas"],
  lot: ["lot", "lotSeed"],
  signing: ["signaturesRequired", "signers"],
  method: ["rule", "delta", "weights", "solver"],
} as const satisfies Record<string, (keyof RuleSettings)[]>;

export type RulePart = keyof typeof RULE_PARTS;
export const PART_NAMES = Object.keys(RULE_PARTS) as RulePart[];

export function pickParts(rules: RuleSettings, parts: readonly RulePart[]): RuleSettings {
  const names = parts.flatMap((part) => RULE_PARTS[part]);
  return Object.fromEntries(names.flatMap((name) => (rules[name] === undefined ? [] : [[name, rules[name]]])));
}
