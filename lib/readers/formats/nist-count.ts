// Counts one contest of a NIST SP 1500-103 report, a record at a time.
import { InputError } from "../../ballots/input-error.ts";
import { decimalText } from "../../ballots/scale.ts";
import { quoted } from "../../ballots/wording.ts";
import {
  add,
  compareFractions,
  formatFraction,
  fraction,
  parseFraction,
  type Fraction,
} from "../../ballots/fraction.ts";
import { ReadError } from "../read-error.ts";
import type { ReadOptions } from "../read-options.ts";
import { leftOutAs, type LeftOut } from "../read-report.ts";
import { overvoteNotices, ranksAreNotScores } from "../read-result.ts";
import { RowLedger } from "../row-ledger.ts";
import { parseNumber, type CellReader } from "../scores/cell.ts";
import { APPROVAL, type Settling } from "../scores/settle.ts";
import { CODE, Tally } from "../scores/tally.ts";
import type { CastContest, CastSelection, Contest } from "./nist-schema.ts";
import type { Titled } from "./shared-titles.ts";
import { t } from "../../language/translate.ts";

const ONE_VOTE = ["plurality", "majority", "super-majority"];
const READABLE = [...ONE_VOTE, "n-of-m", "approval", "range", "cumulative", ""];
/** The word by which `categoryScores` says whether undecided marks count. */
const UNDECIDED = "undecided";
const [ZERO, ONE] = [fraction(0), fraction(1)];

export class ContestCount {
  readonly tally: Tally;
  readonly ledger = new RowLedger({});
  private readonly variation: string;
  /** A mark's number of votes is a score. Without a variation, it is taken so until the whole file has been seen. */
  private readonly keepsNumbers: boolean;
  private readonly votesAllowed: number;
  /** Null for a write-in line. */
  private readonly candidateOfId: ReadonlyMap<string, number | null>;
  /** The user's verdict on the marks that have none. */
  private readonly undecided: "yes" | "no" | "unknown";
  private readonly seen = { overvotes: 0, invalidated: 0, writeIns: 0, unclear: 0, struck: 0, ranks: 0, graded: 0 };

  constructor(
    contest: Contest,
    private readonly title: string,
    choices: readonly Titled[],
    private readonly read: CellReader,
  ) {
    const variation = (this.variation = contest.VoteVariation?.trim().toLowerCase() ?? "");
    this.keepsNumbers = ["range", "cumulative", ""].includes(variation);
    const usual = ONE_VOTE.includes(variation) ? 1 : Infinity;
    const bySeats = ["approval", "cumulative"].includes(variation) ? null : contest.NumberElected;
    this.votesAllowed = variation === "range" ? Infinity : contest.VotesAllowed || bySeats || usual;
    const answer = read(UNDECIDED);
    this.undecided = answer.kind === "text" ? "unknown" : answer.kind === "score" && answer.value.n > 0n ? "yes" : "no";
    // A contest of write-ins alone is refused only if it is the one to be read.
    this.tally = new Tally(Math.max(choices.length, 1));
    this.candidateOfId = new Map([
      ...contest.ContestSelection.map((selection) => [selection["@id"], null] as const),
      ...choices.map(({ id }, index) => [id, index] as const),
    ]);
  }

  take(cast: readonly CastContest[], number: number): void {
    const { tally, seen, variation } = this;
    this.ledger.ballots++;
    const votes = new Map<number, Fraction[]>();
    const struck = new Set<number>();
    let [total, writeIns, isGraded] = [ZERO, 0, false];
    for (const selection of cast.flatMap(({ CVRContestSelection }) => CVRContestSelection)) {
      const id = selection.ContestSelectionId;
      const candidate = id ? this.candidateOfId.get(id) : null;
      if (candidate === undefined)
        return tally.fault(number, () => t("reader.nist.stranger", { number, id: quoted(id ?? "") }));
      const { marks, hasStruck } = this.marksOf(selection, number);
      if (hasStruck && candidate !== null) struck.add(candidate);
      if (marks.length === 0) continue;
      isGraded ||= marks.some((mark) => compareFractions(mark, ONE) !== 0);
      const isAgain = candidate !== null && votes.has(candidate);
      total = add(total, variation === "cumulative" ? marks.reduce(add) : fraction(Number(!isAgain)));
      if (candidate === null) writeIns++;
      else votes.set(candidate, [...(votes.get(candidate) ?? []), ...marks]);
    }
    if (isGraded && variation === "") seen.graded ||= number;
    if (isGraded && !this.keepsNumbers) {
      tally.fault(number, () => t("reader.nist.notOneVote", { number }));
    }

    const has = (status: string): boolean => cast.some(({ Status }) => Status.includes(status));
    const hasTwoScores = variation === "range" && [...votes.values()].some((marks) => marks.length > 1);
    const hasTooMany = this.votesAllowed < Infinity && compareFractions(total, fraction(this.votesAllowed)) > 0;
    const isOvervote =
      (hasTooMany && !(variation === "" && isGraded)) ||
      hasTwoScores ||
      has("overvoted") ||
      cast.some(({ Overvotes }) => Overvotes);
    tally.startSparse();
    if (isOvervote || has("invalidated-rules")) {
      seen[isOvervote ? "overvotes" : "invalidated"]++;
      tally.fillUnlisted(CODE.lowest, number);
    } else {
      seen.writeIns += writeIns;
      for (const [candidate, marks] of votes) {
        const text = scoreText(variation === "" && !isGraded ? ONE : marks.reduce(add));
        if (this.keepsNumbers) tally.putCell(candidate, this.read(text), number, text);
        else tally.put(candidate, CODE.yes, number);
      }
      // A blank could take the candidate's average, and so give them the votes that were not to be allocated.
      for (const candidate of struck) if (!votes.has(candidate)) tally.put(candidate, CODE.lowest, number);
      seen.struck += struck.size;
      tally.fillUnlisted(variation === "range" || variation === "" ? CODE.empty : CODE.lowest, number);
    }
    tally.add(1);
  }

