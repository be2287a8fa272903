import type { ReactNode } from "react";
import { Link } from "@/components/ui/link.tsx";
import { Name } from "@/components/ui/names.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import type { FollowedBallot } from "@/lib/envelopes/follow-ballot.ts";
import { rich } from "@/components/ui/rich.tsx";
import { t } from "@/lib/language/translate.ts";
import { ScoreList } from "./score-list.tsx";

const TONES = {
  counted: "good",
  sealed: "info",
  unopposed: "info",
  inquorate: "info",
  cancelled: "info",
  replaced: "warn",
  altered: "bad",
  missing: "bad",
  unsent: "bad",
} as const;

function outcomeOf({ fate, uncounted, wasAcknowledged }: FollowedBallot): keyof typeof TONES {
  if (fate === "missing" && !wasAcknowledged) return "unsent";
  return fate === "sealed" ? (uncounted ?? fate) : fate;
}

export function BallotFate({ ballot }: { ballot: FollowedBallot }): ReactNode {
  const { contest, scores, tracker, election } = ballot;
  const outcome = outcomeOf(ballot);
  return (
    <section className="space-y-3">
      <h3>
        <Name>{contest.title}</Name>
      </h3>
      <Notice tone={TONES[outcome]} title={t(`vote.fate.${outcome}.title`)}>
        <p>{t(`vote.fate.${outcome}.text`)}</p>
      </Notice>
      <ScoreList contest={contest} scores={scores} />
      <p className="text-sm text-muted">
        {rich("vote.check.tracker", {
          tracker: (
            <code dir="ltr" className="wrap-anywhere">
              {tracker}
            </code>
          ),
        })}
      </p>
      {election && (
        <p>
          <Link href={`/e/${election}`}>{t("vote.check.resultLink")}</Link>
        </p>
      )}
    </section>
  );
}
