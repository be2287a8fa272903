import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { StepHeading } from "@/components/ui/step-heading.tsx";
import { formatClocks } from "@/lib/language/times.ts";
import type { VoterStatus } from "@/lib/envelopes/voting.ts";
import { t } from "@/lib/language/translate.ts";
import type { VotingPlace } from "./voting-place.ts";

function Standing({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="space-y-4">
      <StepHeading key={title}>{title}</StepHeading>
      {children}
    </div>
  );
}

export function mayCast({ state, voted, contests }: VoterStatus): boolean {
  return state === "open" && voted !== "paper" && contests.length > 0;
}

interface VoterStandingProps {
  place: VotingPlace;
  status: VoterStatus;
  onVoteAgain: () => void;
}

/** What the holder of a right code is told, where that is not simply their ballot. */
export function VoterStanding({ place, status, onVoteAgain }: VoterStandingProps): ReactNode {
  const { state, voted, castAt, contests } = status;
  if (voted === "paper") {
    return (
      <Standing title={t("vote.standing.paperTitle")}>
        <p>{t("vote.standing.paperText")}</p>
      </Standing>
    );
  }
  if (contests.length === 0) {
    return (
      <Standing title={t("vote.standing.nothingTitle")}>
        <p>{t("vote.standing.nothingText")}</p>
      </Standing>
    );
  }
  if (state === "upcoming") {
    return (
      <Standing title={t("vote.standing.earlyTitle")}>
        <p>{t("vote.opens", { time: place.opens })}</p>
      </Standing>
    );
  }
  if (!castAt) {
    return (
      <Standing title={t("vote.standing.notVotedTitle")}>
        <p>{t("vote.standing.paused")}</p>
      </Standing>
    );
  }
  const when = formatClocks(castAt, Intl.DateTimeFormat().resolvedOptions().timeZone, "long");
  return (
    <Standing title={t("vote.standing.votedTitle")}>
      <p>{t("vote.standing.castAt", { time: when })}</p>
      <p>{t("vote.standing.notYou")}</p>
      {mayCast(status) ? (
        <Button onClick={onVoteAgain}>{t("vote.standing.voteAgainButton")}</Button>
      ) : (
        <p>{t("vote.standing.paused")}</p>
      )}
    </Standing>
  );
}
