import { InputError } from "../ballots/input-error.ts";
import { quoted } from "../ballots/wording.ts";
import { type Contest, createContest } from "../quality/contest.ts";
import { compareFractions, fraction } from "../ballots/fraction.ts";
import type { Rules, WinnerSet } from "../quality/rules.ts";
import { solve, type SolveOptions } from "../search/solve.ts";
import { WITHOUT_QUOTAS } from "./quota-effect.ts";
import { solveChecked } from "./solve-checked.ts";
import { topTotalsSet } from "./top-totals.ts";

/** One change to the rules, or one simpler way to fill the seats. */
export interface Variant {
  /** Stable, such as "rule:psi", "delta:1/3", "blank:lowest", "method:greedy". */
  readonly id: string;
  readonly kind: "quotas" | "rule" | "delta" | "blank" | "method";
  readonly label: string;
}

export interface VariantResult extends Variant {
  readonly winners: WinnerSet;
  /**
   * "optimal": proved best under the changed rules. "feasible": the best found in the time, not proved.
   * "procedure": just what that method gives, with no claim to be best.
   */
  readonly status: "optimal" | "feasible" | "procedure";
}

export interface SeatChanges {
  readonly seated: WinnerSet;
  readonly unseated: WinnerSet;
}

export type SensitivityEntry = VariantResult & SeatChanges;

export type VariantOptions = Pick<SolveOptions, "timeLimitSeconds" | "threads" | "start" | "signal">;

type Recipe = Variant & ({ readonly change: Partial<Rules> } | { readonly method: "greedy" | "rrv" | "top-totals" });

const DELTAS = [
  { text: "1/3", delta: fraction(1, 3), note: "favours small groups" },
  { text: "1/2", delta: fraction(1, 2), note: "like Sainte-Laguë" },
  { text: "1", delta: fraction(1), note: "like d'Hondt" },
  { text: "2", delta: fraction(2), note: "favours large groups" },
];

const METHODS = [
  { method: "greedy", label: "Greedy: one seat at a time" },
  { method: "rrv", label: "Reweighted range voting (RRV)" },
  { method: "top-totals", label: "Top totals" },
] as const;

function recipesFor(rules: Rules): Recipe[] {
  const blank = rules.blank === "average" ? "lowest" : "average";
  const unbound: Recipe = { id: WITHOUT_QUOTAS, kind: "quotas", label: "Without the quotas", change: { quotas: [] } };
  return [
    ...(rules.quotas.length > 0 ? [unbound] : []),
    ...(["harmonic", "psi"] as const)
      .filter((rule) => rule !== rules.rule)
      .map((rule): Recipe => ({
        id: `rule:${rule}`,
        kind: "rule",
        label: `The ${rule} rule`,
        change: { rule, weights: null },
      })),
    ...DELTAS.filter(({ delta }) => compareFractions(delta, rules.delta) !== 0).map(
      ({ text, delta, note }): Recipe => ({
        id: `delta:${text}`,
        kind: "delta",
        label: `Δ = ${text} (${note})`,
        change: { delta },
      }),
    ),
    {
      id: `blank:${blank}`,
      kind: "blank",
      label: `Blanks count as ${blank === "lowest" ? "the lowest score" : "the candidate's average"}`,
      change: { blank },
    },
    ...METHODS.map(({ method, label }): Recipe => ({ id: `method:${method}`, kind: "method", label, method })),
  ];
}

/** What is compared with an election's own rules, in the order to show it. Each changes one thing. */
export function variantsOf(rules: Rules): Variant[] {
  return recipesFor(rules).map(({ id, kind, label }) => ({ id, kind, label }));
}

/** The winners under one variant. The time limit applies to the search for a best set; `start` is a set to beat. */
export async function solveVariant(contest: Contest, id: string, options: VariantOptions = {}): Promise<VariantResult> {
  const recipe = recipesFor(contest.rules).find((candidate) => candidate.id === id);
  if (!recipe) throw new InputError(`${quoted(id)} is not a variant of these rules.`);
  const variant = { id, kind: recipe.kind, label: recipe.label };
  if ("method" in recipe) {
    const { method } = recipe;
    const winners =
      method === "top-totals"
        ? topTotalsSet(contest)
        : (await solve(contest, { method, threads: options.threads })).winners;
    return { ...variant, winners, status: "procedure" };
  }
  const rules = { ...contest.rules, ...recipe.change };
  const changed = recipe.kind === "blank" ? createContest(contest.ballots, rules) : { ...contest, rules };
  const { winners, status } = await solveChecked(changed, options);
  return { ...variant, winners, status };
}

/** Who comes in and who goes out, if `other` replaces `official`. */
export function seatChanges(official: WinnerSet, other: WinnerSet): SeatChanges {
  return {
    seated: other.filter((winner) => !official.includes(winner)),
    unseated: official.filter((winner) => !other.includes(winner)),
  };
}

/** Every variant in turn, each under the time limit, against the winners under the contest's own rules. */
export async function sensitivity(
  contest: Contest,
  official: WinnerSet,
  options: VariantOptions & { readonly onVariant?: (variant: Variant) => void } = {},
): Promise<SensitivityEntry[]> {
  const { onVariant, ...solveOptions } = options;
  const entries: SensitivityEntry[] = [];
  for (const variant of variantsOf(contest.rules)) {
    onVariant?.(variant);
    const result = await solveVariant(contest, variant.id, { start: official, ...solveOptions });
    entries.push({ ...result, ...seatChanges(official, result.winners) });
  }
  return entries;
}
