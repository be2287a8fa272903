"use client";

import { useState, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice.tsx";
import type { BallotContest } from "@/lib/envelopes/voting.ts";
import { t } from "@/lib/language/translate.ts";
import { BallotSteps } from "./ballot-steps.tsx";
import type { Picks } from "./voter-memory.ts";

/** The ballot with no code, and with nothing to send. */
export function TrialBallot({ contests }: { contests: readonly BallotContest[] }): ReactNode {
  const [picks, setPicks] = useState<Picks>(new Map());
  const [step, setStep] = useState(0);
  return (
    <BallotSteps contests={contests} picks={picks} step={step} onPicks={setPicks} onStep={setStep}>
      <Notice title={t("vote.trial.endTitle")}>
        <p>{t("vote.trial.endText")}</p>
      </Notice>
    </BallotSteps>
  );
}
