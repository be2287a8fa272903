import type { Contest } from "../quality/contest.ts";
import type { WinnerSet } from "../quality/rules.ts";
import { BLOCK, rowSummer } from "../quality/tally/row-sums.ts";

/** `voters` voters all approve `candidate`, who lost, and each of them approves fewer than `deservedSeats` winners. */
export interface ShortChangedGroup {
  readonly candidate: number;
  readonly voters: number;
  readonly deservedSeats: number;
  /** The smallest group that deserves that many seats. */
  readonly votersNeeded: number;
}

export type EjrPlus =
  | { readonly applies: false }
  | { readonly applies: true; readonly satisfied: true }
  | { readonly applies: true; readonly satisfied: false; readonly group: ShortChangedGroup };

/**
 * EJR+ (Brill and Peters, 2023): no ℓ/W of the voters all approve one loser while each approves fewer than ℓ winners.
 * It applies where every score, and what every blank counts as, is the lowest or the highest. Excluded candidates
 * give no group a claim. Of several groups, the one furthest above the size it needs is given.
 */
export function ejrPlus(contest: Contest, winners: WinnerSet): EjrPlus {
  const { ballots, rules } = contest;
  const supporters = supportersByWinnersApproved(contest, winners);
  if (!supporters) return { applies: false };

  let worst: ShortChangedGroup | null = null;
  for (const candidate of rules.lot) {
    if (winners.includes(candidate) || rules.exclude.includes(candidate)) continue;
    for (let deservedSeats = 1, voters = 0; deservedSeats <= winners.length; deservedSeats++) {
      voters += supporters[(deservedSeats - 1) * ballots.candidates.length + candidate];
      const votersNeeded = Math.ceil((deservedSeats * ballots.voters) / rules.seats);
      if (voters < votersNeeded || (worst && voters * worst.deservedSeats <= worst.voters * deservedSeats)) continue;
      worst = { candidate, voters, deservedSeats, votersNeeded };
    }
  }
  return worst ? { applies: true, satisfied: false, group: worst } : { applies: true, satisfied: true };
}

/** At [k × candidates + c], the voters who approve c and exactly k winners. Null if these are not approval ballots. */
function supportersByWinnersApproved({ ballots, blankValues }: Contest, winners: WinnerSet): Uint32Array | null {
  const { counts, levels } = ballots;
  const { steps } = ballots.scale;
  const width = ballots.candidates.length;
  if (blankValues.some(({ d }) => d !== 1n)) return null;
  const blankApproves = Uint8Array.from(blankValues, ({ n }) => Number(n));
  const sumBlock = rowSummer(ballots, winners, (place, level) =>
    level > steps ? blankApproves[winners[place]] : Number(level === steps),
  );

  const supporters = new Uint32Array((winners.length + 1) * width);
  const approved = new Float64Array(BLOCK);
  for (let first = 0; first < counts.length; first += BLOCK) {
    const length = sumBlock(first, approved);
    for (let i = 0, cell = first * width; i < length; i++) {
      const at = (approved[i] | 0) * width;
      for (let candidate = 0; candidate < width; candidate++, cell++) {
        const level = levels[cell];
        if (level === 0) continue;
        if (level < steps) return null;
        if (level === steps || blankApproves[candidate]) supporters[at + candidate] += counts[first + i];
      }
    }
  }
  return supporters;
}