  /** Refuses a contest that holds no scores, or may hold either scores or votes. */
  scoring(options: ReadOptions): Pick<Settling, "declared" | "emptyCells"> {
    const { variation, seen } = this;
    const race = quoted(this.title);
    if (variation === "rcv" || variation === "borda" || (variation === "" && seen.ranks > 0))
      throw ranksAreNotScores("race", race);
    if (!READABLE.includes(variation)) {
      throw new InputError(t("reader.nist.unknownKind", { race, kind: quoted(variation) }));
    }
    if (seen.unclear > 0 && this.undecided === "unknown") {
      throw new ReadError(t("reader.nist.unclear", { race, count: seen.unclear, word: quoted(UNDECIDED) }), [], {
        option: "categoryScores",
        choices: [UNDECIDED],
      });
    }
    if (variation === "range") return { emptyCells: "blank" };
    if (variation === "cumulative") return { emptyCells: "lowest" };
    if (variation !== "" || seen.graded === 0) return { declared: APPROVAL, emptyCells: "lowest" };
    if (options.emptyCells) return {};
    throw new ReadError(t("reader.nist.noVariation", { race, number: seen.graded }), [], { option: "emptyCells" });
  }

  leftOut(): LeftOut[] {
    return leftOutAs(null, this.seen.writeIns);
  }

  notices(): string[] {
    const { overvotes, invalidated, writeIns, unclear, struck } = this.seen;
    return [
      ...overvoteNotices(overvotes, writeIns),
      invalidated && t("reader.nist.invalidated", { count: invalidated }),
      unclear &&
        t(this.undecided === "yes" ? "reader.nist.unclearCounted" : "reader.nist.unclearLeftOut", { count: unclear }),
      struck && t("reader.nist.struck", { count: struck }),
    ].filter((notice) => typeof notice === "string");
  }

  /** The number of votes in each mark that counts, and whether another mark was made but does not count. */
  private marksOf(selection: CastSelection, number: number): { marks: Fraction[]; hasStruck: boolean } {
    const { Rank, SelectionPosition, Status, TotalNumberVotes, TotalFractionalVotes } = selection;
    if ([Rank, ...SelectionPosition.map((position) => position.Rank)].some((rank) => rank && rank > 1))
      this.seen.ranks++;
    const hasTotal = (TotalNumberVotes ?? TotalFractionalVotes ?? null) !== null;
    const total = { NumberVotes: TotalNumberVotes, FractionalVotes: TotalFractionalVotes, Status: [] };
    const positions = SelectionPosition.length === 0 && hasTotal ? [total] : SelectionPosition;
    const marks: Fraction[] = [];
    let hasStruck = false;
    for (const position of positions as CastSelection["SelectionPosition"]) {
      const { HasIndication, IsAllocable, NumberVotes, FractionalVotes } = position;
      const isInvalid = [...Status, ...position.Status].includes("invalidated-rules");
      const isFlagged = Status.includes("needs-adjudication") && !position.Status.includes("adjudicated");
      // IsAllocable is the verdict, where there is one; HasIndication is only what the scanner saw.
      const seenAs = HasIndication !== "no" && isFlagged ? "unknown" : (HasIndication ?? "yes");
      const verdict = isInvalid ? "no" : (IsAllocable ?? seenAs);
      const isUnclear = verdict === "unknown" && HasIndication !== "no";
      if (isUnclear) this.seen.unclear++;
      if ((isUnclear ? this.undecided : verdict) !== "yes") {
        hasStruck ||= HasIndication !== "no";
        continue;
      }
      // NumberVotes is whole and FractionalVotes a proper fraction, so together they make one number.
      const text = String(FractionalVotes ?? 0);
      const part = parseNumber(text) ?? parseFraction(text);
      if (part) marks.push(add(fraction(NumberVotes ?? (part.n === 0n ? 1 : 0)), part));
      else this.tally.fault(number, () => t("reader.nist.noNumber", { number, text: quoted(text, 40) }));
    }
    return { marks: this.variation === "range" ? marks : marks.filter(({ n }) => n !== 0n), hasStruck };
  }
}

/** A third has no decimal, and so comes out as a fault that names it. */
function scoreText(votes: Fraction): string {
  return 10n ** 20n % votes.d === 0n ? decimalText(votes) : formatFraction(votes);
}
