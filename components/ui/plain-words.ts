// The rules in words that a voter knows. Every page takes them from here, so that each thing has one name.
import type { Scale } from "@/lib/ballots/ballots.ts";
import type { ListedCandidate } from "@/lib/ballots/listed-candidate.ts";
import { parseFraction, toNumber } from "@/lib/ballots/fraction.ts";
import type { BlankPolicy, RuleName } from "@/lib/quality/rules.ts";
import { withMinusSign } from "./format.ts";

/** "0 to 5", from a scale or from its typed form, "0..5". */
export function scaleInWords(scale: Pick<Scale, "min" | "max"> | string): string {
  const ends = typeof scale === "string" ? scale.split("..") : [scale.min, scale.max];
  return ends.map(withMinusSign).join(" to ");
}

/** "2/1" reads as "2". */
export function fractionInWords(fraction: string): string {
  return fraction.replace(/\/1$/, "");
}

/** `name` leads with what the rule does, and ends with the word that the command line takes. */
export const RULE_WORDS: Record<RuleName, { name: string; meaning: string; formula: string }> = {
  harmonic: {
    name: "Favourites count most (the harmonic rule)",
    meaning:
      "A voter’s favourite among the winners counts most, their second favourite less, and so on. So it pays to give every group of voters someone.",
    formula:
      "Q = the sum over voters, and over j from 1 to the seats, of (the voter’s j-th highest score among the winners) ÷ (j − 1 + Δ).",
  },
  psi: {
    name: "Each further point counts less (the psi rule)",
    meaning:
      "A voter’s scores for the winners are added up, and each further point counts less than the last. So it pays to give every group of voters someone.",
    formula:
      "Q = the sum over voters of Ψ(Δ + the voter’s total score for the winners), where Ψ is the digamma function.",
  },
  weighted: {
    name: "The commission’s own weights (the weighted rule)",
    meaning:
      "A voter’s scores for the winners are sorted, multiplied by the commission’s weights and added up. The total is then scaled so that groups of voters get their share of the seats.",
    formula:
      "Q = the sum over voters of F(the sum over j of the j-th weight × the voter’s j-th highest score among the winners). F joins with straight lines the points at which the first m weights add up to the first m values of 1 ÷ (j − 1 + Δ).",
  },
};

/** What a value of Δ, such as "1/2", does. */
export function balanceInWords(delta: string): string {
  const exact = parseFraction(delta);
  const value = exact ? toNumber(exact) : Number(delta);
  if (value < 0.5) return "It leans towards small groups of voters.";
  if (value === 0.5) return "It favours neither large nor small groups of voters, like the Sainte-Laguë method.";
  if (value === 1) return "It leans a little towards large groups of voters, like the d’Hondt method.";
  return `It leans ${value < 1 ? "a little " : ""}towards large groups of voters.`;
}

export function blankInWords(blank: BlankPolicy, scale: Pick<Scale, "min">): string {
  return blank === "average"
    ? "A blank counts as the candidate’s average among the voters who did score them, or as the lowest score if nobody did."
    : `A blank counts as the lowest score, ${withMinusSign(scale.min)}.`;
}

/** "Employer: Acme · Region: North". */
export function groupsInWords({ groups = {} }: Pick<ListedCandidate, "groups">): string {
  return Object.entries(groups)
    .map(([column, value]) => `${column}: ${value}`)
    .join(" · ");
}
