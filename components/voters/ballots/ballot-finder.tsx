import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { SelectField, TextField } from "@/components/ui/fields.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import type { ScoreCondition } from "@/lib/analysis/index.ts";
import { scoreTexts } from "@/lib/ballots/scale.ts";
import type { BallotSummary } from "@/lib/ballots/summary.ts";
import type { ElectionView } from "@/lib/elections/views/election-view.ts";
import { t } from "@/lib/language/translate.ts";
import { type BallotSearch, ballotsPath, conditionText, TESTS } from "./ballot-search.ts";

/** A finer scale has its score typed in. */
const MOST_LISTED_STEPS = 20;

function inWords({ isApproval, scale }: BallotSummary, condition: ScoreCondition): string {
  if (condition.is === "blank") return t("voters.finder.leftBlank");
  if (isApproval && condition.is === "exactly") {
    if (condition.score === scale.max) return t("voters.finder.approved");
    if (condition.score === scale.min) return t("voters.finder.notApproved");
  }
  return t(`voters.finder.conditions.${condition.is}`, { score: condition.score });
}

/** Narrows the ballots one condition at a time. */
export function BallotFinder({ election, search }: { election: ElectionView; search: BallotSearch }): ReactNode {
  const { slug, candidates, summary } = election;
  const { conditions, order } = search;
  return (
    <div className="space-y-4">
      <form action={`/e/${slug}/ballots#find`} className="grid grid-cols-2 items-end gap-3 md:flex">
        {conditions.map((condition, place) => (
          <input key={place} type="hidden" name="if" value={conditionText(election, condition)} />
        ))}
        {order === "published" && <input type="hidden" name="order" value={order} />}
        <div className="col-span-2 min-w-0 md:w-88">
          <SelectField name="who" label={t("voters.candidateLabel")} className="truncate">
            {candidates.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </SelectField>
        </div>
        <TestFields summary={summary} />
        <Button className="col-span-2 shrink-0">
          {conditions.length > 0 ? t("voters.finder.narrowButton") : t("voters.finder.findButton")}
        </Button>
      </form>
      {conditions.length > 0 && (
        <ul aria-label={t("voters.finder.conditionsLabel")} className="flex flex-wrap gap-2 text-sm">
          {conditions.map((condition, place) => {
            const { name } = candidates[condition.candidate];
            const words = inWords(summary, condition);
            return (
              <li
                key={place}
                className="flex max-w-full items-center gap-3 rounded-sm border bg-accent-soft px-2.5 py-1"
              >
                <span className="min-w-0 wrap-anywhere">
                  <Name>{name}</Name>: <strong>{words}</strong>
                </span>
                <Link
                  scroll={false}
                  className="shrink-0 py-0.5"
                  aria-label={t("voters.finder.removeLabel", { name, condition: words })}
                  href={ballotsPath(election, { order, conditions: conditions.toSpliced(place, 1) })}
                >
                  {t("voters.finder.removeLink")}
                </Link>
              </li>
            );
          })}
        </ul>
      )}
    </div>
  );
}

function TestFields({ summary: { isApproval, scale, perCandidate, voters } }: { summary: BallotSummary }): ReactNode {
  if (isApproval) {
    return (
      <div className="col-span-2 shrink-0">
        <input type="hidden" name="is" value="exactly" />
        <SelectField name="score" label={t("voters.finder.candidateWasLabel")}>
          <option value={scale.max}>{t("voters.finder.approved")}</option>
          <option value={scale.min}>{t("voters.finder.notApproved")}</option>
        </SelectField>
      </div>
    );
  }
  const hasBlanks = perCandidate.some(({ scoredBy }) => scoredBy < voters);
  return (
    <>
      <SelectField name="is" label={t("voters.finder.candidateWasGivenLabel")}>
        {TESTS.map(
          (value) =>
            (hasBlanks || value !== "blank") && (
              <option key={value} value={value}>
                {t(`voters.finder.tests.${value}`)}
              </option>
            ),
        )}
      </SelectField>
      {scale.steps > MOST_LISTED_STEPS ? (
        <TextField
          name="score"
          label={t("voters.finder.scoreRangeLabel", { min: scale.min, max: scale.max })}
          defaultValue={scale.max}
          dir="ltr"
          className="md:w-40"
        />
      ) : (
        <SelectField name="score" label={t("voters.finder.scoreLabel")} dir="ltr" className="md:w-24">
          {scoreTexts(scale)
            .reverse()
            .map((score) => (
              <option key={score}>{score}</option>
            ))}
        </SelectField>
      )}
    </>
  );
}
