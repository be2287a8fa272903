import type { ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { saveFile } from "@/components/ui/save-file.ts";
import { StepHeading } from "@/components/ui/step-heading.tsx";
import { t } from "@/lib/language/translate.ts";
import type { KeptReceipt } from "./voter-memory.ts";
import type { VotingPlace } from "./voting-place.ts";

/** It holds neither the code nor the scores, so the voter may walk away from it. */
export function CastConfirmation({ place, receipt }: { place: VotingPlace; receipt: KeptReceipt }): ReactNode {
  return (
    <div className="space-y-4">
      <div className="space-y-2 rounded-md border-s-4 border-good bg-good-soft p-4">
        <StepHeading>{t("vote.cast.title")}</StepHeading>
        <p>{t("vote.cast.howToChange")}</p>
        <p>{t("vote.closes", { time: place.closes })}</p>
      </div>
      {place.isDemo ? (
        <p>{t("vote.cast.demo")}</p>
      ) : (
        <>
          <h3>{t("vote.cast.afterwardsTitle")}</h3>
          <p>{receipt.isKept ? t("vote.cast.receiptKept") : t("vote.cast.receiptNotKept")}</p>
          <Button variant="secondary" onClick={() => saveFile(`${place.slug}-receipt.txt`, receipt.locked)}>
            {t("vote.saveReceiptButton")}
          </Button>
          <p className="text-sm text-muted">{t("vote.cast.receiptLocked")}</p>
        </>
      )}
    </div>
  );
}
