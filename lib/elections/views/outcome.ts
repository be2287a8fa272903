// What became of each candidate, and whom to name as an election's members. Pages, previews and files all ask here.
import type { Candidate } from "../election.ts";
import type { ElectionView } from "./election-view.ts";

/** "left": they gave up a seat before this count, which fills a vacancy. */
export type CountOutcome = "void" | "left" | "withdrawn" | "winning" | "not-winning" | "won" | "lost";
export type Outcome = CountOutcome | "won-and-left" | "seated-later" | "seated-and-left";

function isAmong({ candidates }: ElectionView, candidate: number, list: readonly Candidate[]): boolean {
  return list.some(({ id }) => id === candidates[candidate].id);
}

/** What this count gave them. */
export function countOutcomeOf(election: ElectionView, candidate: number): CountOutcome {
  const { state, record, rules, fills } = election;
  if (state === "void") return "void";
  if (fills && isAmong(election, candidate, [...fills.leftEarlier, ...fills.leaving])) return "left";
  if (rules.exclude.includes(candidate)) return "withdrawn";
  const isSeated = record.winnerSet.includes(candidate);
  if (state === "open") return isSeated ? "winning" : "not-winning";
  return isSeated ? "won" : "lost";
}

/** The same, as later vacancies have changed it. */
export function outcomeOf(election: ElectionView, candidate: number): Outcome {
  const counted = countOutcomeOf(election, candidate);
  const hasLeft = election.vacancies.some(({ leaving }) => isAmong(election, candidate, leaving));
  if (election.vacancies.some(({ incoming }) => isAmong(election, candidate, incoming))) {
    return hasLeft ? "seated-and-left" : "seated-later";
  }
  return hasLeft ? "won-and-left" : counted;
}

export interface Members {
  readonly names: readonly string[];
  /** Someone has left, so these are those who sit now, and no longer the record. */
  readonly haveChanged: boolean;
  /** Seats that are being filled. */
  readonly vacant: number;
}

/** Nobody if it is void. */
export function membersOf({ state, record, rules, vacancies, sitting }: ElectionView): Members {
  if (!sitting || vacancies.length === 0) {
    return { names: state === "void" ? [] : record.winners, haveChanged: false, vacant: 0 };
  }
  return { names: sitting.map(({ name }) => name), haveChanged: true, vacant: rules.seats - sitting.length };
}
