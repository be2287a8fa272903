import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { saveFile } from "@/components/ui/save-file.ts";
import { StepHeading } from "@/components/ui/step-heading.tsx";
import type { KeptReceipt } from "./voter-memory.ts";
import type { VotingPlace } from "./voting-place.ts";

/** It holds neither the code nor the scores, so the voter may walk away from it. */
export function CastConfirmation({ place, receipt }: { place: VotingPlace; receipt: KeptReceipt }): ReactNode {
  return (
    <div className="space-y-4">
      <div className="space-y-2 rounded-md border-s-4 border-good bg-good-soft p-4">
        <StepHeading>Your ballot is cast</StepHeading>
        <p>To change it, open your link or type your code again. Only your last ballot counts.</p>
        <p>Voting closes on {place.closes}.</p>
      </div>
      {place.isDemo ? (
        <p>
          In a real vote you would come back after the count, and see your scores in it. This demo is never counted.
        </p>
      ) : (
        <>
          <h3>Afterwards, see that it counted</h3>
          <p>
            {receipt.isKept
              ? "After the count, open your link again in this browser. In a private window, or to check on another device, save your receipt now."
              : "This browser keeps nothing, so save your receipt now. After the count, open your link again and choose that file."}
          </p>
          <Button variant="secondary" onClick={() => saveFile(`${place.slug}-receipt.txt`, receipt.locked)}>
            Save my receipt
          </Button>
          <p className="text-sm text-muted">
            The receipt is locked with your code. Neither one alone shows your scores.
          </p>
        </>
      )}
    </div>
  );
}
