// The order, the successors, the ties and the terms. The proof checker's lines pass over whoever is clearly behind, and
// definition.ts scores the rest.
import type { Contest } from "../../quality/contest.ts";
import { exchangeFor, tiesOfOrder } from "../../quality/ranking.ts";
import { compareByLot } from "../../quality/rules.ts";
import { compareQuality, WIDTHS, type Quality } from "../../quality/value.ts";
import { qualityOf } from "../definition.ts";
import { canonicalJson } from "../encoding.ts";
import { namesIn } from "../manifest.ts";
import { demand, say } from "../message.ts";
import { barOf } from "../proof/claim.ts";
import { drawLines, NO_SHARES } from "../proof/lines.ts";
import { rankBallots } from "../proof/ranked-ballots.ts";
import { wholeRule } from "../proof/whole-rule.ts";
import { handOutTerms, type SignedRanking } from "../ranking.ts";
import type { CertifiedElection } from "../vacancy.ts";
import { winnerSetFault } from "../winner-set.ts";
import { ascending } from "../written-rules.ts";
import { entriesOf, type History } from "./history.ts";
import { attempt, passed, skipped, type OnProgress, type Outcome } from "./outcome.ts";

interface Seat {
  /** Those who tie for the highest Q, in the pool's order. `claimed` is one of the pool, and only saves work. */
  best(claimed: number): number[];
  levelWith(quality: Quality): number[];
}

/** Candidates whom every ballot scores alike give the same Q, so one stands for them all. */
function cloneFinder({ ballots: { candidates, counts, levels } }: Contest): (candidate: number) => number {
  const firsts: number[] = [];
  const areAlike = (a: number, b: number): boolean =>
    counts.every((_, row) => levels[row * candidates.length + a] === levels[row * candidates.length + b]);
  return (one) => (firsts[one] ??= candidates.findIndex((_, other) => other === one || areAlike(other, one)));
}

/** One seat beside `set`, for one of `pool`. */
function seatsOf(contest: Contest): (set: readonly number[], pool: readonly number[]) => Seat {
  const rule = wholeRule(contest);
  const ballots = rankBallots(contest, rule.top);
  const firstClone = cloneFinder(contest);
  return (set, pool) => {
    const { constant, gains } = drawLines(ballots, rule, { chosen: set, free: pool }, NO_SHARES);
    const known: Quality[] = [];
    const qualityWith = (one: number): Quality => (known[firstClone(one)] ??= qualityOf(contest, [...set, one]));
    const mayReach = (quality: Quality, bar = barOf(contest, quality, rule.unitsPerQ)): number[] =>
      pool.filter((_, i) => constant + gains[i] >= bar);
    const levelWith = (quality: Quality): number[] =>
      mayReach(quality).filter((one) => compareQuality(qualityWith(one), quality) === 0);
    const higher = (a: Quality, b: Quality): Quality => (compareQuality(b, a, WIDTHS.same) > 0 ? b : a);
    const best = (claimed: number): number[] =>
      levelWith(mayReach(qualityWith(claimed)).map(qualityWith).reduce(higher, qualityWith(claimed)));
    return { best, levelWith };
  };
}

function demandRanking(history: History, contest: Contest, ranking: SignedRanking, onProgress: OnProgress): void {
  const { manifest, close } = history;
  const { rules } = contest;
  const { order, successors, tiedInOrder, tiedSets } = ranking;
  const winners = ascending(order);
  demand(close && winners.join() === close.winners.join() && order.length === winners.length, "orderOfOthers");
  demand(successors.length === order.length, "orderOfOthers");
  const [seatBeside, quality] = [seatsOf(contest), qualityOf(contest, winners)];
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

  const level = order.map((winner, place) => {
    onProgress({ step: say("progressRanking"), share: place / order.length });
    const left = rules.lot.filter((one) => order.includes(one, place));
    const best = left.length === 1 ? left : seatBeside(order.slice(0, place), left).best(winner);
    demand(best[0] === winner, "orderWrong", { place: place + 1, given: name(winner), due: name(best[0]) });

    const others = winners.filter((one) => one !== winner);
    const vacancy = { ...rules, require: others, exclude: [...rules.exclude, winner] };
    const pool = rules.lot.filter((one) => !winnerSetFault(vacancy, ascending([...others, one])));
    const [seat, given] = [seatBeside(others, pool), successors[place]];
    const due = pool.length > 0 ? seat.best(pool.find((one) => one === given) ?? pool[0])[0] : null;
    demand(given === due, "successorWrong", { name: name(winner), given: name(given), due: name(due) });
    for (const rival of seat.levelWith(quality)) demandListed(ascending([...others, rival]));
    return best;
  });
  demand(canonicalJson(tiedInOrder) === canonicalJson(tiesOfOrder(order, level)), "orderTiesWrong");

  for (const exchange of tiedSets) {
    const set = ascending([...winners.filter((one) => !exchange.out.includes(one)), ...exchange.in]);
    const isPlain = canonicalJson(exchange) === canonicalJson(exchangeFor(winners, set));
    const ties = isPlain && losesByLot(set) && compareQuality(qualityOf(contest, set), quality) === 0;
    demand(ties, "tieFalse", { names: namesIn(manifest, exchange.in) });
  }
  for (const { winners: set, q } of entriesOf(history, "submission")) {
    const mayBeMissing = q === close.q && unlisted(set).length > 0;
    if (mayBeMissing && compareQuality(qualityOf(contest, set), quality) === 0) demandListed(set);
  }
}

/** `earlier` is undefined if the vacancy's check failed. */
export function checkRanking(
  history: History,
  contest: Contest,
  earlier: readonly CertifiedElection[] | undefined,
  onProgress: OnProgress,
): Outcome {
  const { manifest, close } = history;
  if (!close) return skipped("notClosed");
  return attempt(() => {
    const { ranking } = close;
    demand((ranking !== undefined) === manifest.version >= 3, "rankingInVersion", { version: manifest.version });
    if (!ranking) return skipped("noRanking");
    // Another check has failed, and says why.
    if (!earlier || winnerSetFault(contest.rules, close.winners)) return skipped("blocked");
    demandRanking(history, contest, ranking, onProgress);
    const due = handOutTerms(manifest, ranking.order, earlier.at(-1)?.certificate.close.ranking?.terms);
    demand(canonicalJson(ranking.terms) === canonicalJson(due), "termsWrong");
    return passed("rankingSound");
  });
}
