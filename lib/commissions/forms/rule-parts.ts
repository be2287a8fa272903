// The parts into which the forms cut a contest's rules. It runs in the browser too.
import type { Settings } from "../../elections/settings.ts";

/** A contest follows each part of the shared rules, or has its own. */
export const RULE_PARTS = {
  scale: ["scale"],
  blank: ["blank"],
  quotas: ["quotas"],
  quorum: ["eligible", "quorum"],
  lot: ["lot", "lotSeed"],
  signing: ["signaturesRequired", "signers"],
  method: ["rule", "delta", "weights", "solver"],
} as const satisfies Record<string, (keyof Settings)[]>;

export type RulePart = keyof typeof RULE_PARTS;
export type RuleSettings = Pick<Settings, (typeof RULE_PARTS)[RulePart][number]>;
export const PART_NAMES = Object.keys(RULE_PARTS) as RulePart[];

export function pickParts(rules: RuleSettings, parts: readonly RulePart[]): RuleSettings {
  const names = parts.flatMap((part) => RULE_PARTS[part]);
  return Object.fromEntries(names.flatMap((name) => (rules[name] === undefined ? [] : [[name, rules[name]]])));
}
