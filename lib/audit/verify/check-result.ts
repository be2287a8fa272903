// The checks of the count. Every Q that they go by comes from definition.ts.
import type { Contest } from "../../quality/contest.ts";
import { exactNumber } from "../../quality/exact-number.ts";
import { compareFractions, subtract } from "../../ballots/fraction.ts";
import { compareByLot, type WinnerSet } from "../../quality/rules.ts";
import { compareQuality, describeQuality, WIDTHS, type Quality } from "../../quality/value.ts";
import { qualityOf } from "../definition.ts";
import { sha256OfFile } from "../encoding.ts";
import type { CloseEntry, SubmissionEntry } from "../entries.ts";
import { demand, say, type Message } from "../message.ts";
import { examineProof, type ProofVerdict } from "../proof/check-proof.ts";
import { winnerSetFault } from "../winner-set.ts";
import { entriesOf, type History } from "./history.ts";
import { attempt, failed, passed, skipped, unlessFaults, type OnProgress, type Outcome } from "./outcome.ts";
import type { Place, Places } from "./places.ts";

/** A logged `q` may be off by this part of Q, or of 1 if Q is smaller. */
const Q_TOLERANCE = 10n ** 29n;
/** How many scores the definition gets through in about half a second, and how many a set costs in itself. */
const [PLAIN_SCORES, SCORES_A_SET] = [3e7, 5e4];

/** Faster ways to the same answers, which the caller may lend. */
export interface Helpers {
  /** `examineProof` with no time limit, on several threads. */
  checkProof?(contest: Contest, proof: Uint8Array): Promise<ProofVerdict>;
  /** `placeFinder` for each place, on several threads. */
  findPlaces?(places: Places, onPlace: (place: number) => void): Promise<Place[]>;
  /** Names those of a flood of submissions whose logged Q looks wrong. They are then scored by the definition. */
  findSuspects?(
    contest: Contest,
    flood: readonly SubmissionEntry[],
    onProgress: OnProgress,
  ): Promise<SubmissionEntry[]>;
}

export interface CheckedProof extends Outcome {
  /** The set that the proof shows to be best. */
  readonly proved?: { readonly winners: WinnerSet; readonly quality: Quality };
}

export async function checkOptimality(
  { bundle, close }: History,
  contest: Contest,
  helpers: Helpers,
): Promise<CheckedProof> {
  const proof = bundle["proof.bin"] ?? null;
  if (close && close.proofSha256 !== (proof && (await sha256OfFile(proof))))
    return failed(proof ? "proofUnnamed" : "proofMissing");
  if (!proof) return skipped("noProof");
  // With a time limit, a slow device would call a true proof false.
  const verdict = await (helpers.checkProof?.(contest, proof) ??
    examineProof(contest, proof, { timeLimitSeconds: Infinity }));
  if (!verdict.valid) return failed("proofFalse", { reason: verdict.reason });
  const isClosed = close !== undefined;
  if (!verdict.optimal) return (close ? failed : passed)("proofUnfinished", { bound: verdict.upperBound, isClosed });
  if (close && verdict.winners.join() !== close.winners.join()) return failed("proofOtherSet");
  return { ...passed("proofHolds", { isClosed }), proved: verdict };
}

function isClose(logged: string, q: string): boolean {
  const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);
  const value = exactNumber(q);
  const error = subtract(exactNumber(logged), value);
  const size = magnitude(value.n) > value.d ? magnitude(value.n) : value.d;
  return magnitude(error.n) * value.d * Q_TOLERANCE <= size * error.d;
}

export function logsQuality(entry: SubmissionEntry, quality: Quality): boolean {
  const { q, qExact } = describeQuality(quality);
  return entry.qExact === qExact && (entry.q === q || isClose(entry.q, q));
}

interface Scored extends SubmissionEntry {
  readonly quality: Quality;
}

/** The submissions of one election, as they are scored by the definition. */
export class Count {
  private readonly faults: Message[] = [];
  /** Those that the rules allow and that are not scored yet, highest logged Q first. */
  readonly unscored: Set<SubmissionEntry>;
  /** Those that tie with the highest Q so far, highest first. */
  private leaders: Scored[] = [];
  private scored = 0;

