// The contests of the announcement's form, as its script holds them.
import type { ContestValues } from "@/lib/commissions/forms/announcement-values.ts";
import type { CandidateRow } from "@/lib/commissions/forms/candidate-rows.ts";
import type { RuleSettings } from "@/lib/commissions/forms/rule-parts.ts";
import type { ListedContest } from "@/lib/readers/lists/read-list.ts";

export interface Card extends ContestValues {
  /** Starts the names of its fields. */
  readonly key: string;
  /** The names as typed. Null once the candidates are a table, in `rows`. */
  readonly typed: string | null;
  readonly isOpen: boolean;
  /** Rises each time a list fills it in, so that its inputs start afresh. */
  readonly fills: number;
}

/** With more contests than this, each starts folded. */
const MOST_OPEN = 3;

export function newCard(key: string, rules: RuleSettings): Card {
  const empty = { title: "", seats: "", slug: "", description: "", terms: "", rows: [], differs: [] };
  return { ...empty, rules, key, typed: "", isOpen: true, fills: 0 };
}

export function savedCards(contests: readonly ContestValues[]): Card[] {
  const isOpen = contests.length <= MOST_OPEN;
  return contests.map((contest, index) => ({ ...contest, key: `saved-${index}`, typed: null, isOpen, fills: 0 }));
}

/**
 * Puts the contests of a list into the form. One that is there already, by its name, gets its candidates and seats anew,
 * and keeps its rules. Of the others, the first goes into the card `spare`, and the rest into new cards.
 */
export function withList(
  cards: readonly Card[],
  listed: readonly ListedContest[],
  spare: Card | undefined,
  makeCard: () => Card,
): Card[] {
  const filled = new Map(cards.map((card) => [card.key, card]));
  // A card that the list names is kept for that contest.
  if (listed.some(({ title }) => title === spare?.title.trim())) spare = undefined;
  for (const { title, seats, candidates } of listed) {
    const card = cards.find((other) => other.title.trim() === title) ?? spare ?? makeCard();
    if (card.key === spare?.key) spare = undefined;
    filled.set(card.key, {
      ...card,
      title: title ?? card.title,
      seats: seats === undefined ? card.seats : String(seats),
      rows: candidates,
      typed: null,
      isOpen: listed.length <= MOST_OPEN,
      fills: card.fills + 1,
    });
  }
  if (spare) filled.delete(spare.key);
  return [...filled.values()];
}

export function candidatesOf({ typed, rows }: Card): readonly CandidateRow[] {
  const named = typed === null ? rows : typed.split("\n").map((name) => ({ name }));
  return named.filter(({ name }) => name.trim() !== "");
}

/** The list says more than names. */
export const isTable = (contests: readonly ListedContest[]): boolean =>
  contests.some(({ title, seats, candidates }) => title || seats || candidates.some((one) => one.groups || one.about));
