import { roundShares } from "../analysis/electorate/shares.ts";
import type { Portrait } from "../analysis/index.ts";
import type { CountView } from "../elections/views/count-view.ts";

export interface WinnerShare {
  readonly candidate: number;
  readonly name: string;
  /** Rounded so that, with the voters whom no winner serves, they add up to all the voters. */
  readonly voters: number;
  readonly share: number;
}

/** The record's members in the order, and with the figures, that every page, image and file gives them. */
export function winnersByShare({ record, candidates, summary }: CountView, portrait: Portrait): WinnerShare[] {
  const voters = roundShares(portrait.represented, summary.voters - portrait.unserved);
  return record.winnerSet
    .map((candidate, place) => ({
      candidate,
      name: candidates[candidate].name,
      voters: voters[place],
      share: portrait.represented[place] / summary.voters,
    }))
    .sort((a, b) => b.share - a.share);
}
