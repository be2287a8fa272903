// Reads the fields of the rules, which announcements and plans share, and lays each fault at its field.
import { z } from "zod";
import { isInputError, type InputError } from "../../ballots/input-error.ts";
import type { ListedCandidate } from "../../ballots/listed-candidate.ts";
import { recordByName } from "../../ballots/record-schema.ts";
import { formatRange, parseRange } from "../../ballots/scale.ts";
import { quoted } from "../../ballots/wording.ts";
import { electionSettingsSchema, SOLVER_NAMES, type Settings } from "../../elections/settings.ts";
import { EACH_VALUE } from "../../quality/quotas/quota.ts";
import { BLANK_POLICIES, RULE_NAMES } from "../../quality/rules.ts";
import { FieldError } from "../field-error.ts";
import { requiredLine, wholeNumber } from "../fields.ts";
import { hasMembers, quotasOf } from "./quota-rows.ts";
import type { RulePart, RuleSettings } from "./rule-parts.ts";
import type { SentForm } from "./sent-form.ts";

interface Context {
  /** Everyone whom these rules govern. */
  readonly candidates: readonly ListedCandidate[];
  /** The members who have a key. */
  readonly signers: NonNullable<RuleSettings["signers"]>;
}

const quotaTableSchema = z.object({
  rows: z.array(
    z.object({
      bound: z.enum(["most", "least", "exactly"]),
      count: wholeNumber("Give each quota a whole number of seats, such as 2.").transform(String),
      column: z.string(),
      value: z.string(),
    }),
  ),
  staying: z.array(recordByName(z.string(), z.string())),
});

function readScale(form: SentForm): RuleSettings {
  const chosen = form.text("scale");
  const isTyped = chosen === "other";
  try {
    const text = isTyped ? `${form.text("lowestScore").trim()} to ${form.text("highestScore").trim()}` : chosen;
    return { scale: formatRange(parseRange(text)) };
  } catch (error) {
    if (!isInputError(error)) throw error;
    if (!isTyped) throw new FieldError("scale", "Choose the scores that voters can give.");
    throw new FieldError("lowestScore", "Enter the lowest score and a higher one, such as 1 and 7.");
  }
}

function readQuotas(form: SentForm, { candidates }: Context): RuleSettings {
  if (form.text("quotas") === "") return {};
  const table = form.readJson("quotas", quotaTableSchema);
  const idle = table.rows.find((row) => !hasMembers(row, candidates));
  if (idle) {
    const group = idle.value === EACH_VALUE ? `a group under ${quoted(idle.column)}` : quoted(idle.value);
    throw new FieldError(
      "quotas",
      `No candidate is in ${group}. Give the candidates their groups, or remove that quota.`,
    );
  }
  const quotas = quotasOf(table, candidates);
  return quotas.length > 0 ? { quotas } : {};
}

function readQuorum(form: SentForm): RuleSettings {
  const [isKnown, quorum] = [form.text("eligible").trim() !== "", form.text("quorum").trim().slice(0, 20)];
  const eligible = wholeNumber("Enter how many may vote, such as 1200.").refine(
    (count) => count > 0,
    "Somebody must be able to vote.",
  );
  return { ...(isKnown && { eligible: form.read("eligible", eligible) }), ...(quorum && { quorum }) };
}

/** A line for each, such as "Three years: 2". */
export function readTerms(form: SentForm): Pick<Settings, "terms"> {
  const lines = form
    .text("terms")
    .split("\n")
    .filter((line) => line.trim());
  const terms = lines.map((line) => {
    const [, label, seats] = /^(.*\S)\s*:\s*([1-9]\d{0,2})\s*$/.exec(line.slice(0, 200)) ?? [];
    if (label) return { label, seats: Number(seats) };
    throw new FieldError(
      "terms",
      `Write each term with a colon and its seats, such as “Three years: 2”, not ${quoted(line)}.`,
    );
  });
  return terms.length > 0 ? { terms: form.read("terms", electionSettingsSchema.shape.terms, terms) } : {};
}

