import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { Name } from "@/components/ui/names.tsx";
import { StepHeading } from "@/components/ui/step-heading.tsx";
import type { BallotContest } from "@/lib/envelopes/voting.ts";
import { t } from "@/lib/language/translate.ts";
import { ContestStep } from "./contest-step.tsx";
import { ScoreList } from "./score-list.tsx";
import type { Draft, Picks } from "./voter-memory.ts";

export function scoresOf(picks: Picks, { slug, candidates }: BallotContest): readonly (number | null)[] {
  return picks.get(slug) ?? candidates.map(() => null);
}

interface BallotStepsProps extends Pick<Draft, "picks" | "step"> {
  contests: readonly BallotContest[];
  onPicks: (picks: Picks) => void;
  onStep: (step: number) => void;
  /** Stands below the review. */
  children: ReactNode;
}

/** One step for each contest, and then the review. */
export function BallotSteps({ contests, picks, step, onPicks, onStep, children }: BallotStepsProps): ReactNode {
  const contest = contests.at(step);
  if (contest) {
    return (
      <ContestStep
        key={contest.slug}
        contest={contest}
        number={step + 1}
        total={contests.length}
        scores={scoresOf(picks, contest)}
        onScores={(scores) => onPicks(new Map(picks).set(contest.slug, scores))}
        buttons={
          <>
            {step > 0 && (
              <Button variant="secondary" onClick={() => onStep(step - 1)}>
                {t("vote.marking.backButton")}
              </Button>
            )}
            <Button onClick={() => onStep(step + 1)}>
              {step + 1 < contests.length ? t("vote.marking.nextButton") : t("vote.marking.reviewButton")}
            </Button>
          </>
        }
      />
    );
  }
  return (
    <div className="space-y-6">
      <StepHeading>{t("vote.review.title")}</StepHeading>
      {contests.map((one, at) => (
        <section key={one.slug} className="space-y-3">
          <div className="flex flex-wrap items-center justify-between gap-3">
            <h3 className="min-w-0">
              <Name>{one.title}</Name>
            </h3>
            <Button
              variant="secondary"
              small
              aria-label={t("vote.review.changeContest", { title: one.title })}
              onClick={() => onStep(at)}
            >
              {t("vote.review.changeButton")}
            </Button>
          </div>
          <ScoreList contest={one} scores={scoresOf(picks, one)} />
        </section>
      ))}
      {children}
    </div>
  );
}
