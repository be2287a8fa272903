// Goes through all the sets of a node. Rounded values only pass over sets that are clearly worse.
import type { Claim, Node } from "./claim.ts";
import { drawLines, type Lines, NO_SHARES } from "./lines.ts";
import type { RankedBallots } from "./ranked-ballots.ts";
import { demand } from "./rejection.ts";
import { ScoreStates } from "./score-states.ts";
import type { WholeRule } from "./whole-rule.ts";

const MOST_SETS = 10_000_000n;
/** Building the states takes about as long as drawing this many ballots' lines. */
const LINES_BEFORE_STATES = 500_000;

function countSets(n: number, k: number): bigint {
  let sets = 1n;
  for (let j = 0; j < k; j++) sets = (sets * BigInt(n - j)) / BigInt(j + 1);
  return sets;
}

export class Enumeration {
  private linesDrawn = 0;
  /** Undefined until they are worth building. */
  private states: ScoreStates | null | undefined;
  /** The most that rounding can have added to a constant, and so taken from a gain. */
  private readonly rounding: number;

  constructor(
    private readonly ballots: RankedBallots,
    private readonly rule: WholeRule,
    private readonly claim: Claim,
    voters: number,
    private readonly checkTime: () => void,
  ) {
    const steepest = rule.layers && rule.curve ? rule.curve.slopes[0] : 0;
    this.rounding = 2 * voters * (1 + Math.ceil(steepest / rule.divisor));
  }

  check({ chosen, free, seatsLeft }: Node): void {
    if (seatsLeft < 0 || seatsLeft > free.length) return;
    demand(countSets(free.length, seatsLeft) <= MOST_SETS, "it asks for more than 10,000,000 sets to be enumerated");
    if (seatsLeft > 0 && seatsLeft < free.length) return this.visit(chosen, free, seatsLeft, null);
    const only = seatsLeft === 0 ? chosen : [...chosen, ...free];
    if (this.lines(only, [], null).constant >= this.claim.bar) this.claim.mustWithstand(only);
  }

  private lines(chosen: readonly number[], free: readonly number[], constant: number | null): Lines {
    this.checkTime();
    if (this.states === undefined && this.linesDrawn > LINES_BEFORE_STATES)
      this.states = ScoreStates.build(this.ballots, this.rule);
    if (this.states && constant !== null) return this.states.lines(chosen, free, constant);
    if (constant !== null) this.linesDrawn += this.ballots.counts.length;
    return drawLines(this.ballots, this.rule, { chosen, free }, NO_SHARES);
  }

  private visit(chosen: readonly number[], free: readonly number[], seatsLeft: number, known: number | null): void {
    const { bar } = this.claim;
    const { constant, gains } = this.lines(chosen, free, known);
    if (seatsLeft === 1) {
      free.forEach((candidate, i) => constant + gains[i] < bar || this.claim.mustWithstand([...chosen, candidate]));
      return;
    }
    const ranked = free.map((candidate, i) => ({ candidate, gain: gains[i] })).sort((a, b) => b.gain - a.gain);
    for (let first = 0; first + seatsLeft <= ranked.length; first++) {
      // The sets whose highest ranked is `first`. Under a concave rule none beats the sum of its members' gains.
      const allButLast = ranked
        .slice(first, first + seatsLeft - 1)
        .reduce((sum, { gain }) => sum + gain + this.rounding, constant);
      const later = ranked.slice(first + 1).filter(({ gain }) => !this.rule.isConcave || allButLast + gain >= bar);
      if (later.length < seatsLeft - 1) return;
      const { candidate, gain } = ranked[first];
      this.visit(
        [...chosen, candidate],
        later.map((entry) => entry.candidate),
        seatsLeft - 1,
        constant + gain,
      );
    }
  }
}
