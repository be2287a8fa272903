import { formatFraction, type Fraction } from "../ballots/fraction.ts";
import type { Contest } from "../quality/contest.ts";
import { quotaKind } from "../quality/quotas/limits.ts";
import type { WinnerSet } from "../quality/rules.ts";
import { columnComparer } from "./engine/blocks.ts";
import type { Engine } from "./engine/engine.ts";
import { ascending, contenders } from "./sets.ts";

/** Two blanks can round to one value on the grid, so equal ranks are confirmed on the ballots. */
function scoredAlike({ ballots, blankValues }: Contest, a: number, b: number): boolean {
  const { levels, scale, candidates } = ballots;
  const blankAsLevel = ({ n, d }: Fraction): number | string =>
    (n * BigInt(scale.steps)) % d === 0n ? Number((n * BigInt(scale.steps)) / d) : formatFraction({ n, d });
  const [blankA, blankB] = [blankAsLevel(blankValues[a]), blankAsLevel(blankValues[b])];
  for (let row = 0; row < levels.length; row += candidates.length) {
    const [first, second] = [levels[row + a], levels[row + b]];
    if ((first > scale.steps ? blankA : first) !== (second > scale.steps ? blankB : second)) return false;
  }
  return true;
}

function byQuotaKind({ rules }: Contest, candidates: readonly number[]): number[][] {
  const kinds = new Map<string, number[]>();
  for (const candidate of candidates) {
    const kind = quotaKind(rules.quotas, candidate);
    if (!kinds.get(kind)?.push(candidate)) kinds.set(kind, [candidate]);
  }
  return [...kinds.values()];
}

/** Unconstrained candidates whom every voter scores and every quota counts alike. Among them, the lot alone decides. */
export class Clones {
  /** Each holds two or more, earliest in the lot first. */
  readonly groups: readonly (readonly number[])[];
  /** Candidates who are scored alike, but whom some quota tells apart. In the order of the lot too. */
  readonly twins: readonly (readonly number[])[];
  private readonly byMember = new Map<number, readonly number[]>();

  constructor({ contest, arena, blocks }: Engine) {
    const compare = columnComparer(arena, blocks, contest.ballots.candidates.length);
    const runs: number[][] = [];
    for (const candidate of contenders(contest.rules).sort(compare)) {
      const run = runs.at(-1);
      if (run && compare(run[0], candidate) === 0 && scoredAlike(contest, run[0], candidate)) run.push(candidate);
      else runs.push([candidate]);
    }
    const kinds = runs.map((run) => byQuotaKind(contest, run));
    this.groups = kinds.flat().filter((group) => group.length > 1);
    this.twins = runs.filter((_, run) => kinds[run].length > 1);
    for (const group of this.groups) for (const member of group) this.byMember.set(member, group);
  }

  /** A candidate without clones is a group of one. */
  groupOf(candidate: number): readonly number[] {
    return this.byMember.get(candidate) ?? [candidate];
  }

  /** The set of equal Q that seats each group's earliest members. */
  earliest(winners: readonly number[]): WinnerSet {
    const seated = new Map<number, number>();
    return ascending(
      winners.map((winner) => {
        const group = this.groupOf(winner);
        const place = seated.get(group[0]) ?? 0;
        seated.set(group[0], place + 1);
        return group[place];
      }),
    );
  }

  /** The sets in which one winner has given way to the next of their group. Each is later by lot. */
  successors(winners: WinnerSet): WinnerSet[] {
    const seated = new Set(winners);
    return winners.flatMap((winner, position) => {
      const group = this.groupOf(winner);
      const next = group.at(group.indexOf(winner) + 1);
      return next === undefined || seated.has(next) ? [] : [ascending(winners.with(position, next))];
    });
  }
}