  constructor(
    private readonly history: History,
    private readonly contest: Contest,
    private readonly proved: CheckedProof["proved"],
  ) {
    const allowed = entriesOf(history, "submission").flatMap((entry) => {
      const fault = winnerSetFault(contest.rules, entry.winners);
      if (fault) this.faults.push(say("submissionForbidden", { id: entry.id, fault }));
      return fault ? [] : { entry, logged: exactNumber(entry.q) };
    });
    this.unscored = new Set(allowed.sort((a, b) => compareFractions(b.logged, a.logged)).map(({ entry }) => entry));
  }

  /** The submission of the proved set, if there is one and any close names it. Then no other can change the winners. */
  settler(): SubmissionEntry | undefined {
    const { close } = this.history;
    const isProved = ({ winners }: SubmissionEntry): boolean => winners.join() === this.proved?.winners.join();
    return [...this.unscored].find((entry) => isProved(entry) && (!close || close.submission === entry.id));
  }

  /** The one that is seated, those that claim the highest Q, and as many of the next as take little time. */
  foremost(): SubmissionEntry[] {
    const { ballots, rules } = this.contest;
    const affordable = PLAIN_SCORES / (ballots.counts.length * rules.seats + SCORES_A_SET);
    return [...this.unscored].filter(
      ({ id, q }, at, [top]) => at < affordable || id === this.history.close?.submission || isClose(q, top.q),
    );
  }

  score(entries: readonly SubmissionEntry[], onProgress: OnProgress): void {
    for (const [at, entry] of entries.entries()) {
      onProgress({ step: say("progressScoring", { count: entries.length }), share: at / entries.length });
      const { proved } = this;
      const quality =
        proved?.winners.join() === entry.winners.join() ? proved.quality : qualityOf(this.contest, entry.winners);
      if (!logsQuality(entry, quality)) this.faults.push(say("wrongQ", { id: entry.id }));
      this.unscored.delete(entry);
      this.scored++;
      // Under psi, A can tie with B and B with C while C is above A. So a tie is measured from the highest Q of all.
      const against = this.leaders.length > 0 ? compareQuality(quality, this.leaders[0].quality, WIDTHS.same) : 1;
      if (against > 0)
        this.leaders = [
          { ...entry, quality },
          ...this.leaders.filter((set) => compareQuality(set.quality, quality) === 0),
        ];
      else if (compareQuality(quality, this.leaders[0].quality) === 0) this.leaders.push({ ...entry, quality });
    }
  }

  /** The best of those scored: of the highest Q, and among those the first by lot. */
  get record(): SubmissionEntry | undefined {
    return this.leaders.toSorted((a, b) => compareByLot(this.contest.rules.lot, a.winners, b.winners)).at(0);
  }

  private checkBest(close: CloseEntry): Outcome {
    const id = close.submission;
    const seated = entriesOf(this.history, "submission").find((entry) => entry.id === id);
    demand(seated, "closeNamesNothing", { id });
    const isCopied =
      seated.winners.join() === close.winners.join() && seated.q === close.q && seated.qExact === close.qExact;
    demand(isCopied, "closeMiscopied", { id });
    demand(!winnerSetFault(this.contest.rules, close.winners), "closeForbidden");
    const leads = this.leaders.some(({ winners }) => winners.join() === close.winners.join());
    demand(leads, "betterSubmitted", { id, better: this.record?.id ?? "" });
    return passed(this.proved && this.unscored.size > 0 ? "bestByProof" : "bestSubmitted", { id });
  }

  private checkTie({ submission: id, winners }: CloseEntry): Outcome {
    const first = this.record;
    if (first && first.winners.join() !== winners.join()) return failed("tieAgainstLot", { id, first: first.id });
    return this.proved && this.unscored.size > 0
      ? passed("tieByProof")
      : passed("tieByLot", { count: this.leaders.length });
  }

  /** `isRecounted` says that a fast recount has been through those that are still unscored. */
  outcomes(isRecounted: boolean): Record<"quality" | "best" | "tie", Outcome | undefined> {
    const { close } = this.history;
    const sizes = { count: this.scored + this.unscored.size, plain: this.scored, rest: this.unscored.size };
    const sound = isRecounted
      ? passed("qualityRight", sizes)
      : skipped("qualityOfWinners", { ...sizes, id: this.record?.id ?? "" });
    const quality = unlessFaults(this.faults, sound);
    if (!close) return { quality, best: skipped("notClosed"), tie: skipped("notClosed") };
    const best = attempt(() => this.checkBest(close));
    return { quality, best, tie: best.status === "passed" ? this.checkTie(close) : undefined };
  }
}
