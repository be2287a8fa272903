// What the forms say about each choice.
import { t } from "@/lib/language/translate.ts";
import { RULE_NAMES } from "@/lib/quality/rules.ts";

export const SCALES = {
  "0..5": { label: "From 0 to 5", hint: "Like stars. Most voters know it." },
  "0..9": { label: "From 0 to 9" },
  "0..10": { label: "From 0 to 10" },
  "0..1": { label: "A tick or none", hint: "Voters tick everyone whom they approve of." },
  other: { label: "Another scale" },
};

export const BLANKS = {
  lowest: { label: "The lowest score", hint: "A candidate gets nothing from a voter who did not score them." },
  average: {
    label: "The candidate’s average",
    hint: "A voter with no opinion leaves it to those who did score that candidate. Someone whom few voters know can win on those few.",
  },
};

export function ruleChoices(): { value: string; label: string; hint: string }[] {
  return RULE_NAMES.map((value) => ({ value, label: t(`rules.names.${value}`), hint: t(`rules.meanings.${value}`) }));
}

export const DELTAS = {
  "1/2": {
    label: "Evenly, like Sainte-Laguë (Δ = 1/2)",
    hint: "Large and small groups of voters get seats in proportion to their size.",
  },
  "1": {
    label: "Leaning to large groups, like d’Hondt (Δ = 1)",
    hint: "Close calls for a seat go to the larger group.",
  },
  other: { label: "Another value of Δ", hint: "A smaller Δ helps small groups, and a larger one large groups." },
};

export const SOLVERS = {
  auto: { label: "Full search (recommended)", hint: "It looks for the best set, and tries to prove it best." },
  exhaustive: { label: "Try every set", hint: "It tries every possible set, which finishes only in small elections." },
  greedy: { label: "Starting set only", hint: "It only picks one seat at a time, so a visitor may well beat it." },
};

export function choices<Words extends object>(
  words: Record<string, Words>,
  only = Object.keys(words),
): (Words & { value: string })[] {
  return only.map((value) => ({ value, ...words[value] }));
}
