// What opening a count would make of each contest, or why it cannot open.
import type { Inputs } from "../../audit/turnout.ts";
import { InputError, isInputError } from "../../ballots/input-error.ts";
import { counted, listed, quoted } from "../../ballots/wording.ts";
import { awaitsBallots, type ContestProgress } from "../progress.ts";
import { boxTally, missingPapersWarning, type BoxTally } from "./boxes.ts";
import { awaitedSlugs, openQuestionsOf, partsByContest, type Counting } from "./counting.ts";
import { inputsOf } from "./inputs.ts";
import type { Part } from "./store.ts";
import { excessOf, hasNothingToCount, shortfallOf, turnoutOf, type CountedTurnout } from "./turnout.ts";

export interface Outcome {
  readonly progress: ContestProgress;
  readonly parts: readonly Part[];
  readonly turnout: Omit<CountedTurnout, "needed" | "isTallied">;
  readonly box?: BoxTally;
  readonly inputs: Inputs;
  /** Otherwise it gets an election. */
  readonly isInquorate: boolean;
}

function checkAnswered(counting: Counting): void {
  const questions = counting.uploads.flatMap((upload) =>
    openQuestionsOf(counting, upload).map(({ file, message }) => `${quoted(upload.files[file].name)}: ${message}`),
  );
  if (questions.length === 0) return;
  const first = `Nothing opens until the files' questions are answered (${counted(questions.length, "question")}).`;
  throw new InputError(first, questions.slice(0, 20));
}

/** Names the contest in an input error. */
export function inContest(title: string, error: unknown): unknown {
  return isInputError(error) ? new InputError(`${quoted(title)}: ${error.message}`, error.details) : error;
}

/** Null if it has no ballots yet, unless it `mustEnd`. */
function outcomeOf(
  counting: Counting,
  progress: ContestProgress,
  parts: readonly Part[],
  spoiltPapers: number | undefined,
  mustEnd: boolean,
): Outcome | null {
  const { boxes, plan, uploads } = counting;
  const { slug } = progress.contest;
  const found = turnoutOf(progress, parts, boxes, spoiltPapers);
  const { eligible, cast, spoilt } = found;
  const shortfall = shortfallOf(found);
  if (parts.length === 0 && !shortfall && !mustEnd) return null;
  const box = boxes ? boxTally(boxes.get(slug), cast) : undefined;
  // Only the count of an announcement can sign that a contest fell short.
  const fault = excessOf(found) ?? (plan && shortfall);
  if (fault) throw new InputError(fault);
  const inputs = inputsOf(slug, uploads, parts);
  return {
    progress,
    parts,
    turnout: { eligible, cast, spoilt },
    box,
    inputs,
    isInquorate: shortfall !== null || mustEnd,
  };
}

function checkPapersComplete({ boxes }: Counting, outcomes: readonly Outcome[]): void {
  const warnings = outcomes.flatMap(({ progress: { contest }, turnout }) => {
    const box = boxes?.get(contest.slug);
    const missing = box ? box.envelopes + box.checkedIn - turnout.cast : 0;
    return missing > 0 ? missingPapersWarning(contest.title, missing) : [];
  });
  if (warnings.length > 0) throw new InputError("Add the missing paper ballots, or confirm missingPapers.", warnings);
}

/** `spoilt` are the clerk's spoilt papers, by contest. With `partial`, contests that have no ballots are left for later. */
export function outcomesOf(
  counting: Counting,
  spoilt: ReadonlyMap<string, number>,
  { partial = false, missingPapers = false },
): Outcome[] {
  if (counting.obstacle) throw counting.obstacle;
  const [awaited, byContest, slugs] = [
    counting.contests.filter(awaitsBallots),
    partsByContest(counting),
    awaitedSlugs(counting),
  ];
  if (awaited.length === 0) throw new InputError("First confirm the candidates, and choose the rules.");
  checkAnswered(counting);
  const stranger = [...spoilt.keys()].find((slug) => !slugs.has(slug));
  if (stranger !== undefined) throw new InputError(`spoilt: ${quoted(stranger)} is no contest that awaits ballots.`);

  const partsOf = ({ contest }: ContestProgress): Part[] => byContest.get(contest.slug) ?? [];
  const turnouts = awaited.map((one) => turnoutOf(one, partsOf(one), counting.boxes, spoilt.get(one.contest.slug)));
  const mustEnd = !partial && hasNothingToCount(turnouts);
  const empty: string[] = [];
  const outcomes = awaited.flatMap((progress): Outcome | [] => {
    const { slug, title } = progress.contest;
    try {
      const outcome = outcomeOf(counting, progress, partsOf(progress), spoilt.get(slug), mustEnd);
      if (!outcome) empty.push(quoted(title));
      return outcome ?? [];
    } catch (error) {
      throw inContest(title, error);
    }
  });
  if (outcomes.length === 0) throw new InputError("No contest has ballots yet. Send the ballot files first.");
  if (empty.length > 0 && !partial) {
    throw new InputError(`There are no ballots for ${listed(empty)}. Send them, or confirm a partial count.`);
  }
  if (!missingPapers) checkPapersComplete(counting, outcomes);
  return outcomes;
}
