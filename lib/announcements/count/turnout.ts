// Who may vote in a contest, and how many did. Every review, refusal and signature takes its figures from here.
import { ballotsNeeded, type Turnout } from "../../audit/turnout.ts";
import { grouped } from "../../ballots/wording.ts";
import type { ContestProgress } from "../progress.ts";
import type { Boxes } from "./boxes.ts";
import type { Part } from "./store.ts";

export interface CountedTurnout extends Omit<Turnout, "blank"> {
  /** The fewest ballots cast that meet the quorum. 0 while it waits for the close to fix the roll. */
  readonly needed: number;
  /** Its box is opened, or where there is none, it has ballots. Until then it cannot be below its quorum. */
  readonly isTallied: boolean;
}

/** `spoiltPapers` are those that the clerk has entered. */
export function turnoutOf(
  { contest }: ContestProgress,
  parts: readonly Part[],
  boxes: Boxes,
  spoiltPapers = 0,
): CountedTurnout {
  const box = boxes?.get(contest.slug);
  const eligible = box?.roll ?? contest.eligible ?? null;
  const spoilt = spoiltPapers + (box?.opening?.spoilt ?? 0);
  const cast = parts.flatMap(({ figures }) => figures.fromFiles).reduce((sum, { voters }) => sum + voters, spoilt);
  const needed = boxes && !box ? 0 : ballotsNeeded(contest.quorum, eligible);
  return { eligible, cast, spoilt, needed, isTallied: boxes ? Boolean(box?.opening) : cast > 0 };
}

export function excessOf({ eligible, cast }: Pick<CountedTurnout, "eligible" | "cast">): string | null {
  if (eligible === null || cast <= eligible) return null;
  return `There are more ballots than voters (cast: ${grouped(cast)}, may vote: ${grouped(eligible)}). Look for a file or a row that came twice.`;
}

export function shortfallOf({ cast, needed, isTallied }: CountedTurnout): string | null {
  if (!isTallied || cast >= needed) return null;
  return `The quorum is not met (cast: ${grouped(cast)}, needed: ${grouped(needed)}), so nobody can be seated and no ballots are published.`;
}

/**
 * Whether nobody voted in any contest that is left, so that opening ends them with nobody seated. Beside one that has
 * ballots, such a contest is left for later, since its papers may still come. Spoilt ballots end nothing, as no second
 * opening could then show that they were sound.
 */
export function hasNothingToCount(awaited: readonly CountedTurnout[]): boolean {
  return awaited.length > 0 && awaited.every(({ isTallied, cast }) => isTallied && cast === 0);
}
