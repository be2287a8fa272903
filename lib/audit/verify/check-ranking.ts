// The order, the successors, the ties and the terms.
import type { Contest } from "../../quality/contest.ts";
import { exchangeFor, tiesOfOrder } from "../../quality/ranking.ts";
import { compareByLot } from "../../quality/rules.ts";
import { compareQuality } from "../../quality/value.ts";
import { qualityOf } from "../definition.ts";
import { canonicalJson } from "../encoding.ts";
import { namesIn } from "../manifest.ts";
import { demand, say } from "../message.ts";
import { handOutTerms, type SignedRanking } from "../ranking.ts";
import type { CertifiedElection } from "../vacancy.ts";
import { winnerSetFault } from "../winner-set.ts";
import { ascending } from "../written-rules.ts";
import type { Helpers } from "./check-result.ts";
import { entriesOf, type History } from "./history.ts";
import { attempt, failed, passed, skipped, type OnProgress, type Outcome } from "./outcome.ts";
import { placeFinder, type Place, type Places } from "./places.ts";

async function findInTurn(places: Places, onPlace: (place: number) => void): Promise<Place[]> {
  const find = placeFinder(places);
  return places.order.map((_, place) => (onPlace(place), find(place)));
}

function demandRanking(history: History, { contest, quality }: Places, ranking: SignedRanking, due: Place[]): void {
  const { manifest, close } = history;
  const { rules } = contest;
  const { order, successors, tiedInOrder, tiedSets } = ranking;
  const winners = ascending(order);
  const name = (one: number | null): string[] => namesIn(manifest, one === null ? [] : [one]);
  const losesByLot = (set: number[]): boolean =>
    !winnerSetFault(rules, set) && compareByLot(rules.lot, winners, set) < 0;
  const listed = new Set(tiedSets.flatMap((exchange) => [...exchange.out, ...exchange.in]));
  const unlisted = (set: number[]): number[] =>
    losesByLot(set)
      ? Object.values(exchangeFor(winners, set)).flatMap((side) => side.filter((one: number) => !listed.has(one)))
      : [];
  const demandListed = (set: number[]): void =>
    demand(unlisted(set).length === 0, "tieUnlisted", { names: namesIn(manifest, unlisted(set)) });

  for (const [place, { best, successor, equals }] of due.entries()) {
    const [winner, given] = [order[place], successors[place]];
    demand(best[0] === winner, "orderWrong", { place: place + 1, given: name(winner), due: name(best[0]) });
    demand(given === successor, "successorWrong", { name: name(winner), given: name(given), due: name(successor) });
    for (const rival of equals) demandListed(ascending(order.with(place, rival)));
  }
  const level = due.map(({ best }) => best);
  demand(canonicalJson(tiedInOrder) === canonicalJson(tiesOfOrder(order, level)), "orderTiesWrong");

  for (const exchange of tiedSets) {
    const set = ascending([...winners.filter((one) => !exchange.out.includes(one)), ...exchange.in]);
    const isPlain = canonicalJson(exchange) === canonicalJson(exchangeFor(winners, set));
    const ties = isPlain && losesByLot(set) && compareQuality(qualityOf(contest, set), quality) === 0;
    demand(ties, "tieFalse", { names: namesIn(manifest, exchange.in) });
  }
  for (const { winners: set, q } of entriesOf(history, "submission")) {
    const mayBeMissing = q === close?.q && unlisted(set).length > 0;
    if (mayBeMissing && compareQuality(qualityOf(contest, set), quality) === 0) demandListed(set);
  }
}

/** `earlier` is undefined if the vacancy's check failed. */
export async function checkRanking(
  history: History,
  contest: Contest,
  earlier: readonly CertifiedElection[] | undefined,
  onProgress: OnProgress,
  { findPlaces = findInTurn }: Helpers = {},
): Promise<Outcome> {
  const { manifest, close } = history;
  if (!close) return skipped("notClosed");
  const { ranking, winners } = close;
  if ((ranking !== undefined) !== manifest.version >= 3)
    return failed("rankingInVersion", { version: manifest.version });
  if (!ranking) return skipped("noRanking");
  // Another check has failed, and says why.
  if (!earlier || winnerSetFault(contest.rules, winners)) return skipped("blocked");
  const { order, successors } = ranking;
  if (ascending(order).join() !== winners.join() || [order, successors].some(({ length }) => length !== winners.length))
    return failed("orderOfOthers");
  const places = { contest, order, successors, quality: qualityOf(contest, winners) };
  const due = await findPlaces(places, (place) =>
    onProgress({ step: say("progressRanking"), share: place / order.length }),
  );
  return attempt(() => {
    demandRanking(history, places, ranking, due);
    const terms = handOutTerms(manifest, order, earlier.at(-1)?.certificate.close.ranking?.terms);
    demand(canonicalJson(ranking.terms) === canonicalJson(terms), "termsWrong");
    return passed("rankingSound");
  });
}
