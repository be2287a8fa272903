import type { ReactNode } from "react";
import { isTickBallot } from "@/components/announcement/ballot-wording.ts";
import { Details } from "@/components/ui/details.tsx";
import { Name, NameList } from "@/components/ui/names.tsx";
import type { BallotContest } from "@/lib/envelopes/voting.ts";
import { t } from "@/lib/language/translate.ts";
import { withMinusSign } from "@/lib/language/formats.ts";

/** One ballot as its voter reads it back, the highest scores first. */
export function ScoreList({
  contest,
  scores,
}: {
  contest: BallotContest;
  scores: readonly (number | null)[];
}): ReactNode {
  const standing = contest.candidates
    .map((name, at) => ({ name, score: scores[at] }))
    .filter((_, at) => !contest.withdrawn.includes(at));
  const scored = standing.flatMap(({ name, score }) => (score === null ? [] : { name, score }));
  const blanks = standing.filter(({ score }) => score === null).map(({ name }) => name);
  if (scored.length === 0) return <p className="font-semibold">{t("vote.review.allBlank")}</p>;
  return (
    <div className="space-y-2">
      <dl className="border-t">
        {scored
          .sort((a, b) => b.score - a.score)
          .map(({ name, score }) => (
            <div key={name} className="flex justify-between gap-4 border-b py-2">
              <dt className="min-w-0">
                <Name>{name}</Name>
              </dt>
              <dd className="font-bold tabular-nums">
                {isTickBallot(contest) && score === 1 ? (
                  t("vote.review.ticked")
                ) : (
                  <bdi dir="ltr">{withMinusSign(String(score))}</bdi>
                )}
              </dd>
            </div>
          ))}
      </dl>
      {blanks.length > 0 && (
        <Details summary={t("vote.review.leftBlank", { count: blanks.length })}>
          <NameList names={blanks} />
        </Details>
      )}
    </div>
  );
}