function readLot(form: SentForm): RuleSettings {
  const kind = form.read("lotKind", z.enum(["seed", "order", "listed"], "Choose how a tie is broken."));
  if (kind === "seed") return { lotSeed: form.read("lotSeed", requiredLine("Enter the number that was drawn.", 500)) };
  const lines = form.text("lot").split("\n");
  return kind === "order" ? { lot: lines.map((line) => line.trim()).filter(Boolean) } : {};
}

export function demandSigners({ length }: readonly unknown[], needed: number): void {
  if (length < needed)
    throw new FieldError("signers", `Choose at least as many signers as the signatures needed (${needed}).`);
}

function readSigning(form: SentForm, context: Context): RuleSettings {
  const signaturesRequired = form.read("signaturesRequired", wholeNumber("Choose how many signatures are needed."));
  if (signaturesRequired === 0) return {};
  const signers = context.signers.filter(({ publicKey }) => form.texts("signers").includes(publicKey));
  demandSigners(signers, signaturesRequired);
  return { signaturesRequired, signers };
}

function readMethod(form: SentForm): RuleSettings {
  const rule = form.read("rule", z.enum(RULE_NAMES, "Choose a counting rule."));
  const delta = form.read("delta", z.enum(["1/2", "1", "other"], "Choose how seats are shared."));
  return {
    rule,
    delta: delta === "other" ? form.read("customDelta", requiredLine("Enter Δ, such as 1/3.", 100)) : delta,
    ...(rule === "weighted" && { weights: form.text("weights").trim() }),
    solver: form.read("solver", z.enum(SOLVER_NAMES, "Choose how hard the site searches.")),
  };
}

const READERS: Record<RulePart, (form: SentForm, context: Context) => RuleSettings> = {
  scale: readScale,
  blank: (form) => ({ blank: form.read("blank", z.enum(BLANK_POLICIES, "Choose what a blank counts as.")) }),
  quotas: readQuotas,
  quorum: readQuorum,
  lot: readLot,
  signing: readSigning,
  method: readMethod,
};

export async function readRules(form: SentForm, parts: readonly RulePart[], context: Context): Promise<RuleSettings> {
  const rules: RuleSettings = {};
  for (const part of parts) Object.assign(rules, await form.attempt(part, () => READERS[part](form, context)));
  return rules;
}

interface Suspect {
  readonly field: string;
  readonly part?: RulePart;
  readonly settings: readonly string[];
}

/** Each is tried with all those before it. */
const SUSPECTS: readonly Suspect[] = [
  { field: "seats", settings: [] },
  { field: "candidates", settings: ["require", "exclude"] },
  { field: "customDelta", part: "method", settings: ["delta"] },
  { field: "weights", part: "method", settings: ["rule", "weights"] },
  { field: "lot", part: "lot", settings: ["lot"] },
  { field: "quotas", part: "quotas", settings: ["quotas"] },
  { field: "terms", settings: ["terms"] },
  { field: "eligible", part: "quorum", settings: ["eligible"] },
  { field: "quorum", part: "quorum", settings: ["quorum"] },
];

/** Finds the field for which `check` refuses the settings, by adding one field's settings at a time. */
export function findFault<Typed extends object>(
  settings: Typed,
  check: (settings: Typed) => unknown,
): (Suspect & { error: InputError }) | null {
  const faultWithout = (suspects: readonly Suspect[]): InputError | null => {
    const left = suspects.flatMap((suspect) => suspect.settings);
    try {
      check(Object.fromEntries(Object.entries(settings).filter(([name]) => !left.includes(name))) as Typed);
      return null;
    } catch (error) {
      if (isInputError(error)) return error;
      throw error;
    }
  };
  for (const [index, suspect] of SUSPECTS.entries()) {
    const error = faultWithout(SUSPECTS.slice(index + 1));
    if (error) return { ...suspect, error };
  }
  return null;
}
