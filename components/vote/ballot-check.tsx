import { useState, type ReactNode } from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { TextField } from "@/components/ui/fields.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { saveFile } from "@/components/ui/save-file.ts";
import { StepHeading } from "@/components/ui/step-heading.tsx";
import { followBallots, type FollowedBallot } from "@/lib/envelopes/follow-ballot.ts";
import { lockReceipt } from "@/lib/envelopes/locked-receipt.ts";
import { askStatus, type VoterStatus } from "@/lib/envelopes/voting.ts";
import { BallotFate } from "./ballot-fate.tsx";
import { CodeForm } from "./code-form.tsx";
import { statusOf } from "./trouble.ts";
import { receiptsFor } from "./voter-memory.ts";
import type { VotingPlace } from "./voting-place.ts";

const MOST_RECEIPT_BYTES = 4 * 1024 ** 2;

const NO_RECEIPT = {
  online: [
    "A ballot was cast with this code",
    "To see it in the count, use the browser and the link that you voted with, or choose the receipt that you saved.",
  ],
  paper: ["You were checked in for a paper ballot", "A paper ballot has no tracker, so it cannot be followed here."],
  none: ["No ballot was cast with this code", "So you have no ballot in the count."],
  unknown: [
    "There is no receipt for this code here",
    "Check the code. Use the browser and the link that you voted with, or choose the receipt that you saved.",
  ],
} as const;

interface BallotCheckProps {
  place: VotingPlace;
  given?: string;
  onDone: () => void;
}

/** After the close. With a receipt it sends the site no code, so it works after the roll is deleted too. */
export function BallotCheck({ place, given, onDone }: BallotCheckProps): ReactNode {
  const [file, setFile] = useState<File>();
  const [found, setFound] = useState<{ ballots: FollowedBallot[]; locked: string }>();
  const [lacking, setLacking] = useState<keyof typeof NO_RECEIPT>();

  async function check(code: string): Promise<void> {
    setLacking(undefined);
    const receipts = await receiptsFor(place.fingerprint, code, await file?.slice(0, MOST_RECEIPT_BYTES).text());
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
        <StepHeading>Your ballot</StepHeading>
        {found.ballots.map((ballot) => (
          <BallotFate key={ballot.contest.slug} ballot={ballot} />
        ))}
        <ButtonRow>
          <Button onClick={onDone}>Hide my scores</Button>
          <Button variant="secondary" onClick={() => saveFile(`${place.slug}-receipt.txt`, found.locked)}>
            Save my receipt
          </Button>
        </ButtonRow>
      </div>
    );
  }
  return (
    <div className="space-y-5">
      <h2>Voting has closed</h2>
      <p>It closed on {place.closes}. If you voted, you can see that your ballot is in the count.</p>
      <div role="status">
        {lacking && (
          <Notice title={NO_RECEIPT[lacking][0]}>
            <p>{NO_RECEIPT[lacking][1]}</p>
          </Notice>
        )}
      </div>
      <CodeForm submit="Check my ballot" given={given} onCode={check}>
        <Details summary="I voted on another device" open={lacking === "online" || lacking === "unknown"}>
          <TextField
            type="file"
            name=""
            id="receipt"
            label="The receipt that you saved"
            onChange={({ target }) => setFile(target.files?.[0])}
          />
        </Details>
      </CodeForm>
    </div>
  );
}
