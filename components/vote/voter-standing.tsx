import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { StepHeading } from "@/components/ui/step-heading.tsx";
import { formatClocks } from "@/lib/language/times.ts";
import type { VoterStatus } from "@/lib/envelopes/voting.ts";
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
      <Standing title="You are checked in for a paper ballot">
        <p>So this code casts nothing. If you did not get a paper ballot, tell the commission.</p>
      </Standing>
    );
  }
  if (contests.length === 0) {
    return (
      <Standing title="There is nothing for you to vote on">
        <p>Your contests have no more candidates than seats.</p>
      </Standing>
    );
  }
  if (state === "upcoming") {
    return (
      <Standing title="Your code works, and voting has not opened yet">
        <p>Come back after {place.opens}.</p>
      </Standing>
    );
  }
  if (!castAt) {
    return (
      <Standing title="No ballot has been cast with this code">
        <p>Voting is paused until the site’s operator has checked that no ballot was lost. Come back later.</p>
      </Standing>
    );
  }
  const when = formatClocks(castAt, Intl.DateTimeFormat().resolvedOptions().timeZone, "long");
  return (
    <Standing title="You have voted">
      <p>
        A ballot was cast with this code on <time dateTime={castAt}>{when}</time>. It is sealed, so nobody can show you
        its scores yet.
      </p>
      <p>If that was not you, vote again, and ask the commission for a new code.</p>
      {mayCast(status) && <Button onClick={onVoteAgain}>Vote again</Button>}
    </Standing>
  );
}
