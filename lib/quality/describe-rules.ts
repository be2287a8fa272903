// The rules in words that a voter knows. Every page, the certificate and the verifier take them from here.
import type { Scale } from "../ballots/ballots.ts";
import { decimalText } from "../ballots/scale.ts";
import { counted, grouped } from "../ballots/wording.ts";
import { parseFraction, toNumber } from "../ballots/fraction.ts";
import { describeQuota } from "./quotas/wording.ts";
import type { BlankPolicy, RuleName } from "./rules.ts";

/** A candidate's place in `candidates`, or their name. */
type Who = number | string;

/** The rules as they are signed: in a contest, a manifest or a certificate. */
export interface SignedRules {
  readonly candidates?: readonly (string | { readonly name: string })[];
  readonly seats: number;
  readonly scale: Pick<Scale, "min" | "max">;
  readonly rule: RuleName;
  readonly delta: string;
  readonly weights: readonly string[] | null;
  readonly blank: BlankPolicy;
  readonly require: readonly Who[];
  readonly exclude: readonly Who[];
  readonly quotas?: readonly { column: string; value: string; min: number; max: number | null }[];
  readonly lot: readonly Who[];
  readonly lotSeed: string | null;
  readonly terms?: readonly { readonly label: string; readonly seats: number }[];
  readonly eligible?: number;
  readonly quorum?: number | string;
  readonly signaturesRequired?: number;
  readonly signers?: readonly { readonly name: string }[];
}

export const LABELS = {
  seats: "Seats",
  terms: "Terms",
  require: "Seated in advance",
  exclude: "Excluded",
  quotas: "Quotas",
  quorum: "Quorum",
  scale: "Scores",
  blank: "Blank scores",
  rule: "Rule",
  delta: "Balance",
  lot: "Ties",
  signing: "Signatures",
};

export type Topic = keyof typeof LABELS;
export const TOPICS = Object.keys(LABELS) as Topic[];

/** All text is whole sentences, which may hold users' words. */
interface Words {
  /** What the rule is. */
  readonly text?: string;
  /** Whom it names. */
  readonly names?: readonly string[];
  /** What it means, where there is room to say. */
  readonly meaning?: string;
  readonly formula?: string;
}

export interface RuleLine extends Words {
  readonly topic: Topic;
  readonly label: string;
}

const withMinusSign = (text: string): string => text.replace("-", "−");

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
function balanceInWords(delta: string): string {
  const exact = parseFraction(delta);
  const value = exact ? toNumber(exact) : Number(delta);
  if (value < 0.5) return "It leans towards small groups of voters.";
  if (value === 0.5) return "It favours neither large nor small groups of voters, like the Sainte-Laguë method.";
  if (value === 1) return "It leans a little towards large groups of voters, like the d’Hondt method.";
  return `It leans ${value < 1 ? "a little " : ""}towards large groups of voters.`;
}

function blankInWords(blank: BlankPolicy, scale: Pick<Scale, "min">): string {
  return blank === "average"
    ? "A blank counts as the candidate’s average among the voters who did score them, or as the lowest score if nobody did."
    : `A blank counts as the lowest score, ${withMinusSign(scale.min)}.`;
}

/** A family's weights are rounded decimals, which are unreadable as fractions. */
function weightInWords(weight: string): string {
  const value = parseFraction(weight);
  return value && value.d > 1000n && 10n ** 24n % value.d === 0n ? decimalText(value) : fractionInWords(weight);
}

function quorumInWords({ quorum, eligible }: SignedRules): Words | undefined {
  const mayVote = eligible === undefined ? "" : `Those who may vote number ${grouped(eligible)}. `;
  if (quorum === undefined) return mayVote ? { text: `${mayVote}There is no quorum.` } : undefined;
  const needed =
    typeof quorum === "number"
      ? `At least ${counted(quorum, "ballot")} must be cast.`
      : quorum === "1/1"
        ? "All who may vote must cast a ballot."
        : `At least ${quorum} of those who may vote must cast a ballot.`;
  return {
    text: mayVote + needed,
    meaning: "Blank and spoilt ballots count towards that. Otherwise nobody is seated.",
  };
}

function signingInWords({ signaturesRequired, signers = [] }: SignedRules): Words | undefined {
  if (signaturesRequired === undefined) return undefined;
  if (signaturesRequired === 0) return { text: "None are needed. The best set is certified when the election closes." };
  const text = `After the close, the best set is certified once it has ${counted(signaturesRequired, "signature")}.`;
  return { text, names: signers.map(({ name }) => name) };
}

/** A line for each topic on which there is something to say, in the order of `TOPICS`. */
export function describeRules(rules: SignedRules): RuleLine[] {
  const { candidates = [], seats, scale, rule, delta, weights, quotas = [], lot, lotSeed } = rules;
  const known = candidates.map((candidate) => (typeof candidate === "string" ? candidate : candidate.name));
  const named = (set: readonly Who[]): string[] => set.map((who) => (typeof who === "string" ? who : known[who]));
  const limits = quotas.map((quota) => describeQuota({ ...quota, max: quota.max ?? undefined }));
  const words: Record<Topic, Words | false | undefined> = {
    seats: { text: `${grouped(seats)}, filled from ${counted(lot.length, "candidate")}.` },
    terms: rules.terms && {
      text: rules.terms.map(({ label, seats }) => `${label}: ${counted(seats, "seat")}.`).join(" "),
      meaning:
        "They are handed out in this order, along the order of the winners. In an unopposed contest they follow the lot.",
    },
    quorum: quorumInWords(rules),
    require: rules.require.length > 0 && { names: named(rules.require) },
    exclude: rules.exclude.length > 0 && { names: named(rules.exclude) },
    quotas: limits.length > 0 && { text: `The winners are the best set with ${limits.join("; ")}.` },
    scale: {
      text: `Voters give each candidate a score from ${scaleInWords(scale)}.`,
      meaning: "Every ballot counts, an empty one too.",
    },
    blank: { text: blankInWords(rules.blank, scale) },
    rule: {
      text: `${RULE_WORDS[rule].name}.${weights ? ` The weights are ${weights.map(weightInWords).join(", ")}.` : ""}`,
      meaning: `${RULE_WORDS[rule].meaning} The set with the highest quality (Q) wins.`,
      formula: `${RULE_WORDS[rule].formula} Scores are first rescaled to run from 0 to 1.`,
    },
    delta: { text: `In the formula, Δ\u00a0=\u00a0${fractionInWords(delta)}.`, meaning: balanceInWords(delta) },
    lot: {
      text:
        lotSeed === null
          ? "Ties go by the lot, an order of the candidates fixed in advance."
          : `Ties go by the lot, an order of the candidates drawn from the seed “${lotSeed}”.`,
      names: named(lot),
      meaning:
        "Of two sets with equal Q, the one with the earliest candidate who is not in both wins. Who submitted first never decides." +
        (rule === "psi" ? " Qs that agree to 100 decimal places are equal." : ""),
    },
    signing: signingInWords(rules),
  };
  return TOPICS.flatMap((topic) => (words[topic] ? { topic, label: LABELS[topic], ...words[topic] } : []));
}
