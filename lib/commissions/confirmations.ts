// What a commissioner must confirm before ballots are published. The pages ask it, and the server demands it.
import { countChanged } from "../announcements/count/counting.ts";
import type { Count, CountedContest } from "../announcements/count/review.ts";
import { hasNothingToCount } from "../announcements/count/turnout.ts";
import { FEW_BALLOTS } from "../ballots/summary.ts";
import { wholeNumber } from "./fields.ts";
import type { SentForm } from "./forms/sent-form.ts";

/** By the name of the box that confirms it. */
const DEMANDS = {
  early: "Confirm that you want to count before voting was to open.",
  partial: "Some contests have no ballots. Add their files, or confirm that they are to be counted later.",
  missingPapers:
    "Some voters who were checked in have no paper ballot. Add the papers, or confirm that they cast none.",
  inquorate: "Some contests have too few ballots. Add their files, or confirm that they end with nobody seated.",
  thinlyScored: "Confirm that candidates whom few voters scored may win on those few.",
  fewBallots: `Confirm that you want to publish fewer than ${FEW_BALLOTS} ballots.`,
};

type Doubts = Record<keyof typeof DEMANDS, boolean>;

type Spoilt = Readonly<Record<string, number>>;

const spoiltIn = ({ slug }: CountedContest, spoilt: Spoilt = {}): number =>
  Object.hasOwn(spoilt, slug) ? spoilt[slug] : 0;

export function isBelowQuorum(contest: CountedContest, spoilt?: Spoilt): boolean {
  return contest.isTallied && contest.cast + spoiltIn(contest, spoilt) < contest.needed;
}

/** `spoilt` are the papers that the clerk has typed in, by contest. */
export function doubtsAboutCount({ contests, isEarly }: Count, spoilt?: Spoilt): Doubts {
  const ready = contests.filter(({ voters }) => voters > 0);
  const isEmpty = hasNothingToCount(contests);
  return {
    early: isEarly,
    partial: !isEmpty && contests.some((contest) => contest.voters === 0 && !isBelowQuorum(contest, spoilt)),
    missingPapers: contests.some((contest) => contest.isTallied && contest.missingPapers > spoiltIn(contest, spoilt)),
    inquorate: isEmpty || contests.some((contest) => isBelowQuorum(contest, spoilt)),
    thinlyScored: ready.some(({ thinlyScored }) => thinlyScored.length > 0),
    // Until the spoilt papers are known, a contest below its quorum may yet be published.
    fewBallots: ready.some((contest) => contest.fewBallots && !(spoilt && isBelowQuorum(contest, spoilt))),
  };
}

/** `version` is the count that the commissioner reviewed. Gives the spoilt papers. */
export function confirmCount(count: Count, version: string, form: SentForm, { canEndInquorate = true } = {}): Spoilt {
  if (count.version !== version) throw countChanged();
  const spoilt = Object.fromEntries(
    count.contests.flatMap(({ slug, cast }) => {
      const field = `spoilt.${slug}`;
      return cast > 0 && form.text(field).trim()
        ? [[slug, form.read(field, wholeNumber("Enter the number of spoilt papers, such as 2."))]]
        : [];
    }),
  );
  const found = doubtsAboutCount(count, spoilt);
  // A plan below its quorum is refused, so there is nothing to confirm.
  const doubts = { ...found, inquorate: found.inquorate && canEndInquorate };
  for (const [field, demand] of Object.entries(DEMANDS)) {
    if (doubts[field as keyof Doubts] && form.text(field) === "") form.refuse(field, demand);
  }
  return form.settle(spoilt);
}
