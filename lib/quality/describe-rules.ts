// The rules in words that a voter knows. Every page, the certificate and the verifier take them from here.
import type { Scale } from "../ballots/ballots.ts";
import { decimalText } from "../ballots/scale.ts";
import { parseFraction, toNumber } from "../ballots/fraction.ts";
import { t } from "../language/translate.ts";
import { quotaInWords } from "./quotas/in-words.ts";
import type { BlankPolicy, RuleName } from "./rules.ts";
import { sentences, withMinusSign } from "../language/formats.ts";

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

export const TOPICS = [
  "seats",
  "terms",
  "require",
  "exclude",
  "quotas",
  "quorum",
  "scale",
  "blank",
  "rule",
  "delta",
  "lot",
  "signing",
] as const;

export type Topic = (typeof TOPICS)[number];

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

/** "0 to 5", from a scale or from its typed form, "0..5". */
export function scaleInWords(scale: Pick<Scale, "min" | "max"> | string): string {
  const [min, max] = (typeof scale === "string" ? scale.split("..") : [scale.min, scale.max]).map(withMinusSign);
  return t("rules.range", { min, max });
}

/** "2/1" reads as "2". */
export function fractionInWords(fraction: string): string {
  return fraction.replace(/\/1$/, "");
}

/** What a value of Δ, such as "1/2", does. */
function balanceInWords(delta: string): string {
  const exact = parseFraction(delta);
  const value = exact ? toNumber(exact) : Number(delta);
  if (value <= 0.5) return t(value < 0.5 ? "rules.balance.small" : "rules.balance.even");
  if (value === 1) return t("rules.balance.dHondt");
  return t(value < 1 ? "rules.balance.slight" : "rules.balance.large");
}

/** A family's weights are rounded decimals, which are unreadable as fractions. */
function weightInWords(weight: string): string {
  const value = parseFraction(weight);
  return value && value.d > 1000n && 10n ** 24n % value.d === 0n ? decimalText(value) : fractionInWords(weight);
}

function quorumInWords({ quorum, eligible }: SignedRules): Words | undefined {
  const mayVote = eligible !== undefined && t("rules.eligible", { count: eligible });
  if (quorum === undefined) return mayVote ? { text: sentences(mayVote, t("rules.quorum.none")) } : undefined;
  const needed =
    typeof quorum === "number"
      ? t("rules.quorum.ballots", { count: quorum })
      : t(quorum === "1/1" ? "rules.quorum.all" : "rules.quorum.share", { share: quorum });
  return { text: sentences(mayVote, needed), meaning: t("rules.quorum.meaning") };
}

function signingInWords({ signaturesRequired: count, signers = [] }: SignedRules): Words | undefined {
  if (count === undefined) return undefined;
  if (count === 0) return { text: t("rules.noSignatures") };
  return { text: t("rules.signatures", { count }), names: signers.map(({ name }) => name) };
}

/** A line for each topic on which there is something to say, in the order of `TOPICS`. */
export function describeRules(rules: SignedRules): RuleLine[] {
  const { candidates = [], seats, scale, rule, delta, weights, quotas = [], lot, lotSeed } = rules;
  const known = candidates.map((candidate) => (typeof candidate === "string" ? candidate : candidate.name));
  const named = (set: readonly Who[]): string[] => set.map((who) => (typeof who === "string" ? who : known[who]));
  const [min, max] = [scale.min, scale.max].map(withMinusSign);
  const words: Record<Topic, Words | false | undefined> = {
    seats: { text: t("rules.seats", { seats, count: lot.length }) },
    terms: rules.terms && {
      text: sentences(...rules.terms.map(({ label, seats: count }) => t("rules.term", { label, count }))),
      meaning: t("rules.termsMeaning"),
    },
    quorum: quorumInWords(rules),
    require: rules.require.length > 0 && { names: named(rules.require) },
    exclude: rules.exclude.length > 0 && { names: named(rules.exclude) },
    quotas: quotas.length > 0 && { text: t("rules.quota.sentence", { quotas: quotas.map(quotaInWords).join("; ") }) },
    scale: { text: t("rules.scale", { min, max }), meaning: t("rules.scaleMeaning") },
    blank: { text: t(`rules.blank.${rules.blank}`, { min }) },
    rule: {
      text: sentences(
        `${t(`rules.names.${rule}`)}.`,
        weights && t("rules.weights", { weights: weights.map(weightInWords).join(", ") }),
      ),
      meaning: sentences(t(`rules.meanings.${rule}`), t("rules.highestWins")),
      formula: sentences(t(`rules.formulas.${rule}`), t("rules.rescaled")),
    },
    delta: { text: t("rules.delta", { delta: fractionInWords(delta) }), meaning: balanceInWords(delta) },
    lot: {
      text: lotSeed === null ? t("rules.lot.fixed") : t("rules.lot.seeded", { seed: lotSeed }),
      names: named(lot),
      meaning: sentences(t("rules.lot.meaning"), rule === "psi" && t("rules.lot.psi")),
    },
    signing: signingInWords(rules),
  };
  return TOPICS.flatMap((topic) => (words[topic] ? { topic, label: t(`rules.labels.${topic}`), ...words[topic] } : []));
}
