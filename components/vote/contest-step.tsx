import { useState, type ReactNode } from "react";
import { instructionOf } from "@/components/announcement/ballot-wording.ts";
import { TextField } from "@/components/ui/fields.tsx";
import { nameSearch, SHORT_LIST } from "@/components/ui/name-search.ts";
import { Name } from "@/components/ui/names.tsx";
import { StepHeading } from "@/components/ui/step-heading.tsx";
import type { BallotContest } from "@/lib/envelopes/voting.ts";
import { t } from "@/lib/language/translate.ts";
import { ScoreInput } from "./score-input.tsx";

interface ContestStepProps {
  contest: BallotContest;
  /** From 1. */
  number: number;
  total: number;
  scores: readonly (number | null)[];
  onScores: (scores: readonly (number | null)[]) => void;
  /** The way on. It stays in view. */
  buttons: ReactNode;
}

export function ContestStep({ contest, number, total, scores, onScores, buttons }: ContestStepProps): ReactNode {
  const [search, setSearch] = useState("");
  const { title, seats, candidates, groups, withdrawn } = contest;
  const matches = nameSearch(search);
  const shown = [...candidates.keys()].filter((at) => matches([candidates[at], ...groups[at]].join(" ")));
  const marked = scores.filter((score, at) => score !== null && !withdrawn.includes(at)).length;
  const isLong = candidates.length > SHORT_LIST;
  return (
    <div className="space-y-4">
      <div className="space-y-1">
        <p className="text-sm font-medium text-muted">
          {total > 1 ? t("vote.marking.contestOf", { number, total, seats }) : t("common.seats", { count: seats })}
        </p>
        <StepHeading>
          <Name>{title}</Name>
        </StepHeading>
        <p>{instructionOf(contest)}</p>
      </div>
      {isLong && (
        <>
          <TextField
            type="search"
            name=""
            id="find"
            label={t("vote.marking.find")}
            autoComplete="off"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <p role="status" className="text-sm text-muted">
            {search && t("vote.marking.shown", { shown: shown.length, total: candidates.length })}
          </p>
          <button
            type="button"
            className="button button-secondary sr-only focus:not-sr-only"
            onClick={() => document.querySelector<HTMLElement>("#way-on button:last-child")?.focus()}
          >
            {t("vote.marking.skipList")}
          </button>
        </>
      )}
      <ul className="border-t">
        {shown.map((at) => (
          <li key={at} className="border-b py-4">
            <ScoreInput
              contest={contest}
              candidate={at}
              score={scores[at]}
              onScore={(score) => onScores(scores.with(at, score))}
            />
          </li>
        ))}
      </ul>
      <div
        id="way-on"
        className="bottom-0 flex flex-wrap items-center justify-between gap-3 border-t bg-paper py-3 [@media(min-height:35em)]:sticky"
      >
        <p className="text-sm text-muted">
          {t("vote.marking.marked", { marked, total: candidates.length - withdrawn.length })}
        </p>
        <div className="flex flex-wrap gap-3">{buttons}</div>
      </div>
    </div>
  );
}
