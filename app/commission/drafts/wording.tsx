// What the flow says about each choice, once for the form and for the review.
import type { ReactNode } from "react";
import { NameList } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { thinlyScored, type BallotSummary } from "@/lib/ballots/summary.ts";

export const RULES = {
  harmonic: {
    label: "Harmonic",
    hint: "Each voter’s favourite winner counts most, their second favourite less, and so on. Choose this unless your rules say otherwise.",
  },
  psi: {
    label: "Psi",
    hint: "Each voter’s scores for the winners are added up, and every further point counts a little less than the one before.",
  },
  weighted: {
    label: "Weighted",
    hint: "A family of rules that includes harmonic: you say how much each voter’s first, second and later winners weigh.",
  },
};

export const DELTAS = {
  "1/2": {
    label: "Evenly, like Sainte-Laguë (Δ = 1/2)",
    hint: "Large and small groups of voters get seats in proportion to their size.",
  },
  "1": {
    label: "Leaning to large groups, like d’Hondt (Δ = 1)",
    hint: "Close calls for a seat go to the larger group.",
  },
  other: { label: "Another value of Δ", hint: "A smaller Δ helps small groups, and a larger one large groups." },
};

export const BLANKS = {
  average: {
    label: "The candidate’s average",
    hint: "A voter with no opinion leaves it to those who did score that candidate.",
  },
  lowest: { label: "The lowest score", hint: "A candidate gets nothing from a voter who did not score them." },
};

export const SOLVERS = {
  auto: {
    label: "Full search",
    hint: "It looks for the best set, and tries to prove that none is better. Recommended.",
  },
  exhaustive: {
    label: "Try every set",
    hint: "It scores each possible set in turn, which finishes only in small elections.",
  },
  greedy: { label: "Starting set only", hint: "It enters one quickly built set, and leaves the search to the public." },
};

export function choices<Words extends object>(
  words: Record<string, Words>,
  only = Object.keys(words),
): (Words & { value: string })[] {
  return only.map((value) => ({ value, ...words[value] }));
}

/** From this many seats, the review repeats the warning on strategic voting. */
export const LARGE_COMMITTEE = 10;
export const STRATEGY_WARNING =
  "The more seats there are, the more a voter can gain by marking down favourites who will win anyway. Large committees invite such strategic voting.";

/** It names candidates and shows no figures, so that it cannot hint at who would win. */
export function ThinlyScored({ summary }: { summary: BallotSummary }): ReactNode {
  const names = thinlyScored(summary).map((candidate) => summary.candidates[candidate]);
  if (names.length === 0) return null;
  return (
    <Notice tone="warn" title="Few voters scored some candidates" className="max-w-measure">
      <p>
        Under half of the voters scored <NameList names={names} layout="inline" limit={12} />.
      </p>
      <p>
        If a blank counts as the candidate’s average, those few speak for everyone: a candidate whom one voter scored
        top counts as top on every ballot.
      </p>
    </Notice>
  );
}

/** Easier to search than the file's order, which some tools sort by votes. */
export function alphabetical(names: readonly string[]): string[] {
  return names.toSorted(new Intl.Collator("en", { numeric: true }).compare);
}
