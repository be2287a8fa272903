import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { askStatus, castVote, sealVote, type BallotContest } from "@/lib/envelopes/voting.ts";
import { t } from "@/lib/language/translate.ts";
import { BallotSteps, scoresOf } from "./ballot-steps.tsx";
import { isRefused, troubleWith } from "./trouble.ts";
import { keepReceipt, type Draft, type KeptReceipt } from "./voter-memory.ts";
import type { VotingPlace } from "./voting-place.ts";

interface CastingProps {
  place: VotingPlace;
  contests: readonly BallotContest[];
  draft: Draft;
  onDraft: (draft: Draft) => void;
  onCast: (receipt: KeptReceipt) => void;
  /** The site refused the ballot, so the vote or the voter's place in it may have changed. */
  onRefused: () => void;
}

export function Casting({ place, contests, draft, onDraft, onCast, onRefused }: CastingProps): ReactNode {
  const [trouble, setTrouble] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const { code, picks, step } = draft;

  async function cast(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setTrouble(undefined);
    try {
      const marked = contests.map((contest) => ({ contest, scores: scoresOf(picks, contest) }));
      const sealed = draft.sealed ?? (await sealVote(place, marked));
      onDraft({ ...draft, sealed });
      const slot = bytesToHex(randomBytes(8));
      // First, so that the voter can follow a ballot whose answer was lost.
      await keepReceipt(sealed.receipt, code, slot);
      const { castAt: after } = await askStatus(place, code);
      onCast(await keepReceipt(await castVote(place, place, { code, after }, sealed), code, slot));
    } catch (error) {
      setTrouble(isRefused(error) ? troubleWith(error) : t("vote.trouble.castUnanswered"));
      if (isRefused(error)) {
        onDraft({ code, picks, step });
        onRefused();
      }
    }
    setBusy(false);
  }

  return (
    <BallotSteps
      contests={contests}
      picks={picks}
      step={step}
      onPicks={(changed) => onDraft({ code, picks: changed, step })}
      onStep={(next) => isBusy || onDraft({ ...draft, step: next })}
    >
      <p className="text-sm text-muted">{t("vote.review.sealing")}</p>
      {trouble && (
        <Notice tone="bad" role="alert" title={t("vote.trouble.notCastTitle")}>
          <p>{trouble}</p>
        </Notice>
      )}
      <Button onClick={cast} aria-disabled={isBusy} className={isBusy ? "cursor-wait opacity-80" : ""}>
        {t("vote.review.castButton")}
      </Button>
    </BallotSteps>
  );
}
