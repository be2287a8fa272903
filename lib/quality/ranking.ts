// What follows from a winner set: its order, its successors, and where the lot decided. docs/method.md defines them.
import type { WinnerSet } from "./rules.ts";

/** Another set, as its difference from the winners. Both lists ascend. */
export interface Exchange {
  readonly out: number[];
  readonly in: number[];
}

/** Candidates are indices. */
export interface Ranking {
  readonly order: number[];
  /** Along `order`. */
  readonly successors: (number | null)[];
  /** Groups of winners who were level for a place, each along `order`. */
  readonly tiedInOrder: number[][];
  /** Allowed sets that tie with the winners and lose by lot: enough of them to name everyone concerned. */
  readonly tiedSets: Exchange[];
}

export interface HeldTerm<Candidate = number> {
  readonly label: string;
  readonly winners: readonly Candidate[];
}

export interface NamedRanking {
  /** The winners, first to last. The next is always the one who adds most to the Q of those before. */
  readonly order: string[];
  /** For each winner, who would come in if they alone left. Null if the rules allow nobody. */
  readonly successors: Record<string, string | null>;
  readonly decidedByLot: {
    /** The winners whom a tied set lacks, and the losers whom one holds. */
    readonly seats: { readonly seated: string[]; readonly passedOver: string[] } | null;
    /** Groups of winners who were level for a place in the order. */
    readonly order: string[][];
  };
}

export function exchangeFor(winners: WinnerSet, other: WinnerSet): Exchange {
  return { out: winners.filter((one) => !other.includes(one)), in: other.filter((one) => !winners.includes(one)) };
}

/** Keeps each that names someone whom none before it does. */
export function namingEveryone(exchanges: readonly Exchange[]): Exchange[] {
  const named = new Set<number>();
  return exchanges.filter((exchange) => {
    const before = named.size;
    for (const candidate of [...exchange.out, ...exchange.in]) named.add(candidate);
    return named.size > before;
  });
}

/** `level` has, for each place, all who were level for it. A group that lies within an earlier one says nothing new. */
export function tiesOfOrder(order: readonly number[], level: readonly (readonly number[])[]): number[][] {
  const groups: Set<number>[] = [];
  for (const tied of level) {
    if (tied.length > 1 && !groups.some((group) => tied.every((one) => group.has(one)))) groups.push(new Set(tied));
  }
  return groups.map((group) => order.filter((winner) => group.has(winner)));
}

export function nameRanking(
  names: readonly string[],
  { order, successors, tiedInOrder, tiedSets }: Ranking,
): NamedRanking {
  const nameOf = (candidate: number): string => names.at(candidate) ?? "";
  const everyone = (side: keyof Exchange): string[] =>
    [...new Set(tiedSets.flatMap((exchange) => exchange[side]))].sort((a, b) => a - b).map(nameOf);
  const successorAt = (place: number, successor = successors.at(place) ?? null): string | null =>
    successor === null ? null : nameOf(successor);
  return {
    order: order.map(nameOf),
    successors: Object.fromEntries(order.map((winner, place) => [nameOf(winner), successorAt(place)])),
    decidedByLot: {
      seats: tiedSets.length > 0 ? { seated: everyone("out"), passedOver: everyone("in") } : null,
      order: tiedInOrder.map((group) => group.map(nameOf)),
    },
  };
}
