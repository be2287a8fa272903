import { useState, type ReactNode } from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { TextField } from "@/components/ui/fields.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { saveFile } from "@/components/ui/save-file.ts";
import { StepHeading } from "@/components/ui/step-heading.tsx";
import { LIMITS } from "@/lib/ballots/limits.ts";
import { followBallots, type FollowedBallot } from "@/lib/envelopes/follow-ballot.ts";
import { lockReceipt } from "@/lib/envelopes/locked-receipt.ts";
import { askStatus, type VoterStatus } from "@/lib/envelopes/voting.ts";
import { t } from "@/lib/language/translate.ts";
import { BallotFate } from "./ballot-fate.tsx";
import { CodeForm } from "./code-form.tsx";
import { statusOf } from "./trouble.ts";
import { receiptsFor } from "./voter-memory.ts";
import type { VotingPlace } from "./voting-place.ts";

interface BallotCheckProps {
  place: VotingPlace;
  given?: string;
  onDone: () => void;
}

/** After the close. With a receipt it sends the site no code, so it works after the roll is deleted too. */
export function BallotCheck({ place, given, onDone }: BallotCheckProps): ReactNode {
  const [file, setFile] = useState<File>();
  const [found, setFound] = useState<{ ballots: FollowedBallot[]; locked: string }>();
  const [lacking, setLacking] = useState<"online" | "paper" | "none" | "unknown">();

  async function check(code: string): Promise<void> {
    setLacking(undefined);
    const receipts = await receiptsFor(place.fingerprint, code, await file?.slice(0, LIMITS.receiptBytes).text());
    if (receipts.length > 0) {
      const ballots = await followBallots(place, place, receipts);
      const worst = ballots.find(({ fate }) => fate === "missing" || fate === "altered") ?? ballots[0];
      return setFound({ ballots, locked: await lockReceipt(worst.receipt, code) });
    }
    const status = await askStatus(place, code).catch((error: unknown): VoterStatus | null => {
      if (statusOf(error) === 403 || statusOf(error) === 429) return null;
      throw error;
    });
    setLacking(status ? (status.voted ?? "none") : "unknown");
  }

  if (found) {
    return (
      <div className="space-y-8">
        <StepHeading>{t("vote.check.yourBallotTitle")}</StepHeading>
        {found.ballots.map((ballot) => (
          <BallotFate key={ballot.contest.slug} ballot={ballot} />
        ))}
        <ButtonRow>
          <Button onClick={onDone}>{t("vote.check.hideButton")}</Button>
          <Button variant="secondary" onClick={() => saveFile(`${place.slug}-receipt.txt`, found.locked)}>
            {t("vote.saveReceiptButton")}
          </Button>
        </ButtonRow>
      </div>
    );
  }
  return (
    <div className="space-y-5">
      <h2>{t("vote.check.closedTitle")}</h2>
      <p>{t("vote.check.closedText", { time: place.closes })}</p>
      <div role="status">
        {lacking && (
          <Notice title={t(`vote.noReceipt.${lacking}.title`)}>
            <p>{t(`vote.noReceipt.${lacking}.text`)}</p>
          </Notice>
        )}
      </div>
      <CodeForm submit={t("vote.check.checkButton")} given={given} onCode={check}>
        <Details summary={t("vote.check.otherDevice")} open={lacking === "online" || lacking === "unknown"}>
          <TextField
            type="file"
            name=""
            id="receipt"
            label={t("vote.check.receiptFile")}
            onChange={({ target }) => setFile(target.files?.[0])}
          />
        </Details>
      </CodeForm>
    </div>
  );
}
