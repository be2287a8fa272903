import type { HeldTerm, NamedRanking } from "../../lib/quality/ranking.ts";

interface Shown extends Pick<NamedRanking, "order" | "successors"> {
  readonly terms?: readonly HeldTerm<string>[] | null;
}

/** The winners in order, each with their term and successor. */
export function orderLines({ order, successors, terms }: Shown): string[] {
  return order.map((name, place) => {
    const term = terms?.find(({ winners }) => winners.includes(name));
    const successor = successors[name] === null ? "no successor" : `successor: ${successors[name]}`;
    return `  ${place + 1}. ${name} (${term ? `term: ${term.label}; ` : ""}${successor})`;
  });
}

export function lotLines({
  decidedByLot,
}: {
  decidedByLot: NamedRanking["decidedByLot"] & { terms?: string[][] };
}): string[] {
  const { seats, order, terms = [] } = decidedByLot;
  return [
    ...(seats
      ? [
          "A tie was decided by lot:",
          `  seated:      ${seats.seated.join("; ")}`,
          `  passed over: ${seats.passedOver.join("; ")}`,
        ]
      : []),
    ...order.map((group) => `The lot decided the order between: ${group.join("; ")}`),
    ...terms.map((group) => `The lot decided the terms of: ${group.join("; ")}`),
  ];
}
