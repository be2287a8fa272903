import type { BuilderFigures, SetComparison } from "@/lib/analysis/index.ts";
import type { VersusRecord } from "@/lib/elections/views/candidate-best.ts";
import { compareFractions, type Fraction, parseFraction, subtract } from "@/lib/ballots/fraction.ts";
import { breachesOf } from "@/lib/quality/quotas/quota.ts";
import { type Rules, type WinnerSet, compareByLot } from "@/lib/quality/rules.ts";
import type { Picks } from "./picks.ts";
import type { RecordSet } from "./setup.ts";

export type Outcome = VersusRecord | "wins-by-lot";
export type Verdict = Pick<SetComparison, "better" | "isTie">;

export interface Appraisal {
  /** The picks and the record that it is of. */
  readonly key: string;
  readonly figures: BuilderFigures;
  readonly recordQ: string;
  /** Null while seats are empty, or a quota is broken. */
  readonly standing: Outcome | null;
}

/** Whoever holds the ballots: the server, or a worker in the browser. */
export interface Scorer {
  figures(picks: Picks): Promise<BuilderFigures>;
  compare(a: WinnerSet, b: WinnerSet): Promise<Verdict>;
}

/** Two values of Q, each right to 40 digits, are in their true order when they are further apart than one over this. */
const SAFE_GAP_DIVISOR = 10n ** 20n;

const valueOf = ({ q, qExact }: RecordSet): Fraction => parseFraction(qExact ?? q) as Fraction;

/** The order of two values of Q, or null where their published digits cannot tell. */
function orderByDigits(a: RecordSet, b: RecordSet): -1 | 0 | 1 | null {
  if (a.qExact && b.qExact) return compareFractions(valueOf(a), valueOf(b));
  const { n, d } = subtract(valueOf(a), valueOf(b));
  return n * SAFE_GAP_DIVISOR > d ? 1 : -n * SAFE_GAP_DIVISOR > d ? -1 : null;
}

async function versusRecord(scorer: Scorer, { lot }: Rules, set: RecordSet, record: RecordSet): Promise<Outcome> {
  const byLot = compareByLot(lot, set.winners, record.winners);
  if (byLot === 0) return "is-record";
  let order = orderByDigits(set, record);
  if (order === null) {
    const { better, isTie } = await scorer.compare(set.winners, record.winners);
    order = isTie ? 0 : better === "a" ? 1 : -1;
  }
  if (order === 0) return byLot < 0 ? "wins-by-lot" : "loses-by-lot";
  return order > 0 ? "beats" : "short";
}

export function appraisalKey({ chosen, pinned }: Picks, record: RecordSet): string {
  return JSON.stringify([chosen, pinned, record.winners]);
}

/** The picks must fit the seats. */
export async function appraise(scorer: Scorer, rules: Rules, picks: Picks, record: RecordSet): Promise<Appraisal> {
  const figures = await scorer.figures(picks);
  const isWinnerSet = figures.isFull && breachesOf(rules.quotas, picks.chosen).length === 0;
  const standing = isWinnerSet ? await versusRecord(scorer, rules, figures, record) : null;
  return { key: appraisalKey(picks, record), figures, recordQ: record.q, standing };
}
